import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";

const OLED =
  'T = b"\\xa1\\x00\\xc8\\x00\\x8d\\x01\\x14\\xaf\\x00"\nshow(T, data_as_commands=True)\n';
const ONE_TARGET = ["--target", "typescript"];

Deno.test("import writes a verified spec on the user's own module, and never overwrites it", async () => {
  using folder = temporaryFolder([
    { path: "driver.py", content: OLED },
    { path: "board.yaml", content: "format: 1\nid: board\nextends: ssd1306-128x32-spi\n" },
  ]);
  const words = ["import", "circuitpython", "driver.py", "out/My OLED", "--module", "board.yaml"];
  const first = await lcdgen([...words, ...ONE_TARGET], folder.path);
  assert.deepEqual([first.status, first.stderr], [0, ""]);
  assert.match(first.stdout, /^Wrote out\/My OLED\.yaml, verified in simulation/m);
  const path = join(folder.path, "out/My OLED.yaml");
  assert.match(readFileSync(path, "utf8"), /^id: my-oled\nextends: \.\.\/board\.yaml$/m);

  appendFileSync(path, "# mine\n");
  const second = await lcdgen(words, folder.path);
  assert.equal(second.status, 1);
  assert.match(second.stderr, /foreign-file/);
  assert.match(readFileSync(path, "utf8"), /# mine\n$/);
});

Deno.test("a table that breaks the datasheet gives its spec and a failed verdict", async () => {
  using folder = temporaryFolder([{ path: "oled.py", content: OLED }]);
  const words = ["circuitpython", "oled.py", "--controller", "sh1106", "--size", "128x64"];
  const run = await lcdgen(["import", ...words, ...ONE_TARGET, "--json"], folder.path);
  const { ok, files, diagnostics } = JSON.parse(run.stdout);
  assert.deepEqual([run.status, ok, files], [1, false, [{ path: "oled.yaml", action: "create" }]]);
  const { location, help } = diagnostics.find(({ message }: { message: string }) => {
    return message.startsWith("known-instruction");
  });
  const lines = readFileSync(join(folder.path, location.file), "utf8").split("\n");
  assert.match(lines[location.line - 1]!, /command: 0x8D/);
  assert.match(help, /add `waivers: \[\{ rule: known-instruction, .* to this step/);
});

Deno.test("a bad table or bad arguments write nothing", async () => {
  using folder = temporaryFolder([{ path: "cut.hex", content: "11 80" }]);
  const runs: [string, number, RegExp][] = [
    ["circuitpython cut.hex --module st7789-240x320", 1, /truncated-table.*\n.*cut\.hex:1:1/],
    ["circuitpyton cut.hex --module st7789-240x320", 2, /did you mean `circuitpython`/],
    ["circuitpython cut.hex --controller st7789", 2, /--size WxH/],
    ["circuitpython cut.hex --controller st7789 --size 240", 2, /--size 240x320/],
    ["circuitpython cut.hex --module st7789-240x320 --size 8x8", 2, /its own controller/],
  ];
  for (const [words, status, message] of runs) {
    const run = await lcdgen(["import", ...words.split(" ")], folder.path);
    assert.equal(run.status, status, words);
    assert.match(run.stderr, message);
  }
  assert.deepEqual(readdirSync(folder.path), ["cut.hex"]);
});
