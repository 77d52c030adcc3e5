/** Operations of a spec as functions of its drivers. */
import assert from "node:assert/strict";
import { compileModule } from "../compiler/compile_module.ts";
import { whyNoFunctionName } from "../compiler/functions/check_name.ts";
import { diagnosticsOf } from "../dsl/diagnostic.ts";
import { driverFiles } from "../targets/c/driver_files.ts";
import { arduinoFiles } from "../targets/ports/arduino/arduino_files.ts";
import { TARGETS } from "../targets/target.ts";
import { verifyModule } from "../verify/verify_module.ts";
import { ALL_TARGETS, Drivers } from "./drivers/drivers.ts";
import { contentOf } from "./drivers/generated_files.ts";
import { jobOf } from "./drivers/jobs.ts";
import { planOf, sourceOf } from "./specs/specs.ts";
import { errorsOf, SMALL, verdictOf } from "./verdicts/verdict_of.ts";

const OLED = `extends: ssd1306-128x32-spi
operations:
  set_precharge: [precharge: { phase_1: $first, phase_2: $second }]
  set_pump: [{ charge_pump: $mode, wait: 20 ms }]
  set_divider: [clock: { divider: $divider }]
  set_frequency: [clock: { frequency: $frequency }]
  dim: [contrast: 1]
  halt: [stop_scroll, wait: 100 ms]`;

const TEXT = `extends: st7032-8x2-spi
operations:
  set_icons: [power_control: { icons: $on }]
  set_bias: [oscillator: { bias: $bias }]`;

function reported(spec, others) {
  const { reference, files } = sourceOf(spec, others);
  return diagnosticsOf(compileModule(reference, files))
    .map(({ severity, code, location }) => `${severity} ${code} ${location.file}:${location.line}`);
}

/** What each call sent, in every target alike. */
async function traffic(spec, calls) {
  await using drivers = new Drivers(await jobOf(spec, [...TARGETS]));
  const results = [];
  for (const target of drivers.targets) {
    const { simulator, marks, outcomes, breach } = await drivers.play(target, {
      name: "",
      calls: [["init"], ...calls],
    });
    assert.equal(breach, undefined);
    results.push(calls.map((_, at) => {
      const events = simulator.events.slice(marks[at].events, marks[at + 1].events);
      const units = events.filter(({ kind }) => kind === "write").map(({ value }) =>
        value.toString(16)
      );
      return [outcomes[at + 1].status, ...units].join(" ");
    }));
  }
  for (const result of results) assert.deepEqual(result, results[0]);
  return results[0];
}

Deno.test(
  "functions send their fields, keep those of others, and refuse the rest",
  ALL_TARGETS,
  async () => {
    const sent = await traffic(OLED, [
      ["call", "set_precharge", [1, 15]],
      ["call", "set_precharge", [16, 1]],
      ["call", "set_precharge", [1, 0]],
      ["call", "set_pump", ["off"]],
      ["call", "set_pump", ["half"]],
      ["call", "set_divider", [3]],
      ["call", "set_frequency", [12]],
      ["send_command", 0xD3, [0]],
      ["call", "dim", []],
      ["set_contrast", 200],
      ["refresh"],
    ]);
    assert.deepEqual(sent.slice(0, -1), [
      ...["ok d9 f1", "range", "range", "ok 8d 10", "range", "ok d5 83", "ok d5 c3", "ok d3 0"],
      ...["ok 81 1", "ok 81 c8"],
    ]);
    assert.match(sent.at(-1), /81 c8 d9 f1 8d 10 d5 c3$/);
  },
);

Deno.test(
  "a function and the contrast share a register in another table",
  ALL_TARGETS,
  async () => {
    const [icons, contrast] = await traffic(TEXT, [["call", "set_icons", [true]], [
      "set_contrast",
      0x15,
    ]]);
    assert.match(icons, /^ok 39 5[c-f] 38$/);
    assert.equal(contrast, "ok 39 75 38 39 5d 38");
  },
);

Deno.test(
  "functions are verified in every target, with a bus failure inside them",
  ALL_TARGETS,
  async () => {
    const verdict = await verifyModule(await jobOf(TEXT, [...TARGETS]));
    assert.deepEqual(errorsOf(verdict), []);
  },
);

