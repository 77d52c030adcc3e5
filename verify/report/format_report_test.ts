import assert from "node:assert/strict";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { assertGolden } from "../../testing/host/golden.ts";
import { verifyModule } from "../verify_module.ts";
import { formatReport } from "./format_report.ts";

const UNCHECKED = `extends: amc0802b-i2c
id: own-board
datasheet: none
cautions: [The backlight needs a resistor.]
`;

const WAIVED = `extends: hd44780-16x2-pcf8574
id: fast-backpack
bus: { clock: 400 kHz }
waivers: [{ rule: bus-clock, reason: This board carries a faster expander }]
`;

const verdicts = await Promise.all(
  [UNCHECKED, WAIVED, "extends: amc0802b-i2c\nid: hasty\ntiming: { power_on: 5 ms }"].map(
    async (spec) => verifyModule(await jobOf(spec, ["typescript", "c"])),
  ),
);

Deno.test("the table shows each module and target, with cautions and waivers", () => {
  assertGolden("reports/compact.txt", formatReport(verdicts, { verbose: false, color: false }));
});

Deno.test("the verbose report shows every rule and the register table", async () => {
  const verdict = await verifyModule(await jobOf("amc0802b-i2c", ["typescript"]));
  assertGolden("reports/verbose.txt", formatReport([verdict], { verbose: true, color: false }));
});

Deno.test("colour marks the statuses and changes nothing else", () => {
  const painted = formatReport(verdicts, { verbose: false, color: true });
  assert.ok(painted.includes("\x1B[31mFAILED\x1B[0m"));
  const plain = painted.split("\x1B").map((part) => part.replace(/^\[\d+m/, "")).join("");
  assert.equal(plain, formatReport(verdicts, { verbose: false, color: false }));
});
