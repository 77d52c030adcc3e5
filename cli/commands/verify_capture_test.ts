import assert from "node:assert/strict";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";
import { lcdHello } from "../../testing/simulation/programs.ts";
import { nameless, sessionFiles, sessionOf, wavesOf } from "../../testing/simulation/waves.ts";

Deno.test("a session with nameless channels shows its text at a time, and a cut one its byte", async () => {
  const waves = wavesOf(lcdHello().wait(20_000).nibbles(0, [0x08]).vcd);
  const session = sessionOf(sessionFiles(nameless(waves, waves.names.toReversed())));
  using folder = temporaryFolder([
    { path: "board.sr", content: session },
    { path: "cut.sr", content: session.subarray(0, 200) },
  ]);
  const run = (...words) => lcdgen(["verify", "hd44780-16x2", "--capture", ...words], folder.path);
  const { status, stdout } = await run("board.sr", "--at", "15 ms", "--json");
  const { text, cause, atNs } = JSON.parse(stdout).capture;
  assert.deepEqual([status, text, cause, atNs], [
    0,
    ["Hello, world!   ", "23.5 C          "],
    undefined,
    15e6,
  ]);
  const bare = await run("board.sr", "--at", "15");
  assert.deepEqual([bare.status, /with its unit/.test(bare.stderr)], [2, true]);
  const cut = await run("cut.sr");
  assert.equal(cut.status, 1);
  assert.match(
    cut.stderr,
    /^error\[bad-capture\]: the archive is cut off.*\n *--> cut\.sr, byte 200/,
  );
});