Deno.test("verification finds a value that is lost, and one that harms", async () => {
  const job = await jobOf(OLED, ["typescript"]);
  const [driver] = job.files.typescript;
  driver.content = driver.content.replace("this.#settings.resend();", "");
  const forgetful = await verifyModule(job, { stopAtFailure: true });
  assert.match(errorsOf(forgetful).join(), /function-values: .* as set_\w+ set it/);
  const burning =
    `extends: ili9341-240x320\n${SMALL}\noperations: { burn: [{ command: 0xD1, data: [0x55, 0xAA, 0x66] }] }`;
  assert.match(errorsOf(await verdictOf(burning)).join(), /safe-limits/);
});

Deno.test("a bad operation is an error in a module spec, and a warning in a controller spec", () => {
  const cases = [
    ["fill: [contrast: $level]", "bad-function-name"],
    ["setDim: [contrast: $level]", "bad-function-name"],
    ["lambda: [contrast: $level]", "bad-function-name"],
    ["round: [contrast: $level]", "bad-function-name"],
    ["dim: [contrast: $class]", "bad-function-name"],
    ["dim: [contrast: '$level[7:4]']", "bad-argument"],
    ["dim: [contrst: $level]", "unknown-instruction"],
    ["jump: [page: $page]", "driver-owned"],
    ["blank: [display: off]", "driver-owned"],
    ["blank: [command: 0xAE]", "driver-owned"],
    ["rush: [precharge: { phase_1: 0 }]", "driver-owned"],
    ["rush: [precharge: { phase_1: '$n[3:0]', phase_2: '$n[7:4]' }]", "bad-argument"],
    ["dim: [contrast: $uint8_t]", "bad-function-name"],
  ];
  for (const [operation, code] of cases) {
    const operations = `operations:\n  ${operation}`;
    assert.deepEqual(reported(`extends: ssd1306-128x64-i2c\n${operations}`), [
      `error ${code} test.yaml:5`,
    ]);
    const chip = `format: 1\nid: chip\nextends: ssd1306\ndatasheet: ssd1306\n${operations}`;
    const spec = "extends: ssd1306-128x64-i2c\ncontroller: ./chip.yaml";
    assert.deepEqual(reported(spec, { "chip.yaml": chip }), [`warning ${code} chip.yaml:6`]);
  }
});

Deno.test("a function that would put the chip to sleep is refused", () => {
  const cases = [
    ["st7735-128x160", "command: 0x10"],
    ["st7789-240x240", "sleep_in"],
    ["cog-t180mlh-02", "power_1: { standby: on }"],
    ["cog-t180mlh-02", "power_1: { sleep: $on }"],
  ];
  for (const [base, step] of cases) {
    assert.deepEqual(reported(`extends: ${base}\noperations:\n  nap: [${step}]`), [
      "error driver-owned test.yaml:5",
    ]);
  }
});

Deno.test("an argument in a wait is refused with the reason", () => {
  const { reference, files } = sourceOf(
    "extends: st7735-128x160\noperations: { nap: [wait: $ms] }",
  );
  const [{ message, help }] = diagnosticsOf(compileModule(reference, files));
  assert.match(`${message}: ${help}`, /time cannot be an argument.*write a fixed time/);
});

Deno.test("an argument in a raw code is refused with the way to have one", () => {
  const spec =
    "extends: ssd1306-128x64-i2c\noperations: { lift: [{ command: 0xD3, data: [$rows] }] }";
  const { reference, files } = sourceOf(spec);
  const [{ help }] = diagnosticsOf(compileModule(reference, files));
  assert.match(help, /add the instruction to a controller spec/);
});

Deno.test("a function shares the register of a scroll that does not start on line 0", async () => {
  const spec = `extends: st7789-135x240\n${SMALL}\noperations: { set_top: [scroll_start: $top] }`;
  assert.deepEqual(errorsOf(await verdictOf(spec)), []);
});

Deno.test("no operation is dropped in silence", () => {
  const names = (spec) => planOf(spec).functions.list.map(({ name }) => name);
  const cog = "extends: cog-t180mlh-02\noperations: ";
  assert.ok(
    names(cog + "{ contrast: [power_5: { vcom_level: $level }] }").includes("set_contrast"),
  );
  assert.ok(names(cog + "{ column: [compare: $color] }").includes("column"));
  assert.ok(!names(cog + "{ set_vcom: [] }").includes("set_vcom"));
  const { omissions } = planOf("extends: st7789-240x320\ngeometry: { mirror_y: true }").functions;
  assert.match(omissions.join(), /no scroll/);
});

