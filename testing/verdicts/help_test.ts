/** Every refusal has a way forward. Each case breaks one rule, and follows each way that its help names. */
import assert from "node:assert/strict";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import { adding, errorsOf, SMALL, verdictOf } from "./verdict_of.ts";

const TEXT = "extends: hd44780-16x2\n";
const OLED = "extends: ssd1306-128x32-spi\n";
const TFT = `extends: st7789-240x320\n${SMALL}\n`;
const WIDE_TFT = `extends: ili9488-320x480\n${SMALL}\n`;
const COG = "extends: cog-t180mlh-02\n";
const PCD = "extends: pcd8544-84x48\n";
const PAPER = "extends: ssd1680-122x250\ndatasheet: none\ngeometry: { width: 42, height: 37 }\n";

/** A spec with a controller of its own, which differs from the catalog's in `keys`. */
function onChip(spec, id, keys) {
  const chip = `format: 1\nid: chip\nextends: ${id}\ndatasheet: ${id}\n${keys}`;
  return [`${spec}controller: ./chip.yaml\n`, { "chip.yaml": chip }];
}

/** A spec with a module datasheet of its own, which adds `keys` to the catalog's. */
function withFacts(spec, id, keys) {
  return [`${spec}datasheet: ./own.yaml\n`, {
    "own.yaml": `format: 1\nid: own\nextends: ${id}\n${keys}`,
  }];
}

function parallel(change) {
  const limits = { setup: "60 ns", pulse: "450 ns", hold: "20 ns", cycle: "1000 ns", ...change };
  return onChip(TEXT, "hd44780", `buses: { parallel: { limits: [${JSON.stringify(limits)}] } }`);
}

/** The COG with a shorter wait after one step of a sequence. */
function hasty(sequence, step, occurrence = 1) {
  return `${COG}amend: [{ in: ${sequence}, change: ${step}, occurrence: ${occurrence}, to: { ${step}: {}, wait: 1 ms } }]`;
}

const SOURCE = "source: { module: p.1 }";

