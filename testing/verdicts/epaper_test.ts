/** Faults that harm e-paper, planted in specs, in generated drivers and in the wiring. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { recordWaveform } from "../../verify/waveform/record_waveform.ts";
import { formatCapture } from "../../verify/capture/format_capture.ts";
import type { Call } from "../../verify/calls/script.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { jobOf, tampered } from "../drivers/jobs.ts";
import { driversOf } from "../drivers/runs.ts";
import { inkedArea } from "../simulation/epaper.ts";
import { checkText } from "../simulation/probe.ts";
import { brokenRules } from "../simulation/simulation.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { problemsOf } from "../specs/plans.ts";
import { sourceOf, valueOf } from "../specs/specs.ts";
import { errorsOf, verdictOf } from "./verdict_of.ts";

const SMALL = "datasheet: none\ngeometry: { width: 42, height: 37 }";
const SOLOMON = `extends: ssd1680-122x250\n${SMALL}`;
const ULTRACHIP = `extends: uc8151-128x296\n${SMALL}`;
const REFRESH = "power_on, refresh, power_off";
const MARK: Call[] = [["init"], ["fill_rect", 2, 3, 4, 5, 1], ["show"]];

function failedRules({ rules }: Verdict): string[] {
  return rules.filter(({ status }) => status === "fail").map(({ rule }) => rule);
}

const SPEC_FAULTS: [rule: string, base: string, sequences: string][] = [
  ["high-voltage", ULTRACHIP, "full_refresh: [power_on, refresh]"],
  ["high-voltage", ULTRACHIP, "full_refresh: [refresh, power_off]"],
  ["high-voltage", SOLOMON, "partial_refresh: [update_sequence: [0xFC], activate]"],
  ["own-waveform", SOLOMON, "full_refresh: [update_sequence: [0xC7], activate]"],
  ["old-picture", SOLOMON, "write_old: [x_counter: 1, y_counter: 0, write_old_ram]"],
  ["old-picture", SOLOMON, "enter_sleep: [deep_sleep: lose_ram]"],
  ["partial-count", SOLOMON, "full_refresh: [update_sequence: partial, activate]"],
  ["memory-cleared", SOLOMON, "write_new: [x_counter: 0, y_counter: 0, write_old_ram]"],
  ["safe-limits", SOLOMON, "panel: [command: 0x30]"],
  ["high-voltage", SOLOMON, "full_refresh: [update_sequence: [0x77], activate]"],
  ["high-voltage", ULTRACHIP, "enter_sleep: [power_on, deep_sleep: [0xA5]]"],
  ["own-waveform", SOLOMON, "panel: [{ command: 0x2C, data: [0x78] }]"],
  ["own-waveform", ULTRACHIP, `full_refresh: [power_setting: { vdl: 0x10 }, ${REFRESH}]`],
  [
    "own-waveform",
    ULTRACHIP,
    `full_refresh: [frame_rate: { m: 1 }, ${REFRESH}, frame_rate: { m: 7 }]`,
  ],
  ["own-waveform", ULTRACHIP, `full_refresh: [{ command: 0x82, data: [0x3A] }, ${REFRESH}]`],
  [
    "old-picture",
    SOLOMON,
    "partial_refresh: [update_options: { old_ram: bypass }, update_sequence: partial, activate]",
  ],
  [
    "old-picture",
    SOLOMON,
    "partial_refresh: [update_options: { old_ram: inverse }, update_sequence: partial, activate]",
  ],
  ["busy", ULTRACHIP, `full_refresh: [command: 0x05, ${REFRESH}]`],
  ["sleep-order", ULTRACHIP, "enter_sleep: [deep_sleep: [0]]"],
];

for (const [rule, base, sequences] of SPEC_FAULTS) {
  Deno.test(`e-paper with ${sequences} fails ${rule}`, async () => {
    const job = await jobOf(`${base}\nsequences: { ${sequences} }`, ["typescript"]);
    assert.ok(failedRules(await verifyModule(job)).includes(rule));
  });
}

Deno.test("no waiver lifts a rule that protects e-paper", async () => {
  const verdict = await verdictOf(`${ULTRACHIP}
sequences: { full_refresh: [power_on, refresh] }
waivers: [{ rule: high-voltage, reason: it is quicker }]`);
  assert.deepEqual([verdict.ok, failedRules(verdict)], [false, ["high-voltage"]]);
});

Deno.test("no waiver lifts an init that changes the voltages of the panel's waveform", async () => {
  const verdict = await verdictOf(`${ULTRACHIP}
amend: [{ after: panel_setting, add: [power_setting: { vdh: 0x2B }] }]
waivers: [{ rule: register-values, reason: it is blacker }]`);
  assert.match(errorsOf(verdict).join(), /own-waveform.* VDH at 0x26, found 0x2B.*glass.needs/);
});

const MISFITS: [fault: string, spec: string, error: RegExp][] = [
  ["another size than its panel's", "geometry: { height: 200 }", /122x250 pixels.*datasheet: none/],
  ["the wrong source outputs", "sequences: { panel: [] }", /set SOURCES to 1 in `init`/],
];

for (const [fault, spec, error] of MISFITS) {
  Deno.test(`e-paper with ${fault} fails`, async () => {
    assert.match(errorsOf(await verdictOf(`extends: ssd1680-122x250\n${spec}`)).join(), error);
  });
}

const CONTROLLER_FAULTS: [change: string, error: RegExp][] = [
  ["busy: { level: high }", /^busy: .*write `level: low`/],
  ["instructions: { power_on: { busy: null } }", /`busy: briefly`.*under `sequences`(?!.*waivers)/],
];

for (const [change, error] of CONTROLLER_FAULTS) {
  Deno.test(`an e-paper controller with ${change} is told its fix`, async () => {
    const verdict = await verdictOf(`${ULTRACHIP}\ncontroller: ./chip.yaml`, {
      "chip.yaml": `format: 1\nid: chip\nextends: uc8151\n${change}`,
    });
    assert.match(errorsOf(verdict)[0]!, error);
  });
}

const DRIVER_FAULTS: [rule: string, spec: string, from: string | RegExp, to: string][] = [
  ["busy", ULTRACHIP, "bus.waitForRefresh();", ""],
  ["quiet-asleep", SOLOMON, 'this.#chip !== "awake"', 'this.#chip === "unknown"'],
  ["partial-count", SOLOMON, "this.#partials < PARTIALS_MAX", "this.#partials <= PARTIALS_MAX"],
  ["old-picture", SOLOMON, /this.#write\(writeOldSteps\);(?=\s+this.#write)/, ""],
  ["high-voltage", ULTRACHIP, "abortSteps(this.bus);", ""],
  ["whole-refresh", SOLOMON, /if \(!\(error instanceof DisplayError\)\) .*/, ""],
];

