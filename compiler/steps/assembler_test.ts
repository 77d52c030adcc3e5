import assert from "node:assert/strict";
import { familyOf, problemsOf, wireText } from "../../testing/specs/plans.ts";

const LCD = "hd44780-16x2";
const OLED = "ssd1306-128x64-spi";

/** The steps of a character module's init that `test.yaml` asks for. */
function own(id: string, yaml: string): string[] {
  return familyOf("character", id, yaml).init
    .filter((step) => step.origin?.file === "test.yaml")
    .map((step) => `${wireText([step])} ${step.meaning}`);
}

Deno.test("a field that a step leaves out keeps its value", () => {
  const steps = "init: [display_control: { cursor: on }, display_control: { display: on }]";
  assert.deepEqual(own(LCD, steps), [
    "0A display control: display off, cursor on, blink off",
    "0E display control: display on, cursor on, blink off",
  ]);
});

Deno.test("raw codes are decoded in the table that is selected", () => {
  assert.deepEqual(own("st7032-16x2-i2c", "init: [command: 0x14, command: 0x39, command: 0x14]"), [
    "14 shift: target cursor, direction right",
    "39 function set: lines 2, table extended",
    "14 oscillator: bias 1/5, frequency 4",
  ]);
});

Deno.test("raw steps for 8 bits suit a 4-bit bus", () => {
  const steps = own(LCD, "init: [command: 0x30, command: 0x38]");
  assert.deepEqual(steps.map((step) => step.slice(0, 2)), ["28", "28"]);
});

Deno.test("inherited raw steps follow a new geometry", () => {
  const base = `format: 1\nid: base\nextends: ${LCD}\ninit: [command: 0x38]`;
  const plan = familyOf("character", "base.yaml", "geometry: { rows: 1 }", { "base.yaml": base });
  assert.match(wireText(plan.init), /us 20 01 /);
});

Deno.test("parameters that go as commands may be pasted one to a step", () => {
  const steps = "init: [command: 0x81, command: 0xAF, { command: 0xD5, data: 0xF0 }]";
  const { init, light } = familyOf("monochrome", OLED, steps);
  assert.match(wireText(init), / 81 AF D5 F0 /);
  assert.equal(wireText(light), "AF");
});

Deno.test("a code that the controller spec does not know is sent as it is", () => {
  const { init } = familyOf("color", "st7789-240x320", "init: [{ command: 0xFE, data: [0x35] }]");
  assert.equal(wireText(init.filter((step) => step.meaning === "instruction 0xFE")), "FE d:35");
});

Deno.test("waits are rounded up, and split to fit a delay", () => {
  const waits = ["1500 ns", "16001 us", "33 s"].map((time) => `wait: ${time}`);
  assert.deepEqual(own(LCD, `init: [${waits}]`), [
    "2us wait",
    "17ms wait",
    "16000ms 16000ms 1000ms wait",
  ]);
});

Deno.test("a sequence that is run takes the source and the wait of its step", () => {
  const yaml =
    "init: [{ run: own, wait: 9 ms, source: { module: x } }]\nsequences: { own: [home] }";
  const steps = familyOf("character", LCD, yaml).init.filter((step) => step.source?.text === "x");
  assert.match(wireText(steps), /^02 \d+us 9ms$/);
});

const FAULTS = [
  [LCD, "init: [functionset]", "unknown-instruction"],
  [LCD, "init: [constructor]", "unknown-instruction"],
  [LCD, "init: [function_set: { N: 2 }]", "unknown-field"],
  [LCD, "init: [function_set: { lines: 0 }]", "unknown-choice"],
  [LCD, "init: [function_set: { lines: 1 }]", "conflicting-field"],
  [LCD, "init: [command: 0x20]", "conflicting-field"],
  [LCD, "init: [function_set: 2]", "wrong-operands"],
  [LCD, "init: [clear: 1]", "wrong-operands"],
  [LCD, "init: [text_address]", "missing-field"],
  [LCD, "init: [text_address: 128]", "out-of-range"],
  [LCD, "init: [text_address: 4F]", "ambiguous-number"],
  [LCD, "init: [text_address: $column]", "bad-argument"],
  [LCD, "init: [command: 0x138]", "out-of-range"],
  [LCD, "init: [run: nothing]", "unknown-sequence"],
  [LCD, "sequences: { init: [run: init] }", "circular-definition"],
  [LCD, "sequences: { recovery: [home] }", "unused-sequence"],
  ["amc2002c-i2c", "init: [command: 0x28]", "conflicting-field"],
  [OLED, "init: [addressing: horizontal]", "conflicting-field"],
  ["st7789-240x320", "init: [positive_gamma: [1, 2]]", "wrong-operands"],
  ["st7789-240x320", "init: [positive_gamma]", "wrong-operands"],
] as const;

Deno.test("a faulty step is reported once, on its line", () => {
  for (const [id, yaml, code] of FAULTS) {
    assert.deepEqual(problemsOf(id, yaml), [`${code} test.yaml:4`], yaml);
  }
});

Deno.test("sequences that multiply each other are cut short", () => {
  const levels = Array.from({ length: 30 }, (_, n) => `s${n}: [run: s${n + 1}, run: s${n + 1}]`);
  const yaml = `sequences: { ${levels}, s30: [home] }\ninit: [run: s0]`;
  assert.deepEqual(problemsOf(LCD, yaml), ["over-limit test.yaml:4"]);
});

Deno.test("an operation must send every bit of its argument", () => {
  const chip = `format: 1\nid: chip\nextends: ssd1306
operations: { column: [column_low: "$column[3:0]", column_high: "$column[5:4]"] }`;
  const problems = problemsOf(OLED, "controller: chip.yaml", { "chip.yaml": chip });
  assert.deepEqual(problems, ["bad-argument chip.yaml:4"]);
});
