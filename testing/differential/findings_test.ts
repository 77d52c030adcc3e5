/** Cases on which the search has found a driver, the compiler or the model to be wrong. */
import assert from "node:assert/strict";
import type { Call } from "../../verify/calls/script.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, litPixelsOf, rowsOf, runsOf, writesOf } from "../drivers/runs.ts";

Deno.test("refresh restores the largest shifts of a one-line display", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-16x1");
  const shifts: Call[] = [["shift_display", -1], ["shift_display", 79]];
  for (const run of await runsOf(drivers, [["print", "Hello"], ...shifts, ["refresh"]])) {
    assert.deepEqual(rowsOf(run), ["llo"]);
  }
});

Deno.test("a read that mends a failure puts the cursor back too", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }");
  const calls: Call[] = [["show_cursor", true], ["set_cursor", 3, 0]];
  const transfer = (await runsOf(drivers, calls))[0]!.transfers.length - 1;
  const fault = { transfer, delivered: "none" } as const;
  for (const { glass } of await runsOf(drivers, [...calls, ["read_status"]], { fault })) {
    assert.ok(glass.kind === "character");
    assert.deepEqual(glass.cursors, [{ column: 3, row: 0, underline: true, blink: false }]);
  }
});

Deno.test("the offsets of mirrored glass hold on an HD66773R", ALL_TARGETS, async () => {
  await using drivers = await driversOf(`extends: cog-t180mlh-02
datasheet: none
geometry: { width: 8, height: 6, column_offset: 3, row_offset: 20, mirror_x: on, mirror_y: on }`);
  const calls: Call[] = [["draw_pixel", 0, 0, 1], ["set_rotation", 1], ["draw_pixel", 0, 0, 2]];
  for (const run of await runsOf(drivers, calls)) {
    assert.deepEqual(litPixelsOf(run), [[0, 0, 1], [7, 0, 2]]);
  }
});

Deno.test("with no reset pin, init waits out an earlier software reset", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: st7735-80x160\npinout: { 5: null }");
  const fault = { transfer: 0, delivered: "all" } as const;
  for (const run of await runsOf(drivers, [["init"]], { fault })) {
    const [first, second] = writesOf(run, 0);
    assert.deepEqual([run.statuses, first?.value, second?.value], [["bus", "ok"], 0x01, 0x01]);
    assert.ok(second!.timeNs - first!.timeNs >= 120e6);
  }
});

Deno.test("a malformed sequence takes one fallback cell in every target", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-16x2");
  const [cutShort, stray, overlong, degree] = [[0xe2, 0x97], [0xb0], [0xc1, 0x81], [0xc2, 0xb0]];
  const text = [...cutShort, 0x41, ...stray, ...overlong, ...degree, 0xf0];
  for (const run of await runsOf(drivers, [["print", text]])) {
    assert.deepEqual(rowsOf(run), ["?A??\xdf?", ""]);
  }
});
