import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";

const MODULE = "cfah1602b-tmc-jp";

Deno.test("the waveform of trace, checked as a capture, shows what preview does", async () => {
  using folder = temporaryFolder();
  const run = (...words: string[]): ReturnType<typeof lcdgen> => lcdgen(words, folder.path);
  const trace = await run("trace", MODULE, "--text", "A\\nB", "--vcd", "x.vcd");
  assert.match(trace.stdout, /^ +[\d.]+ +command +0x0C +display control.* module: CFAH1602B/m);
  assert.match(trace.stdout, /0xC0 +set DDRAM address.*\n.*0x42 +write data: "B"/);
  const preview = await run("preview", MODULE, "--text", "A\\nB", "--png", "a.png");
  const capture = await run("verify", MODULE, "--capture", "x.vcd", "--png", "b.png", "--verbose");
  assert.deepEqual([trace.status, preview.status, capture.status], [0, 0, 0]);
  assert.ok(preview.stdout.includes("█") && capture.stdout.startsWith(preview.stdout));
  assert.match(capture.stdout, /pass +power-on-order[^]*function set +N +0x00 +0x01 +the capture/);
  assert.deepEqual(
    readFileSync(join(folder.path, "a.png")),
    readFileSync(join(folder.path, "b.png")),
  );

  const swap = ["--channel", "DB4=DB7,DB7=DB4", "--json"];
  const swapped = await run("verify", MODULE, "--capture", "x.vcd", ...swap);
  assert.deepEqual([swapped.status, JSON.parse(swapped.stdout).capture.ok], [1, false]);
  writeFileSync(join(folder.path, "bad.vcd"), "\n  nonsense\n");
  const bad = await run("verify", MODULE, "--capture", "bad.vcd");
  assert.equal(bad.status, 1);
  assert.match(bad.stderr, /^error\[bad-capture\].*\n *--> bad\.vcd:2:3/);
});

Deno.test("--png and --vcd replace their own kind of file, and no other", async () => {
  const capture = "$version libsigrok $end\n";
  using folder = temporaryFolder([{ path: "captures/board.vcd", content: capture }]);
  for (const [command, option] of [["preview", "--png"], ["trace", "--vcd"]] as const) {
    const run = (path: string): ReturnType<typeof lcdgen> =>
      lcdgen([command, MODULE, option, path], folder.path);
    assert.deepEqual([(await run(command)).status, (await run(command)).status], [0, 0]);
    for (const path of ["captures/board.vcd", "captures"]) {
      const refused = await run(path);
      assert.equal(refused.status, 1);
      assert.match(refused.stderr, /^error\[foreign-file\]: `captures.*` exists, and is not a/);
    }
  }
  assert.equal(readFileSync(join(folder.path, "captures/board.vcd"), "utf8"), capture);
});
