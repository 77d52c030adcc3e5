/** Keeps the README true. `deno task golden` rewrites the error that it shows. */
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import page from "./README.md" with { type: "text" };
import { assertCurrent } from "./testing/host/golden.ts";
import { lcdgen } from "./testing/host/lcdgen.ts";
import { readTree } from "./testing/host/read_tree.ts";
import { ROOT } from "./testing/host/root.ts";
import { temporaryFolder } from "./testing/host/tools.ts";

const [, SPEC] = /```yaml\n(.*?)```/s.exec(page);
const PAGES = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

Deno.test("the README's spec and command give three drivers", async () => {
  using folder = temporaryFolder([{ path: "boiler-panel.yaml", content: SPEC }]);
  const [, command] = /`deno task (gen boiler-panel.*?)`/.exec(page);
  assert.equal((await lcdgen(command.split(" "), folder.path)).status, 0);
  const written = Object.keys(readTree(join(folder.path, "generated/boiler-panel")));
  assert.deepEqual(written.filter((path) => /lcd\.(c|py|ts)$/.test(path)).sort(), [
    "c/lcd.c",
    "micropython/lcd.py",
    "typescript/lcd.ts",
  ]);
});

Deno.test("the README shows the error that its mistake gives", async () => {
  const [, mistake] = /With `(timing: .*?)` added/.exec(page);
  using folder = temporaryFolder([{ path: "boiler-panel.yaml", content: `${SPEC}${mistake}\n` }]);
  const { status, stderr } = await lcdgen(["verify", "boiler-panel.yaml"], folder.path);
  assert.equal(status, 1);
  const error = stderr.slice(0, stderr.indexOf("  = help"));
  assertCurrent("README.md", page.replace(/(?<=```text\n).*?(?=```)/s, () => error));
});

Deno.test("the README leads to every page, and no link in the docs is broken", () => {
  assert.deepEqual(PAGES.filter((path) => !page.includes(`(${path})`)), []);
  const read = (path) => readFileSync(path, "utf8");
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
      return heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
    });
  const broken = ["README.md", ...PAGES].flatMap((from) =>
    [...read(join(ROOT, from)).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = join(ROOT, path ? join(dirname(from), path) : from);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      }).map(([link]) => `${from}: ${link}`)
  );
  assert.deepEqual(broken, []);
});