/** For each rule: a spec that breaks it, what its help says to do, and the spec with that done. */
const CASES = {
  "supply-range": [
    "extends: amc2002c-i2c\nsupply: 3.3 V",
    /set `supply`/,
    "extends: amc2002c-i2c\nsupply: 4.5 V",
  ],
  "oscillator-margin": [
    `${TEXT}timing: { margin: 10% }`,
    /raise `timing.margin`/,
    `${TEXT}timing: { margin: 43% }`,
  ],
  "glass-mounting": [
    withFacts(`${OLED}geometry: { mirror_x: off }\n`, "ssd1306-128x32", `glass: { ${SOURCE} }`),
    /correct `geometry`/,
    withFacts(OLED, "ssd1306-128x32", `glass: { ${SOURCE} }`),
  ],
  "reset-values": [
    onChip(OLED, "ssd1306", "instructions: { contrast: { fields: { level: { default: 1 } } } }"),
    /controller spec/,
    onChip(OLED, "ssd1306", ""),
  ],
  "contrast-range": [
    onChip(PCD, "pcd8544", "instructions: { contrast: { fields: { level: { max: null } } } }"),
    /`max: 0x5A`/,
    onChip(PCD, "pcd8544", "instructions: { contrast: { fields: { level: { max: 0x5A } } } }"),
  ],
  "power-on-order": [
    "extends: sh1106-128x64-spi\namend: [{ change: converter, to: { converter: on, wait: 1 ms } }, { change: display, to: { display: on, wait: 1 ms } }]",
    /values and waits/,
    "extends: sh1106-128x64-spi",
  ],
  "display-on-order": [
    withFacts(
      OLED,
      "ssd1306-128x32",
      `flows: [{ flow: display_on, steps: [command: 0xA4, command: 0xAF], ${SOURCE} }]`,
    ),
    /in this order/,
    withFacts(
      `${OLED}sequences: { display_on: [all_pixels, display: on] }\n`,
      "ssd1306-128x32",
      `flows: [{ flow: display_on, steps: [command: 0xA4, command: 0xAF], ${SOURCE} }]`,
    ),
  ],
  "display-off-order": [hasty("display_off", "display_control"), /values and waits/, COG],
  "sleep-order": [`${COG}amend: [{ in: enter_sleep, drop: power_off }]`, /in this order/, COG],
  "standby-order": [`${COG}amend: [{ in: enter_standby, drop: power_off }]`, /in this order/, COG],
  "wake-order": [hasty("leave_standby", "oscillator"), /values and waits/, COG],
  "power-off-order": [hasty("power_off", "power_5"), /values and waits/, COG],
  "register-values": [OLED + adding("0xA3", "0, 0x20"), /remove the step/, OLED],
  "warm-defaults": [
    "extends: us2066-16x2-i2c\nwaivers: null",
    /wire the reset pin/,
    "extends: us2066-16x2-i2c\nwaivers: null\npinout: { 5: RES }",
  ],
  "display-lit": [
    "extends: st7565-128x64\namend: [{ change: power_control, to: { power_control: { booster: off } } }]",
    /`panel_supply: external`/,
    "extends: st7565-128x64\npanel_supply: external\namend: [{ change: power_control, to: { power_control: { booster: off } } }]",
  ],
  "power-on-wait": [
    `${TEXT}timing: { power_on: 5 ms }`,
    /raise `timing.power_on`/,
    `${TEXT}timing: { power_on: 15 ms }`,
  ],
  "reset-pulse": [
    `${PCD}timing: { power_on: 50 ms }`,
    /`timing.power_on`/,
    `${PCD}timing: { power_on: 20 ms }`,
  ],
  "busy": [
    `${TEXT}timing: { clear: 1 ms }`,
    /raise this instruction's time under `timing`/,
    `${TEXT}timing: { clear: 1.52 ms }`,
  ],
  "instruction-gap": [
    onChip(TFT, "st7789", "instructions: { sleep_out: { wait: 1 ms } }"),
    /`wait`/,
    onChip(TFT, "st7789", "instructions: { sleep_out: { wait: 120 ms } }"),
  ],
  "setup-time": [parallel({ setup: "10 ns" }), /`limits`/, parallel({})],
  "hold-time": [parallel({ hold: "1 ns" }), /`limits`/, parallel({})],
  "pulse-width": [parallel({ pulse: "100 ns" }), /`limits`/, parallel({})],
  "cycle-time": [parallel({ cycle: "300 ns" }), /`limits`/, parallel({})],
  "read-timing": [
    withFacts(
      "extends: cfah1602b-tmc-jp\nfeatures: { reads: on }\n",
      "cfah1602b-tmc-jp",
      `buses: { parallel: [{ cycle: 1 ns, pulse: 1 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 0 ns,
        data_hold: 0 ns, read_delay: 1500 ns, ${SOURCE} }] }`,
    ),
    /`limits`/,
    "extends: cfah1602b-tmc-jp\nfeatures: { reads: on }",
  ],
  "bus-clock": [
    "extends: hd44780-16x2-pcf8574\nbus: { clock: 400 kHz }",
    /lower `bus.clock`/,
    "extends: hd44780-16x2-pcf8574",
  ],
  "bus-mode": [
    onChip(`${OLED}bus: { mode: 1 }\n`, "ssd1306", "buses: { spi: { modes: [0, 1] } }"),
    /`bus.mode`/,
    onChip(`${OLED}bus: { mode: 0 }\n`, "ssd1306", "buses: { spi: { modes: [0, 1] } }"),
  ],
  "bus-address": [
    onChip(
      "extends: ssd1306-128x32-i2c\nbus: { address: 0x3E }\n",
      "ssd1306",
      "buses: { i2c: { addresses: [0x3C, 0x3E] } }",
    ),
    /`bus.address`/,
    onChip(
      "extends: ssd1306-128x32-i2c\n",
      "ssd1306",
      "buses: { i2c: { addresses: [0x3C, 0x3E] } }",
    ),
  ],
  "known-instruction": [TFT + adding("0xD6", "0xA1"), /remove the step/, TFT],
  "parameters": [
    TFT + adding("0xBB", "0x20, 0x20"),
    /the parameters/,
    TFT + adding("0xBB", "0x20"),
  ],
  "address-range": [
    onChip(
      "extends: pcd8544-84x48\ndatasheet: none\ngeometry: { column_offset: 4 }\n",
      "pcd8544",
      "memory: { width: 96 }",
    ),
    /the offsets/,
    onChip("extends: pcd8544-84x48\ndatasheet: none\n", "pcd8544", "memory: { width: 96 }"),
  ],
  "pixel-format": [
    onChip(WIDE_TFT, "ili9488", "buses: { spi: { pixel_bits: 16 } }"),
    /`pixel_bits`/,
    onChip(WIDE_TFT, "ili9488", "buses: { spi: { pixel_bits: 18 } }"),
  ],
  "fast-write-window": [
    onChip(
      `${COG}features: { fast_write: on }\n`,
      "hd66773r",
      "memory: { fast_write_alignment: 1 }",
    ),
    /remove `features.fast_write`/,
    onChip(COG, "hd66773r", "memory: { fast_write_alignment: 1 }"),
  ],
  "memory-cleared": [
    onChip(
      `${OLED}amend: [{ before: multiplex, add: [charge_pump: on, early] }]\n`,
      "ssd1306",
      "instructions: { early: { code: 0xAF } }",
    ),
    /to the end of `init`/,
    onChip(
      `${OLED}amend: [{ after: display, add: [early] }]\n`,
      "ssd1306",
      "instructions: { early: { code: 0xAF } }",
    ),
  ],
  "quiet-asleep": [
    `${COG}amend: [{ in: enter_sleep, after: power_1, add: [compare: 0] }]`,
    /before the chip sleeps/,
    `${COG}amend: [{ in: enter_sleep, before: power_1, add: [compare: 0] }]`,
  ],
  "safe-limits": [
    `${PCD}amend: [{ change: contrast, to: { contrast: 0x7F } }]`,
    /give that field an allowed value/,
    `${PCD}amend: [{ change: contrast, to: { contrast: 0x5A } }]`,
  ],
  "safe-order": [hasty("display_on", "display_control"), /the expected `wait`/, COG],
  "whole-refresh": [
    slowPaper("10 s"),
    /raise `busy.timeout`/,
    slowPaper("20 s"),
  ],
  "high-voltage": [
    `${PAPER}sequences: { partial_refresh: [update_sequence: [0xFC], activate] }`,
    /switch them off/,
    `${PAPER}sequences: { partial_refresh: [update_sequence: [0xFF], activate] }`,
  ],
  "own-waveform": [
    `${PAPER}amend: [{ change: temperature_sensor, to: { temperature_sensor: external } }]`,
    /the chip's own sensor/,
    PAPER,
  ],
  "old-picture": [
    `${PAPER}sequences: { enter_sleep: [deep_sleep: lose_ram] }`,
    /`enter_sleep` keeps it/,
    `${PAPER}sequences: { enter_sleep: [deep_sleep: keep_ram] }`,
  ],
  "partial-count": [
    onChip(PAPER, "ssd1680", "partial_refreshes: 6"),
    /lower `partial_refreshes`/,
    onChip(PAPER, "ssd1680", "partial_refreshes: 4"),
  ],
};

