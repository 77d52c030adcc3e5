import assert from "node:assert/strict";
import { TARGETS } from "../../targets/target.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import type { Fate, Mutant } from "./mutant.ts";
import { chooseMutants } from "./mutants/choose_mutants.ts";
import { insertionMutants } from "./mutants/insertion_mutants.ts";
import { specMutants } from "./mutants/spec_mutants.ts";
import { loadOriginal } from "./original.ts";
import { formatSurvivors, survivorsOf } from "./report.ts";
import { tryMutants } from "./try_mutants.ts";

async function specMutant(id: string, label: string): Promise<Mutant> {
  const original = await loadOriginal(id);
  const all = [
    ...specMutants(original, "module"),
    ...specMutants(original, "controller"),
    ...insertionMutants(original),
  ];
  return all.find((mutant) => mutant.label === label) ?? assert.fail(`no mutant "${label}"`);
}

async function codeMutant(id: string, from: string, to: string): Promise<Mutant> {
  const { content } = (await loadOriginal(id)).job.files.typescript![0]!;
  const lines = String(content).split("\n");
  const line = lines.findIndex((text) => text.includes(from));
  assert.ok(line >= 0, `the driver does not hold ${from}`);
  const text = lines[line]!.replace(from, to);
  return { module: id, part: "typescript", label: to, file: "lcd.ts", line, text };
}

function summaryOf(fate: Fate): string {
  return `${fate.kind}: ${fate.kind === "survived" ? fate.reason : fate.by}`;
}

Deno.test("a seeded sample of mutants leaves none unexplained", ALL_TARGETS, async () => {
  const ids = ["amc2002c-i2c", "cfah1602b-tmc-jp", "pcd8544-84x48", "st7735-80x160"];
  const originals = await Promise.all(ids.map(loadOriginal));
  const choice = { seed: 1, specs: 15, code: 1, targets: TARGETS };
  const mutants = chooseMutants(originals, choice);
  assert.equal(mutants.length, 4 * (15 + 3));
  assert.deepEqual(chooseMutants(originals, choice), mutants);
  assert.notDeepEqual(chooseMutants(originals, { ...choice, seed: 2 }), mutants);

  const tried = await tryMutants(mutants);
  assert.equal(formatSurvivors(survivorsOf(tried, "unexplained")), "");
  assert.ok(tried.filter(({ fate }) => fate.kind === "caught").length > mutants.length / 3);
});

Deno.test("known mutants meet their fates, and survivors are reported as such", async () => {
  const [nokia, st7032] = ["pcd8544-84x48", "st7032-16x2-i2c"];
  const cases: [Promise<Mutant>, string][] = [
    [
      codeMutant(st7032, "const BLANK = 0x20", "while (true); const BLANK = 0"),
      "caught: time limit",
    ],
    [specMutant(nokia, "bus.clock: 4 MHz → 8 MHz"), "refused: clock-too-fast"],
    [specMutant(nokia, "init.3.contrast: 0x40 → 0x00"), "caught: display-lit"],
    [
      specMutant(nokia, "sequences.display_off.0.display_control.inversion: off → on"),
      "caught: display-off-order",
    ],
    [specMutant(nokia, "init.3.contrast: 0x40 → 0x41"), "survived: left-open"],
    [specMutant(nokia, "init.2.bias: repeated"), "survived: same-state"],
    [specMutant(nokia, "reset.low: 1 ms → 0.5 ms"), "survived: wait-meets-fact"],
    [specMutant(nokia, "reset.wait: 10 us → 5 us"), "survived: wait-unstated"],
    [specMutant(nokia, "geometry.width: 84 → 80"), "warned: mounting"],
    [specMutant("st7789-135x240", "LCMCTRL: XBGR = 0x00"), "caught: register-values"],
    [specMutant("st7789-135x240", "IDMON"), "caught: register-values"],
    [specMutant("st7789-135x240", "NOP"), "survived: same-state"],
    [specMutant("us2066-16x2-i2c", "vsl_and_gpio: external_vsl = on"), "caught: register-values"],
    [
      codeMutant(nokia, '"FE9292926C"', '"FE929292EC"'),
      "caught: picture",
    ],
    [
      specMutant("hd44780-16x2", "buses.parallel.limits.0.pulse: 230 ns → 207 ns"),
      "caught: pulse-width",
    ],
    [
      specMutant("us2066-16x2-i2c", "instructions.shift_mode.fields.shift_by.values.cells: 1 → 0"),
      "caught: display-lit",
    ],
    [
      specMutant("ssd1306-128x32-i2c", "sequences.recover.9.column_window.end: 127 → 95"),
      "caught: memory-cleared",
    ],
    [
      specMutant("ssd1306-128x32-spi", "sequences.recover.13.scroll_area.top: 0 → 2"),
      "warned: register-values",
    ],
    [specMutant("uc1701-102x64", "reset.required: false → true"), "survived: same-state"],
    [specMutant(st7032, "init.4.power_control.booster: on → off"), "warned: display-lit"],
    [specMutant(st7032, "instructions.home.ignored: 0x01 → 0x00"), "caught: busy"],
    [specMutant(st7032, "timing.margin: 55% → 27.5%"), "warned: oscillator-margin"],
    [specMutant(st7032, "instructions.icon_address.code: 0x40 → 0x00"), "survived: same-driver"],
    [codeMutant(st7032, "const BLANK = 0x20", "const BLANK = 0x20 +"), "refused: build"],
    [codeMutant(st7032, "const BLANK = 0x20", "const BLANK = 32"), "survived: same-behaviour"],
  ];
  const tried = await tryMutants(await Promise.all(cases.map(([mutant]) => mutant)));
  assert.deepEqual(tried.map(({ fate }) => summaryOf(fate)), cases.map(([, fate]) => fate));
});
