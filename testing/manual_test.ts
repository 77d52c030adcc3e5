/** Keeps the manual's links alive, and its first steps working. */
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { lcdgen } from "./host/lcdgen.ts";
import { ROOT } from "./host/root.ts";
import { temporaryFolder } from "./host/tools.ts";
import { errorsOf, verdictOf } from "./verdicts/verdict_of.ts";

const PAGES = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md")).map((name) => join("docs", name));
/** npm adds these two to the files that the manifest names. */
const PACKAGED = [...manifest.files, "README.md", "LICENSE"];

const read = (path) => readFileSync(join(ROOT, path), "utf8");

function linksOf(page) {
  return [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)]
    .map(([text, path, anchor]) => ({ text, anchor, to: path ? join(dirname(page), path) : page }));
}

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    return heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  });
}

Deno.test("the manual's index leads to every page", () => {
  const listed = ["docs/README.md", ...linksOf("docs/README.md").map(({ to }) => to)];
  assert.deepEqual(PAGES.filter((page) => !listed.includes(page)), []);
});

Deno.test("no link is dead, in a checkout or in the npm package", () => {
  const dead = ["README.md", ...PAGES].flatMap((page) =>
    linksOf(page).filter(({ to, anchor }) => {
      if (!PACKAGED.includes(to.split("/")[0]) || !existsSync(join(ROOT, to))) return true;
      return anchor && !anchorsOf(to).includes(anchor);
    }).map(({ text }) => `${page}: ${text}`)
  );
  assert.deepEqual(dead, []);
});

for (const page of PAGES.filter((each) => each.includes("start"))) {
  Deno.test(`the commands of ${page} find its display, and write the files that it names`, async () => {
    using folder = temporaryFolder();
    const text = read(page);
    const [list, ...gens] = [...text.matchAll(/^lcdgen ((?:list|gen) .*)/gm)].map(([, line]) =>
      line.split(" ")
    );
    assert.ok((await lcdgen(list)).stdout.includes(`${gens[0][1]} `));
    for (const words of gens) {
      const { status, stderr } = await lcdgen([...words, "--no-verify"], folder.path);
      assert.equal(status, 0, stderr);
    }
    const written = readdirSync(folder.path, { recursive: true }).join("\n");
    const named = [...text.matchAll(/\b(lcd\w*\.(?:h|mjs|zip)|main\.py)\b/g)].map(([name]) => name);
    assert.ok(named.length > 0);
    assert.deepEqual(named.filter((name) => !written.includes(name)), []);
  });
}

Deno.test("the spec that fixes a shifted picture verifies, with its mounting unchecked", async () => {
  const page = PAGES.find((each) => each.endsWith("troubleshooting.md"));
  const verdict = await verdictOf(/```yaml\n(.*?)```/s.exec(read(page))[1]);
  assert.deepEqual([errorsOf(verdict), verdict.unchecked], [[], ["mounting"]]);
});