for (const [rule, spec, from, to] of DRIVER_FAULTS) {
  Deno.test(`an e-paper driver without ${from} fails ${rule}`, async () => {
    const job = await jobOf(spec, ["typescript"]);
    const faulty = tampered(job, `${job.plan.name}.ts`, from, to);
    assert.ok(failedRules(await verifyModule(faulty)).includes(rule));
  });
}

Deno.test("a C driver in bands sends what the other targets do", ALL_TARGETS, async () => {
  const verdict = await verifyModule(await jobOf(`${SOLOMON}\nfeatures: { band_rows: 10 }`));
  assert.deepEqual([verdict.ok, failedRules(verdict)], [true, []]);
});

Deno.test("with BUSY not connected, a refresh ends, and the call fails", ALL_TARGETS, async () => {
  await using drivers = await driversOf(SOLOMON);
  for (const target of drivers.targets) {
    const simulator = simulatorOf(SOLOMON);
    const port = { ...simulator.port, getBusy: () => false, busyLastsUs: () => Infinity };
    const statuses: string[] = [];
    await drivers.run(target, { calls: MARK }, port, ({ status }) => void statuses.push(status));
    simulator.rest();
    assert.deepEqual([statuses, brokenRules(simulator)], [["ok", "ok", "timeout"], []], target);
    assert.deepEqual(inkedArea(simulator.glass()), [2, 3, 5, 7]);
  }
});