/** These depend on the fixed code of a driver, and on nothing that a spec can say. */
const BEYOND_SPECS = ["bus-contention", "bus-framing"];

Deno.test("every rule has a case", () => {
  assert.deepEqual([...Object.keys(CASES), ...BEYOND_SPECS].sort(), Object.keys(RULES).sort());
});

const verdicts = new Map();

/** E-paper whose full refresh takes 12 s. */
function slowPaper(timeout) {
  const header = (id) => `format: 1\nid: ${id}\nextends: ssd1680\n`;
  return [`${PAPER}controller: ./chip.yaml\n`, {
    "chip.yaml": `${header("chip")}datasheet: ./slow.yaml\nbusy: { timeout: ${timeout} }`,
    "slow.yaml": `${header("slow")}epaper: { times: { full_refresh: 12 s } }`,
  }];
}

function verdictOnce(spec, others) {
  const key = JSON.stringify([spec, others]);
  if (!verdicts.has(key)) verdicts.set(key, verdictOf(spec, others));
  return verdicts.get(key);
}

/** Adds each waiver that a help offers, until none does. */
async function followWaivers(spec, others) {
  const rules = new Set();
  for (let count = -1;;) {
    const waivers = [...rules].map((rule) => `{ rule: ${rule}, reason: it works }`);
    const text = rules.size === 0
      ? spec
      : `${spec.replace(/^waivers: null$/m, "")}\nwaivers: [${waivers}]`;
    const verdict = await verdictOnce(text, others);
    count = rules.size;
    for (const { help } of verdict.diagnostics) {
      const [, rule] = /add `waivers: \[\{ rule: ([a-z-]+)/.exec(help) ?? [];
      if (rule) rules.add(rule);
    }
    if (rules.size === count) return verdict;
  }
}

for (const [rule, [broken, advice, mended]] of Object.entries(CASES)) {
  Deno.test(`the help of ${rule} leads to a verified driver`, async () => {
    const [spec, others] = [broken].flat();
    const { diagnostics, rules } = await verdictOnce(spec, others);
    const found = diagnostics.find(({ message }) => message.startsWith(`${rule}:`));
    assert.match(found?.help ?? JSON.stringify(diagnostics), advice);
    assert.deepEqual((await verdictOnce(...[mended].flat())).diagnostics, []);
    const { harm } = rules.find((each) => each.rule === rule && each.location);
    assert.equal(found.help.includes("`waivers:"), !harm);
    if (!harm) assert.deepEqual((await followWaivers(spec, others)).diagnostics, []);
  });
}

