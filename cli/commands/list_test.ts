import assert from "node:assert/strict";
import { type CatalogItem, listCatalog } from "../../dsl/list_catalog.ts";
import { assertCurrent } from "../../testing/host/golden.ts";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { catalogFacts } from "../../testing/simulation/simulation.ts";
import { catalogFiles, catalogIds } from "../../testing/specs/catalog.ts";
import { valueOf } from "../../testing/specs/specs.ts";

/** A family's picture is docs/images/<family>.png. */
const FAMILIES = {
  character: "Character",
  monochrome: "Monochrome pixel",
  grey: "Grey pixel",
  color: "Colour pixel",
  epaper: "E-paper",
};

Deno.test("list gives every module, as a table or as JSON", async () => {
  const items: CatalogItem[] = JSON.parse((await lcdgen(["list", "--json"])).stdout);
  assert.deepEqual(items.map(({ id }) => id), catalogIds());
  assert.equal(items.find(({ id }) => id === "cog-t180mlh-02")?.controller, "hd66773r");
  assert.match((await lcdgen(["list"])).stdout, /^amc2002c-i2c +rw1063 +20x2 +i2c +\S/m);
});

Deno.test("the manual's catalog page is current", () => {
  const items = valueOf(listCatalog(catalogFiles()));
  const controllers = new Set(items.map(({ controller }) => controller));
  const reconstructed = [...controllers]
    .filter((id) => catalogFacts(id).source.standing === "reconstructed").join(", ");
  const lines = [
    "# Catalog",
    "",
    "<!-- `deno task golden` writes this page from specs/modules/. -->",
    "",
    `${items.length} modules on ${controllers.size} controllers. Give an id to any command, or ` +
    "extend it in a spec of your own.",
    "`show ID` prints a module's spec and wiring, and [`list WORD...`](cli.md#list) finds one by " +
    "the name on its listing.",
    "Nothing here has run on real glass.",
    "",
    `These controllers had no datasheet at hand, so their facts are reconstructed from public drivers: ${reconstructed}.`,
  ];
  for (const [family, title] of Object.entries(FAMILIES)) {
    lines.push("", `## ${title}`, "", `![${title} display in simulation](images/${family}.png)`);
    lines.push("", "<!-- deno-fmt-ignore -->");
    lines.push("| Id | Controller | Size | Bus | Description |", "|---|---|---|---|---|");
    for (const item of items.filter((item) => item.family === family)) {
      const link = `[\`${item.id}\`](../specs/modules/${item.id}.yaml)`;
      lines.push(
        `| ${[link, item.controller, item.size, item.bus, item.description].join(" | ")} |`,
      );
    }
  }
  assertCurrent("docs/catalog.md", `${lines.join("\n")}\n`);
});
