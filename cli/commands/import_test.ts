import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";
import { lcdHello, lcdInit } from "../../testing/simulation/programs.ts";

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

Deno.test("auto says what it read, and a departure gets a waiver on its step", async () => {
  const sketch =
    "void begin() { out(0xAE); out(0x8D); out(0x14); out(0xA1); out(0xC8); out(0xAF); }";
  using folder = temporaryFolder([{ path: "oled.ino", content: sketch }]);
  const words = ["import", "auto", "oled.ino", "--module", "sh1106-128x64-i2c", ...ONE_TARGET];
  const run = await lcdgen(words, folder.path);
  assert.equal(run.status, 0, run.stderr);
  assert.match(
    run.stdout,
    /^Read `begin` as a run of calls\.\nBy what they send, it took `out` for commands/m,
  );
  assert.match(run.stderr, /waived-departure.*0x8D\n.*oled\.ino:1:27/);
  const { init } = parse(readFileSync(join(folder.path, "oled.yaml"), "utf8"));
  assert.deepEqual([init[1].command, init[1].waivers[0].rule], [0x8D, "known-instruction"]);
});

Deno.test("a table that does harm gives its spec and a failed verdict", async () => {
  const content = "command 0x11\ndelay 120\ncommand 0xC5 0x7F 0x7F\n";
  using folder = temporaryFolder([{ path: "tft.txt", content }]);
  const words = ["panel-mipi-dbi", "tft.txt", "--controller", "st7735", "--size", "128x160"];
  const run = await lcdgen(["import", ...words, ...ONE_TARGET, "--json"], folder.path);
  const { ok, files, diagnostics, import: read } = JSON.parse(run.stdout);
  assert.deepEqual([run.status, ok, files], [1, false, [{ path: "tft.yaml", action: "create" }]]);
  assert.equal(read.picture, "not compared");
  const { location } = diagnostics.find(({ message }: { message: string }) => {
    return message.startsWith("safe-limits");
  });
  const lines = readFileSync(join(folder.path, location.file), "utf8").split("\n");
  assert.match(lines[location.line - 1]!, /vcom: \[ 0x7F/);
});

Deno.test("a capture gives the spec of what drove the board, with its bus", async () => {
  const board =
    "format: 1\nid: board\nextends: ssd1306-128x32-i2c\nbus: { address: 0x3D, clock: 100 kHz }\n" +
    "amend: [{ change: contrast, to: { contrast: 0x2A } }]\n";
  using folder = temporaryFolder([{ path: "board.yaml", content: board }]);
  assert.equal(
    (await lcdgen(["trace", "board.yaml", "--vcd", "board.vcd"], folder.path)).status,
    0,
  );
  const words = ["auto", "board.vcd", "found.yaml", "--controller", "ssd1306", "--size", "128x32"];
  const run = await lcdgen(["import", ...words, ...ONE_TARGET], folder.path);
  assert.equal(run.status, 0, run.stderr);
  assert.match(run.stdout, /^Read board\.vcd as a capture\.\nIt has SCL on /m);
  const { bus, geometry, init } = parse(readFileSync(join(folder.path, "found.yaml"), "utf8"));
  assert.deepEqual(bus, { kind: "i2c", address: 0x3D, clock: "100 kHz" });
  assert.deepEqual(geometry, { width: 128, height: 32, mirror_x: true, mirror_y: true });
  assert.equal(init.findLast((step: object) => "contrast" in step).contrast, 0x2A);
});

Deno.test("a second init in a capture of a 4-bit bus adds no instruction of its nibbles", async () => {
  const content = lcdHello(lcdInit(lcdInit())).vcd;
  using folder = temporaryFolder([{ path: "twice.vcd", content }]);
  const words = ["auto", "twice.vcd", "--controller", "hd44780", "--size", "16x2"];
  const run = await lcdgen(["import", ...words, ...ONE_TARGET], folder.path);
  assert.equal(run.status, 0, run.stderr);
  const { init } = parse(readFileSync(join(folder.path, "twice.yaml"), "utf8"));
  const once = ["function_set", "display_control", "clear", "entry_mode"];
  assert.deepEqual(init.map((step: object) => Object.keys(step)[0]), [...once, ...once]);
});

Deno.test("a bad table or bad arguments write nothing", async () => {
  using folder = temporaryFolder([{ path: "cut.hex", content: "11 80" }]);
  const runs: [string, number, RegExp][] = [
    ["circuitpython cut.hex --module st7789-240x320", 1, /truncated-table.*\n.*cut\.hex:1:1/],
    ["circuitpyton cut.hex --module st7789-240x320", 2, /did you mean `circuitpython`/],
    ["circuitpython cut.hex --controller st7789", 2, /--size WxH/],
    ["circuitpython cut.hex --controller st7789 --size 240", 2, /--size 240x320/],
    ["circuitpython cut.hex --module st7789-240x320 --size 8x8", 2, /its own controller/],
    ["auto cut.hex --module st7789-240x320 --channel D0=SCL", 2, /is for a capture/],
  ];
  for (const [words, status, message] of runs) {
    const run = await lcdgen(["import", ...words.split(" ")], folder.path);
    assert.equal(run.status, status, words);
    assert.match(run.stderr, message);
  }
  assert.deepEqual(readdirSync(folder.path), ["cut.hex"]);
});
