import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { strToU8 } from "fflate";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import { oledHello } from "../../../testing/simulation/programs.ts";
import { csvOf, sessionFiles, sessionOf, wavesOf } from "../../../testing/simulation/waves.ts";
import { factsOf, moduleOf } from "../../../testing/specs/specs.ts";
import { CaptureError } from "../capture_error.ts";
import { checkCapture } from "../check_capture.ts";
import { formatCapture } from "../format_capture.ts";
import { openRecording } from "./open_recording.ts";
import { fileOf } from "./recording.ts";

const VCD = oledHello().vcd;
const WAVES = wavesOf(VCD);

function errorOf(content) {
  try {
    wavesOf(content);
  } catch (error) {
    assert.ok(error instanceof CaptureError, String(error));
    const { line, column, offset } = error.place;
    return `${offset === undefined ? `${line}:${column}` : `byte ${offset}`} ${error.message}`;
  }
  assert.fail("the file was accepted");
}

function levelsOf(csv) {
  return wavesOf(csv).samples.map(({ timeNs, levels }) => `${timeNs}:${levels}`).join(" ");
}

Deno.test({
  name: "a session that sigrok-cli wrote holds the same waves",
  ignore: !hasTool("sigrok-cli"),
  fn() {
    using folder = temporaryFolder([{ path: "in.vcd", content: VCD }]);
    runTool("sigrok-cli", ["-I", "vcd", "-i", "in.vcd", "-o", "x.sr"], folder.path);
    assert.deepEqual(wavesOf(readFileSync(join(folder.path, "x.sr"))), WAVES);
  },
});

Deno.test("a session's samples may have any width, and be cut anywhere into parts", () => {
  for (const [width, partBytes] of [[1, 1e6], [2, 101], [3, 1000], [4, 333]]) {
    assert.deepEqual(wavesOf(sessionOf(sessionFiles(WAVES, width, partBytes))), WAVES);
  }
  const { "logic-1-1": whole, ...rest } = sessionFiles(WAVES, 1, 1e6);
  assert.deepEqual(wavesOf(sessionOf({ "logic-1": whole, ...rest })), WAVES);
});

Deno.test("a session that is damaged, or expands too far, is refused at its byte", () => {
  const files = sessionFiles(WAVES, 1, 500);
  const session = sessionOf(files);
  assert.match(errorOf(session.subarray(0, 300)), /^byte 300 the archive is cut off/);
  const { "logic-1-2": _, ...gapped } = files;
  assert.match(errorOf(sessionOf(gapped)), /^byte \d+ `logic-1-2` is missing/);
  assert.match(errorOf(sessionOf({ "meta.json": strToU8("{}") })), /a \.sal file/);
  const unrated = strToU8("capturefile=logic-1\nunitsize=1");
  assert.match(errorOf(sessionOf({ ...files, metadata: unrated })), /no valid `samplerate`/);
  const entry = Buffer.from(session).lastIndexOf("PK\x01\x02");
  const withField = (at, value) => {
    const copy = Buffer.from(session);
    copy.writeUInt32LE(value, entry + at);
    return copy;
  };
  assert.match(errorOf(withField(24, 2 ** 30)), /more than the limit of 1 GiB/);
  assert.match(errorOf(withField(24, 40)), /is longer than the archive declares/);
  assert.match(errorOf(withField(16, 0)), /does not match its checksum/);
});

Deno.test("the CSV of Logic 1 and of Logic 2 hold the same waves", () => {
  assert.deepEqual(wavesOf(csvOf(WAVES)), WAVES);
  const withoutEnd = { ...WAVES, samples: WAVES.samples.slice(0, -1) };
  assert.deepEqual(wavesOf(csvOf(WAVES, 1)), withoutEnd);
  assert.deepEqual(wavesOf(csvOf(WAVES, 1).replaceAll(", ", "\t")), withoutEnd);
});

Deno.test("a CSV may have dates, early times, gaps, quotes, one number or no heading", () => {
  const dated = "2024-02-29T23:59:59.999999900+01:00,1\n2024-03-01T00:00:00.000000150+01:00,0\n";
  assert.equal(levelsOf(`Time [s],A\n${dated}`), "0:1 250:0");
  assert.equal(levelsOf("Time [s],A\n-0.000002,1\n0.000001,0\n0.000002,X\n"), "0:1 3000:0 4000:0");
  assert.equal(levelsOf("Time[s], Data[Hex]\n0.0, 1A\n0.000001, 0x3\n"), "0:26 1000:3");
  assert.equal(levelsOf("0.0, 1, 0\n0.000001, 1, 0\n0.000002, 0, 1"), "0:1 2000:2");
  assert.deepEqual(wavesOf('\uFEFFTime [s],"a, ""b""",c\n0,1,0\n').names, ['a, "b"', "c"]);
});

