/** Keeps the README true. `deno task golden` rewrites the error that it shows. */
import assert from "node:assert/strict";
import { join } from "node:path";
import page from "./README.md" with { type: "text" };
import { assertCurrent } from "./testing/host/golden.ts";
import { lcdgen } from "./testing/host/lcdgen.ts";
import { readTree } from "./testing/host/read_tree.ts";
import { temporaryFolder } from "./testing/host/tools.ts";

const [, SPEC] = /```yaml\n(.*?)```/s.exec(page);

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

Deno.test("the README has the size of the catalog, and the error that its mistake gives", async () => {
  const [, mistake] = /With `(timing: .*?)` added/.exec(page);
  using folder = temporaryFolder([{ path: "boiler-panel.yaml", content: `${SPEC}${mistake}\n` }]);
  const { status, stderr } = await lcdgen(["verify", "boiler-panel.yaml"], folder.path);
  assert.equal(status, 1);
  const error = stderr.slice(0, stderr.indexOf("  = help"));
  const modules = JSON.parse((await lcdgen(["list", "--json"])).stdout);
  const controllers = new Set(modules.map(({ controller }) => controller));
  const size = `${modules.length} displays on ${controllers.size} controllers`;
  assertCurrent(
    "README.md",
    page.replace(/(?<=```text\n).*?(?=```)/s, () => error)
      .replace(/\d+ displays on \d+ controllers/, size),
  );
});

Deno.test("the README's first command gives a verified Arduino library", async () => {
  using folder = temporaryFolder();
  const [, command] = /^npx -y deno@2 task (.*)/m.exec(page);
  const { status, stdout } = await lcdgen(command.split(" "), folder.path);
  assert.equal(status, 0);
  assert.match(stdout, /verified/);
  assert.ok(Object.keys(readTree(folder.path)).some((path) => path.endsWith("library.properties")));
});
