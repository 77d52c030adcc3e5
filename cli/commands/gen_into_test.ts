import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { readTree } from "../../testing/host/read_tree.ts";
import { temporaryFolder, writeFiles } from "../../testing/host/tools.ts";

const COMPONENT = ["--port", "esp-idf", "--no-verify", "--into", "components/lcd"];

Deno.test("--into writes one driver among a user's files, and --check covers it", async () => {
  using folder = temporaryFolder([{ path: "components/lcd/notes.txt", content: "mine" }]);
  const gen = (...words) => lcdgen(["gen", "amc0802b-i2c", ...COMPONENT, ...words], folder.path);
  assert.equal(
    (await gen("--name", "old")).stdout,
    "Wrote 1 driver to components/lcd. Not verified.\n",
  );
  const stale = await gen("--name", "lcd", "--check");
  assert.equal(stale.status, 1);
  assert.match(stale.stderr, /`components\/lcd\/old\.c` is no longer generated/);
  await gen("--name", "lcd");
  assert.deepEqual(readdirSync(folder.path), ["components"]);
  assert.deepEqual(readdirSync(join(folder.path, "components/lcd")).sort(), [
    ...[".lcdgen", "CMakeLists.txt", "README.md", "examples", "idf_component.yml"],
    ...["lcd.c", "lcd.h", "lcd_esp_idf.c", "lcd_esp_idf.h", "notes.txt"],
  ]);
  writeFiles(folder.path, [{ path: "components/lcd/examples/hello/main/hello.c", content: "" }]);
  assert.equal((await gen("--name", "lcd", "--check")).status, 0);
});

Deno.test("--into a folder with the user's own CMakeLists.txt writes nothing", async () => {
  using folder = temporaryFolder([{ path: "components/lcd/CMakeLists.txt", content: "mine" }]);
  const before = readTree(folder.path);
  const { status, stderr } = await lcdgen(["gen", "amc0802b-i2c", ...COMPONENT], folder.path);
  assert.equal(status, 1);
  assert.match(stderr, /`components\/lcd\/CMakeLists\.txt` was not generated[^]*`--into`/);
  assert.deepEqual(readTree(folder.path), before);
});

Deno.test("--into does not remove another display's driver", async () => {
  using folder = temporaryFolder();
  const gen = (...words) => lcdgen(["gen", ...words, ...COMPONENT], folder.path);
  await gen("amc0802b-i2c", "--name", "lcd");
  const before = readTree(folder.path);
  const { status, stderr } = await gen("pcd8544-84x48", "--name", "dots");
  assert.match(stderr, /`components\/lcd` holds the driver of `amc0802b-i2c`/);
  assert.deepEqual([status, readTree(folder.path)], [1, before]);
  assert.equal((await gen("pcd8544-84x48", "--name", "lcd")).status, 0, "the display was swapped");
});

Deno.test("--into takes one module and one target, and no --out", async () => {
  using folder = temporaryFolder();
  const mistakes = [
    [["--target", "c"], /takes one module/],
    [["amc0802b-i2c", "amc2002c-i2c", "--target", "c"], /takes one module/],
    [["amc0802b-i2c", "--port", "linux"], /takes one target\n.*one of: typescript, c\n/],
    [["amc0802b-i2c", "--target", "c", "--out", "x"], /both say where to write/],
  ];
  for (const [words, message] of mistakes) {
    const { status, stderr } = await lcdgen(["gen", ...words, "--into", "lib"], folder.path);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.deepEqual(readdirSync(folder.path), []);
});

Deno.test("JavaScript is verified, and has a folder of its own", async () => {
  using folder = temporaryFolder();
  const words = ["gen", "amc0802b-i2c", "--target", "javascript", "--name", "lcd", "--json"];
  const { modules, files } = JSON.parse((await lcdgen(words, folder.path)).stdout);
  assert.deepEqual(modules[0].targets.map(({ status }) => status), ["verified"]);
  assert.equal(files[0].path, "generated/amc0802b-i2c/javascript/lcd.mjs");
});