Deno.test("other exports, and damage in a CSV, are located", () => {
  assert.match(errorOf("Sample, Channel 0\n0, 1\n"), /^1:1 .*states no rate/);
  assert.match(errorOf("Time[s], A, Time[s], B\n0, 1, 0, 1\n"), /^1:12 .*analog/);
  assert.match(errorOf("Time [s],Packet ID,Address\n0,0,0x3C\n"), /^1:10 .*analyzer's table/);
  assert.match(errorOf("Time [s],A,B\n0,1,1\n1,0,2\n"), /^3:5 expected 0, 1 or X, found `2`/);
  assert.match(errorOf("Time [s],A,B\n0,1,1\n1,0\n2,1,1\n"), /^3:1 expected 3 columns, found 2/);
  assert.match(errorOf("Time [s],A\n2,1\n1,0\n"), /^3:1 time goes back/);
  assert.match(errorOf(`Time [s],A\n0,1\n${"1".repeat(140_000)}`), /^3:1 this line is too long/);
  assert.match(errorOf("<SALEAE>\0\0"), /^byte 0 .*binary export/);
});

Deno.test("a reader asks for a large file piece by piece", () => {
  const row = strToU8("1.0,0\n".repeat(1000));
  const heading = strToU8("Time [s],A\n0,1\n0.5,0\n");
  let reads = 0;
  const recording = openRecording({ read: () => reads++ === 0 ? heading : row });
  assert.equal(recording.samples(recording.channels, 0).next().value.levels, 1);
  assert.equal(reads, 1);
});

const MODULE = moduleOf("ssd1306-128x64-i2c");
const FACTS = factsOf(MODULE);
const PIECES = ["", "\n", ",", "#", "-", "9e99", "$end", "$var", "X", '"', "\0", "9".repeat(30)];
const EDITS = fc.array(
  fc.record({
    // Half of the edits go where the headers and the directory are.
    at: fc.oneof(fc.nat(), fc.integer({ min: -150, max: 150 })),
    drop: fc.nat(4),
    put: fc.oneof(
      fc.constantFrom(...PIECES).map((text) => strToU8(text)),
      fc.uint8Array({ maxLength: 4 }),
    ),
    keepsLength: fc.boolean(),
  }),
  { maxLength: 3 },
);

function edited(bytes, { at, drop, put, keepsLength }) {
  const start = (at % bytes.length + bytes.length) % bytes.length || 0;
  const end = start + (keepsLength ? put.length : drop);
  return Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(end)]);
}

/** Checks some bytes, and says whether that gave a verdict. Any error must have a place. */
function survives(bytes) {
  let asked = 0;
  const { size, read } = fileOf(bytes);
  const counted = {
    size,
    read: (at, length) => (asked += read(at, length).length, read(at, length)),
  };
  try {
    const { verdict } = checkCapture(counted, MODULE, FACTS);
    assert.doesNotMatch(formatCapture(verdict, true), /NaN|Infinity/);
    return true;
  } catch (error) {
    if (!(error instanceof CaptureError)) throw error;
    // Channels that cannot be told are a matter of the arguments.
    assert.ok(error.place?.line >= 1 || /no channel is clearly/.test(error.message), error.message);
    assert.ok(error.message.length < 2000 && error.help !== "");
    return false;
  } finally {
    assert.ok(asked <= 5 * bytes.length);
  }
}

const FILES = {
  "a VCD file": strToU8(`$comment Acquisition with 2/8 channels at 10 MHz $end\n${VCD}`),
  "a CSV of Logic 1": strToU8(csvOf(WAVES, 1)),
  "a CSV of Logic 2": strToU8(csvOf(WAVES)),
  "a session": sessionOf(sessionFiles(WAVES, 2)),
};

for (const [name, whole] of Object.entries(FILES)) {
  Deno.test(`${name}, cut or damaged, gives a verdict or a located error`, async () => {
    const results = new Set();
    const cut = fc.option(fc.nat(whole.length), { freq: 2 });
    const property = fc.property(EDITS, cut, (edits, length) => {
      results.add(survives(edits.reduce(edited, whole.subarray(0, length ?? undefined))));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
    assert.equal(results.size, 2);
  });
}

Deno.test("a session with damaged metadata gives a verdict or a located error", async () => {
  const files = sessionFiles(WAVES);
  const property = fc.property(EDITS, (edits) => {
    survives(sessionOf({ ...files, metadata: edits.reduce(edited, files.metadata) }));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