Deno.test("BUSY that sticks with the voltages on ends in a reset", ALL_TARGETS, async () => {
  await using drivers = await driversOf(ULTRACHIP);
  for (const target of drivers.targets) {
    const simulator = simulatorOf(ULTRACHIP);
    const statuses: string[] = [];
    const getBusy = (): boolean => statuses.length === 0 && simulator.port.getBusy();
    const port = { ...simulator.port, getBusy };
    await drivers.run(target, { calls: MARK }, port, ({ status }) => void statuses.push(status));
    simulator.rest();
    assert.deepEqual([statuses, brokenRules(simulator)], [["ok", "ok", "timeout"], []], target);
    assert.equal(Math.round(simulator.nowNs / 1e9), 20);
  }
});

Deno.test("a capture's BUSY channel tells whether the driver has waited", async () => {
  const { vcd } = await recordWaveform(await jobOf(ULTRACHIP, []), [...MARK, ["sleep"]]);
  const sound = checkText(ULTRACHIP, vcd);
  const statusIn = ({ verdict }: typeof sound): string =>
    verdict.rules.filter(({ rule }) => rule === "busy").map(({ status }) => status).join();
  assert.deepEqual([sound.verdict.ok, statusIn(sound)], [true, "pass"]);
  assert.deepEqual(inkedArea(sound.glass), [2, 3, 5, 7]);
  assert.match(formatCapture(sound.verdict, "epaper", false), /check its supply, its ribbon cable/);

  // The pin goes high at the start and after power on, and then never again.
  const code = / (\S) BUSY /.exec(vcd)![1];
  let rises = 0;
  const slow = vcd.split("\n").filter((line) => line !== `1${code}` || rises++ < 2).join("\n");
  assert.equal(statusIn(checkText(ULTRACHIP, slow)), "fail");

  const unnamed = checkText(ULTRACHIP, slow.replace(" BUSY ", " D7 "));
  assert.equal(statusIn(unnamed), "skipped");
  assert.match(unnamed.verdict.notes.join(), /No channel is named BUSY/);
});

Deno.test("an e-paper spec is refused what would leave the panel unprotected", () => {
  const problems = (yaml: string): string[] => problemsOf("ssd1680-122x250", yaml);
  assert.deepEqual(problems("pinout: { 8: null }"), ["missing-signal test.yaml:4"]);
  assert.deepEqual(problems("pinout: { 7: null }"), ["missing-signal test.yaml:4"]);
  assert.deepEqual(problems("operations: { poke: [activate] }"), ["invalid-value test.yaml:4"]);
  assert.deepEqual(problems("features: { band_rows: 251 }"), ["beyond-controller test.yaml:4"]);
  assert.deepEqual(problemsOf("uc8151-128x296", `sequences: { partial_refresh: [${REFRESH}] }`), [
    "beyond-controller test.yaml:4",
  ]);
  assert.deepEqual(problems("sequences: { full_refresh: [] }"), ["invalid-value test.yaml:4"]);
  const hasty = { "chip.yaml": "format: 1\nid: chip\nextends: ssd1680\nbusy: { timeout: 4 s }" };
  assert.deepEqual(problemsOf("ssd1680-122x250", "controller: ./chip.yaml", hasty), [
    "incomplete-controller chip.yaml:4",
  ]);
  assert.deepEqual(problemsOf("pcd8544-84x48", "features: { band_rows: 8 }"), [
    "wrong-family test.yaml:4",
  ]);
});

Deno.test("e-paper that is described on its side is told to exchange its sides", () => {
  const { reference, files } = sourceOf(
    "extends: ssd1680-122x250\ngeometry: { width: 250, height: 122 }",
  );
  const result = compile(valueOf(loadModule(reference, files)), { name: "lcd" });
  const helps = result.ok ? [] : result.diagnostics.map(({ help }) => help);
  assert.match(helps.join(), /^`width` may be 176 at most.*122x250.*exchange/);
});