Deno.test("a waiver on a step holds where the recovery takes the place of the reset", async () => {
  const waivers = "waivers: [{ rule: known-instruction, reason: the vendor sends it }]";
  const steps = `[{ command: 0xF1, ${waivers} }, { command: 0x2E }]`;
  const verdict = await verdictOf(`${OLED}amend: [{ before: contrast, add: ${steps} }]`);
  assert.deepEqual(errorsOf(verdict), []);
  assert.ok(verdict.targets[0].scenarios.includes("no reset pin"));
});

Deno.test("a fault that shows only with the reset pin left out is a warning", async () => {
  const { ok, diagnostics } = await verdictOf(
    "extends: us2066-20x4-i2c\ntiming: { power_on: 0 ms }",
  );
  assert.deepEqual([ok, diagnostics.map(({ code }) => code)], [true, ["rule-warning"]]);
  assert.match(diagnostics[0].help, /raise `timing.power_on`.*no reset pin/);
});

Deno.test("a waiver on a step covers that step, and no other", async () => {
  const waiver = (rule) => `, waivers: [{ rule: ${rule}, reason: the vendor sends it }]`;
  const stray = (first, second) =>
    `extends: ssd1306-128x32-i2c\namend:\n  - before: display\n    add:\n` +
    `      - { command: 0xF1${first} }\n      - { command: 0xF2${second} }`;
  const linesOf = async (spec) =>
    (await verdictOf(spec)).diagnostics.map(({ location }) => location.line);
  const known = waiver("known-instruction");
  const [error] = (await verdictOf(stray("", ""))).diagnostics;
  assert.match(error.help, /add `waivers: .*` to this step$/);
  assert.deepEqual(await linesOf(stray(known, "")), [8]);
  assert.deepEqual(await linesOf(stray("", known)), [7]);
  assert.deepEqual(await linesOf(stray(known, known)), []);

  const order = waiver("power-on-order");
  const short = (first, second) =>
    `extends: amc2002c-i2c\ninit:\n  - { command: 0x38, wait: 1 us${first} }\n  - command: 0x0C\n` +
    `  - { command: 0x01, wait: 3 ms${second} }\n  - command: 0x06\nbus: { kind: spi, clock: 2 MHz }\npinout: null`;
  assert.deepEqual(await linesOf(short(order, "")), [7]);
  assert.deepEqual(await linesOf(short(order, order)), []);
});

Deno.test("a waiver on a step that needs none is pointed out", async () => {
  const { diagnostics } = await verdictOf(
    `${OLED}amend: [{ change: contrast, to: { contrast: 9, waivers: [{ rule: parameters, reason: x }] } }]`,
  );
  assert.deepEqual(diagnostics.map(({ message }) => message), [
    "`parameters` is waived, but this step does not break that rule",
  ]);
});

Deno.test("a picture that a waived breach spoils is not blamed on lcdgen", async () => {
  const spec =
    `${OLED}amend: [{ after: display, add: [command: 0x81] }]\nwaivers: [{ rule: parameters, reason: x }, { rule: known-instruction, reason: x }]`;
  assert.doesNotMatch(errorsOf(await verdictOf(spec)).join(), /lcdgen's own/);
});

Deno.test("a wrong picture is laid to the spec's own steps", async () => {
  const errors = errorsOf(await verdictOf(`${OLED}amend: [{ in: display_on, drop: display }]`));
  assert.match(errors.join(), /^picture: .*check the steps under `amend`, at line \d/);
});

Deno.test("an OLED whose pump is off is told of `panel_supply` at once", async () => {
  const spec = `${OLED}amend: [{ change: charge_pump, to: { charge_pump: off } }]`;
  assert.match(errorsOf(await verdictOf(spec)).join(), /write `panel_supply: external`/);
});