Deno.test("every function that a driver has by itself is a name that no operation may take", () => {
  for (const id of ["cog-t180mlh-02", "ssd1306-128x64-spi", "st7032-16x2-i2c"]) {
    const plan = planOf(id, "lcd");
    const own = plan.functions.list.filter(({ isBuiltIn }) => !isBuiltIn).map(({ name }) => name);
    const header = driverFiles(plan)[0].content;
    const names = [...header.matchAll(/^\w+ lcd_(\w+)\(/gm)].map(([, name]) => name);
    assert.ok(names.includes("init"));
    assert.deepEqual(names.filter((name) => !whyNoFunctionName(name, plan.family.kind, own)), []);
  }
});

Deno.test("so is every method of a pixel display's Arduino class", () => {
  const plan = planOf("st7735-128x160", "lcd");
  const own = plan.functions.list.filter(({ isBuiltIn }) => !isBuiltIn).map(({ name }) => name);
  const header = contentOf(arduinoFiles(plan), "src/lcd_arduino.h");
  const names = [...header.matchAll(/^ {4}(?:bool|void|int16_t) (\w+)\(/gm)]
    .map(([, name]) => name.replace(/_?([A-Z])/g, "_$1").toLowerCase());
  assert.ok(names.includes("set_font"));
  const free = names.filter((name) => !own.includes(name) && !whyNoFunctionName(name, "color", []));
  assert.deepEqual(free, []);
});

Deno.test("the COG shows eight colours, inversion and a part of its lines, also after standby", async () => {
  await using drivers = new Drivers(await jobOf("cog-t180mlh-02", ["typescript"]));
  async function column(...calls) {
    const script = [["init"], ...calls, ["standby"], ["wake"], ["fill", 0x8BD0], ["scroll", 0]];
    const { simulator, breach } = await drivers.play("typescript", { name: "", calls: script });
    assert.equal(breach, undefined);
    return [0, 9, 10, 19, 20, 159].map((y) => simulator.glass().pixels[y * 128]);
  }
  assert.deepEqual(await column(["call", "set_eight_colors", [true]]), Array(6).fill(0xF81F));
  assert.deepEqual(
    await column(["set_invert", true], ["call", "set_eight_colors", [true]]),
    Array(6).fill(0x07E0),
  );
  const partial = ["call", "set_partial", [11, 20]];
  assert.deepEqual(await column(partial), [0, 0, 0x8BD0, 0x8BD0, 0, 0]);
  assert.deepEqual(await column(partial, ["call", "end_partial", []]), Array(6).fill(0x8BD0));
});

const READING = "extends: cog-t180mlh-02\nfeatures: { reads: true, fast_write: true }";

Deno.test("every target reads a pixel back, and the status", ALL_TARGETS, async () => {
  await using drivers = new Drivers(await jobOf(READING, [...TARGETS]));
  const calls = [
    ["init"],
    ["set_rotation", 1],
    ["fill_rect", 4, 8, 4, 4, 0xA5C3],
    ["read_pixel", 7, 8],
    ["read_pixel", 8, 8],
    ["read_status"],
    ["draw_pixel", 8, 8, 0x1234],
    ["read_pixel", 8, 8],
    ["read_pixel", 160, 0],
  ];
  for (const target of drivers.targets) {
    const { outcomes, breach, simulator } = await drivers.play(target, { name: "", calls });
    assert.deepEqual([breach, simulator.violations], [undefined, []], target);
    assert.deepEqual(outcomes.flatMap(({ values }) => values), [0xA5C3, 0, 0, 0x1234], target);
  }
});

Deno.test("a read that is too short, or lacks its dummy, fails verification", async () => {
  const cases = [
    ["READ_LOW_NS = 150", "READ_LOW_NS = 90", /pulse-width.*RD low/],
    ["DUMMY_READS = 1", "DUMMY_READS = 0", /call-result/],
  ];
  for (const [right, wrong, error] of cases) {
    const job = await jobOf(READING, ["typescript"]);
    const [driver] = job.files.typescript;
    driver.content = driver.content.replace(right, wrong);
    assert.match(errorsOf(await verifyModule(job, { stopAtFailure: true })).join(), error);
  }
});
