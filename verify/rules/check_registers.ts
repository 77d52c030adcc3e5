import type { Citation } from "../../dsl/citation.ts";
import { bitMask } from "../../dsl/datasheet/bit_pattern.ts";
import { patternsOf, rowsAt } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Setup } from "../../simulator/setup.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { mountingOf } from "../../simulator/state/mounting.ts";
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

function checkValues(setup: Setup, registers: Register[]): Outcome[] {
  const rule = "register-values";
  const { facts, board } = setup;
  const prescribed = prescribedFields(setup);
  if (prescribed.size === 0) return [skipped(rule, "no datasheet prescribes values to compare")];
  const free = freeFields(setup);
  const needed = {
    ...facts.roles.display_on,
    ...facts.roles.working,
    ...mountingOf(facts, board).needs,
  };
  const bound = registers.filter(({ symbol, reset }) => reset && !free.includes(symbol));
  const faults = bound.flatMap(({ symbol, instruction, reset, value = 0, writer }): Outcome[] => {
    const wanted = prescribed.get(symbol);
    if (value === reset!.value || (wanted && (value & wanted.mask) === wanted.value)) return [];
    // The values that light the glass are right, unless a step gives another such value.
    if (needed[symbol]?.includes(value) && !(wanted && needed[symbol].includes(wanted.value))) {
      return [];
    }
    const allowed = [...new Set([reset!.value, wanted?.value ?? reset!.value])];
    return [{
      rule,
      status: "fail",
      source: wanted?.source ?? reset!.source,
      expected: `${symbol} of ${instruction} at ${allowed.map(hex).join(" or ")}`,
      actual: hex(value),
      ...(typeof writer === "number" && { event: writer }),
      key: ["init"],
    }];
  });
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

/** Checks that the glass shows its picture now. */
export function checkLit(simulator: Simulator): Outcome {
  const { facts, board } = simulator.setup;
  const { problems } = simulator.glass();
  const { source } = mountingOf(facts, board);
  const outcome = { rule: "display-lit", source, expected: "a lit display" } as const;
  if (problems.length === 0) return { ...outcome, status: "pass", actual: "lit" };
  return { ...outcome, status: "fail", actual: problems.join("; "), key: ["init"] };
}

/** The simulated glass has no voltages, so the fields that make them are checked by themselves. */
function checkDrive({ facts, board }: Setup, registers: Register[]): Outcome[] {
  return rowsAt(facts.drive ?? [], board.supply).flatMap(({ needs = {}, forbids = {}, source }) =>
    registers.flatMap(({ symbol, value = 0, writer }): Outcome[] => {
      const values = needs[symbol] ?? forbids[symbol];
      if (values === undefined) return [];
      const isNeeded = symbol in needs;
      const list = values.map(hex).join(" or ");
      return [{
        rule: "display-lit",
        status: values.includes(value) === isNeeded ? "pass" : "fail",
        source,
        expected: `${symbol} ${
          isNeeded ? "at" : "not at"
        } ${list} for a supply of ${board.supply} V`,
        actual: hex(value),
        ...(typeof writer === "number" && { event: writer }),
        key: ["init"],
      }];
    })
  );
}

/** Checks the state that init leaves after a cold start. */
export function checkRegisters(simulator: Simulator): Outcome[] {
  const registers = simulator.registers();
  return [
    ...checkValues(simulator.setup, registers),
    checkWarmDefaults(registers),
    checkLit(simulator),
    ...checkDrive(simulator.setup, registers),
  ];
}
