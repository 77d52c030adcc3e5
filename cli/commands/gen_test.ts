import assert from "node:assert/strict";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { GeneratedFile } from "../../targets/target.ts";
import { lcdgen, startLcdgen } from "../../testing/host/lcdgen.ts";
import { readTree } from "../../testing/host/read_tree.ts";
import { temporaryFolder, writeFiles } from "../../testing/host/tools.ts";

const QUICK = ["--target", "c", "--no-verify"];

function spec(path: string, rest: string = "", base: string = "amc2002c-i2c"): GeneratedFile {
  return { path, content: `format: 1\nid: panel\nextends: ${base}\n${rest}\n` };
}

Deno.test("gen verifies, then writes where the user stands, and says what it did not run", async () => {
  using folder = temporaryFolder([spec("écran one.yaml")]);
  const run = await lcdgen(["gen", "écran one.yaml", "--json"], folder.path, { CC: "no-such-cc" });
  assert.deepEqual([run.status, run.stderr], [0, ""]);
  const { modules, files } = JSON.parse(run.stdout);
  const statuses = modules[0].targets.map((target: { status: string }) => target.status);
  assert.deepEqual(statuses, ["verified", "not run", "verified"]);
  assert.match(run.stdout, /the C compiler that CC names does not start/);
  for (const name of ["typescript/panel.ts", "c/panel.c", "c/panel.h", "micropython/panel.py"]) {
    const path = `generated/panel/${name}`;
    assert.ok(existsSync(join(folder.path, path)));
    assert.ok(files.some((file: { path: string }) => file.path === path));
  }
});

Deno.test("a driver that breaks its datasheet leaves earlier output as it was", async () => {
  using folder = temporaryFolder([spec("panel.yaml")]);
  const words = ["gen", "panel.yaml", "--target", "micropython"];
  await lcdgen([...words, "--no-verify"], folder.path);
  writeFiles(folder.path, [spec("panel.yaml", "timing: { power_on: 1 ms }")]);
  const before = readTree(folder.path);
  const run = await lcdgen([...words, "amc0802b-i2c"], folder.path);
  assert.equal(run.status, 1);
  assert.match(run.stderr, /--> panel\.yaml:4:/);
  assert.match(run.stdout, /Nothing was written\.\n$/);
  assert.deepEqual(readTree(folder.path), before);
});

Deno.test("the mistakes of all specs are reported, located and without colour", async () => {
  using folder = temporaryFolder([spec("a.yaml", "suply: 5 V"), spec("b.yaml", "supply: 5")]);
  const run = await lcdgen(["gen", "a.yaml", "amc0802b-i2c", "b.yaml"], folder.path);
  assert.equal(run.status, 1);
  assert.deepEqual(run.stderr.match(/--> .*/g), ["--> a.yaml:4:1", "--> b.yaml:4:9"]);
  assert.ok(!run.stderr.includes("\x1B"));
  assert.ok(!existsSync(join(folder.path, "generated")));
});

Deno.test("two modules with one id are refused", async () => {
  using folder = temporaryFolder([spec("a.yaml"), spec("b.yaml")]);
  const run = await lcdgen(["gen", "a.yaml", "b.yaml", ...QUICK], folder.path);
  assert.equal(run.status, 1);
  assert.match(run.stderr, /duplicate-id.*`a\.yaml`\n --> b\.yaml:2:5/);
  assert.ok(!existsSync(join(folder.path, "generated")));
});

Deno.test("--check finds missing and stale files, and gen mends just those", async () => {
  using folder = temporaryFolder();
  const words = ["gen", "AMC0802B-I2C", ...QUICK, "--name", "lcd", "--out", "out"];
  const home = join(folder.path, "out/amc0802b-i2c/c");
  assert.equal((await lcdgen(words, folder.path)).status, 0);
  const [first, header] = [readTree(folder.path), statSync(join(home, "lcd.h"))];
  assert.equal((await lcdgen([...words, "--check"], folder.path)).status, 0);

  appendFileSync(join(home, "lcd.c"), "/* edited */\n");
  rmSync(join(home, "README.md"));
  const stale = readTree(folder.path);
  const check = await lcdgen([...words, "--check"], folder.path);
  assert.equal(check.status, 1);
  assert.match(check.stderr, /lcd\.c` is out of date/);
  assert.match(check.stderr, /README\.md` is missing/);
  assert.deepEqual(readTree(folder.path), stale);

  await lcdgen(words, folder.path);
  assert.deepEqual(readTree(folder.path), first);
  assert.equal(statSync(join(home, "lcd.h")).mtimeMs, header.mtimeMs);
});

Deno.test("--port chooses its own targets, and refuses those that it cannot serve", async () => {
  using folder = temporaryFolder();
  const words = ["gen", "amc0802b-i2c", "--port", "arduino", "--no-verify"];
  const refused = await lcdgen([...words, "--target", "micropython"], folder.path);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /use `--target c`/);
  assert.equal((await lcdgen(words, folder.path)).status, 0);
  assert.deepEqual(readdirSync(join(folder.path, "generated/amc0802b-i2c")), ["c"]);
});

Deno.test("--watch follows a base spec through renames and errors", async () => {
  using folder = temporaryFolder([spec("panel.yaml", "", "./base.yaml")]);
  const child = startLcdgen(["gen", "panel.yaml", ...QUICK, "--watch"], folder.path);
  child.stdin.end();
  child.stdout.resume();
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  async function nextRun(): Promise<string> {
    const { value, done } = await lines.next();
    assert.ok(!done, "the command ended");
    return value.startsWith("Watching") ? "" : value + await nextRun();
  }
  async function saveBase(rest: string): Promise<string> {
    writeFiles(folder.path, [spec("base.yaml~", rest)]);
    renameSync(join(folder.path, "base.yaml~"), join(folder.path, "base.yaml"));
    return await nextRun();
  }
  const header = (): string => readTree(folder.path)["generated/panel/c/panel.h"]!;
  try {
    assert.match(await nextRun(), /file-not-found/);
    await saveBase("geometry: { columns: 12 }");
    assert.match(header(), /PANEL_COLUMNS +12\b/);
    assert.match(await saveBase("geometry: { colums: 8 }"), /unknown-key/);
    await saveBase("geometry: { columns: 8 }");
    assert.match(header(), /PANEL_COLUMNS +8\b/);
  } finally {
    child.kill();
    await once(child, "close");
  }
});
