import type { Citation } from "../../dsl/citation.ts";
import { bitMask } from "../../dsl/datasheet/bit_pattern.ts";
import { patternsOf } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import { LINE_ROLES } from "../../simulator/machines/color_scan.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Setup } from "../../simulator/setup.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { mountingOf } from "../../simulator/state/mounting.ts";
import { checkDrive, checkLit, checkOwnSupply } from "./check_lit.ts";
import { freeFields, prescribedFlows } from "./prescriptions.ts";
import { skipped } from "./skipped.ts";

/** The bits of a field that the datasheet fixes. */
interface Prescribed {
  mask: number;
  value: number;
  source: Citation;
}

/** What the last step of power-on that writes each field gives it. */
function prescribedFields(setup: Setup): Map<string, Prescribed> {
  const fields = new Map<string, Prescribed>();
  const steps = prescribedFlows(setup, "power_on").flatMap(({ groups }) => groups.flat());
  for (const { row, units, source } of steps) {
    if (row === undefined) continue;
    for (const [symbol, value] of Object.entries(row.sets)) {
      fields.set(symbol, { mask: 0xFFFF, value, source });
    }
    patternsOf(row).forEach(({ slices }, index) => {
      const unit = units[index] ?? { mask: 0, value: 0 };
      for (const { symbol, low, width, position } of slices) {
        const place = (old: number, bits: number): number =>
          old & ~bitMask(width, low) | (bits >> position & bitMask(width)) << low;
        const { mask = 0, value = 0 } = fields.get(symbol) ?? {};
        fields.set(symbol, {
          mask: place(mask, unit.mask),
          value: place(value, unit.value),
          source,
        });
      }
    });
  }
  return fields;
}

/** The simulator shows what these do, so any values will do that give the right picture. */
const JUDGED_BY_PICTURE = [...LINE_ROLES, "scroll", "line_offset"] as const;

/** A setting that spoils the picture is harm. It is blamed on the step that last changed it. */
function checkPicture(simulator: Simulator, registers: Register[]): Outcome[] {
  return simulator.distortions().map(({ symbols, effect, key, remedy }) => {
    const causes = registers.filter(({ symbol }) => symbols.includes(symbol));
    const changed = causes.filter(({ value, reset }) => value !== reset?.value);
    const blamed = changed.length > 0 ? changed : causes;
    const names = blamed.map(({ symbol, instruction }) => `${symbol} of ${instruction}`);
    const values = blamed.map(({ value = 0 }) => hex(value));
    const events = blamed.flatMap(({ writer }) => typeof writer === "number" ? writer : []);
    const other = key
      ? `. If your panel needs the change, remove the step and also reverse \`geometry.${key}\``
      : "";
    return {
      rule: "register-values",
      status: "fail",
      harm: true,
      source: blamed[0]?.reset?.source ?? simulator.setup.facts.source,
      expected: `a true picture from ${names.join(" and ") || "init"}`,
      actual: `${values.join(" and ") || "settings"}, with which ${effect}`,
      remedy: remedy ?? `remove the step that sets this, or correct its value${other}`,
      ...events.length > 0 && { event: Math.max(...events) },
      key: ["init"],
    };
  });
}

function checkValues(simulator: Simulator, registers: Register[]): Outcome[] {
  const rule = "register-values";
  const { setup } = simulator;
  const { facts: { roles }, facts, board } = setup;
  const prescribed = prescribedFields(setup);
  const free = [
    ...freeFields(setup),
    ...JUDGED_BY_PICTURE.flatMap((role) => roles[role]?.symbol ?? []),
    // `display-lit` holds these against the board.
    ...Object.keys(roles.own_supply ?? {}),
  ];
  const distorting = simulator.distortions().flatMap(({ symbols }) => symbols);
  const needed = { ...roles.display_on, ...roles.working, ...mountingOf(facts, board).usual };
  const bound = registers.filter(({ symbol, reset }) => reset && !free.includes(symbol));
  const faults = bound.flatMap(({ symbol, instruction, reset, value = 0, writer }): Outcome[] => {
    const wanted = prescribed.get(symbol);
    if (value === reset!.value || (wanted && (value & wanted.mask) === wanted.value)) return [];
    if (distorting.includes(symbol)) return [];
    // The values that light the glass are right, unless a step gives another such value.
    if (needed[symbol]?.includes(value) && !(wanted && needed[symbol].includes(wanted.value))) {
      return [];
    }
    const allowed = [...new Set([reset!.value, wanted?.value ?? reset!.value])];
    const source = wanted?.source ?? reset!.source;
    const harm = roles.working?.[symbol]?.includes(value) === false;
    return [{
      rule,
      status: harm || source.standing !== "reconstructed" ? "fail" : "warning",
      harm,
      source,
      expected: `${symbol} of ${instruction} at ${allowed.map(hex).join(" or ")}`,
      actual: hex(value),
      ...(typeof writer === "number" && { event: writer }),
      key: ["init"],
    }];
  });
  faults.unshift(...checkPicture(simulator, registers));
  if (faults.length > 0) return faults;
  const source = bound[0]?.reset?.source;
  if (source === undefined) return [skipped(rule, "the datasheet gives no defaults")];
  const expected = `${bound.length} fields at their defaults or prescribed values`;
  return [{ rule, status: "pass", source, expected, actual: "all are" }];
}

function checkWarmDefaults(registers: Register[]): Outcome {
  const rule = "warm-defaults";
  const leaning = registers.filter(({ writer }) => writer === "power-on");
  const source = (leaning[0] ?? registers.find(({ reset }) => reset))?.reset?.source;
  if (source === undefined) return skipped(rule, "the datasheet gives no defaults");
  const expected = "every field written or reset by init";
  if (leaning.length === 0) return { rule, status: "pass", source, expected, actual: "all are" };
  const symbols = [...new Set(leaning.map(({ symbol }) => symbol))].join(", ");
  const actual = `left as power-on set them: ${symbols}`;
  return { rule, status: "warning", source, expected, actual, key: ["init"] };
}

/** Checks the state that init leaves after a cold start. */
export function checkRegisters(simulator: Simulator): Outcome[] {
  const registers = simulator.registers();
  return [
    ...checkValues(simulator, registers),
    checkWarmDefaults(registers),
    ...checkOwnSupply(simulator),
    checkLit(simulator, simulator.unmet(simulator.setup.facts.roles.own_supply)),
    ...checkDrive(simulator.setup, registers),
  ];
}
