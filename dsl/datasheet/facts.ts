import type { BitPattern } from "./bit_pattern.ts";
import type {
  ChipDatasheet,
  GlassFacts,
  InstructionFacts,
  ModuleDatasheet,
} from "./datasheet_schema.ts";

/** A chip's datasheet under that of the module, if there is one. It is plain data. */
export interface Facts extends ChipDatasheet {
  /** The printed name of the module whose datasheet was added. */
  module?: string;
  glass?: GlassFacts;
  /** These two hold beside the chip's, which protect the part and so are never replaced. */
  moduleSupply?: ModuleDatasheet["supply"];
  moduleDrive?: ModuleDatasheet["drive"];
  /** They stand in place of the chip's, as a board may adapt them. */
  moduleLevels?: ModuleDatasheet["levels"];
  /** A file that does not come with lcdgen is among them. */
  isOwn?: boolean;
}

/** Lays a module's facts over its chip's. Its figures replace the chip's, and its lists add. */
export function combineFacts(chip: ChipDatasheet, module?: ModuleDatasheet): Facts {
  if (module === undefined) return chip;
  return {
    ...chip,
    module: module.name,
    glass: module.glass,
    moduleSupply: module.supply,
    power_on: module.power_on ?? chip.power_on,
    reset: module.reset ?? chip.reset,
    execution: module.execution ?? chip.execution,
    oscillator: module.oscillator ?? chip.oscillator,
    moduleDrive: module.drive,
    moduleLevels: module.levels,
    wiring_notes: { ...chip.wiring_notes, ...module.wiring_notes },
    documents: [...module.documents, ...chip.documents],
    limits: [...chip.limits, ...module.limits],
    interlocks: [...chip.interlocks, ...module.interlocks],
    buses: { ...chip.buses, ...module.buses },
    gaps: [...chip.gaps, ...module.gaps],
    flows: [...chip.flows, ...module.flows],
    free: [...chip.free, ...module.free],
    errata: [...chip.errata, ...module.errata],
  };
}

/** The least and the greatest factor on execution times. Both are 1 where no range is stated. */
export function oscillatorRange({ oscillator }: Facts): { fastest: number; slowest: number } {
  if (oscillator === undefined) return { fastest: 1, slowest: 1 };
  const { min, typical, max } = oscillator;
  return { fastest: typical / max, slowest: typical / min };
}

/** The rows of a table that hold at a supply. Below the lowest rows, those are taken. */
export function rowsAt<Row extends { from: number }>(rows: readonly Row[], supply: number): Row[] {
  const levels = rows.map((row) => row.from);
  const level = Math.max(Math.min(...levels), ...levels.filter((from) => from <= supply));
  return rows.filter((row) => row.from === level);
}

/** The patterns of an instruction's code and of those parameters that have one. */
export function patternsOf({ code, parameters }: InstructionFacts): BitPattern[] {
  return typeof parameters === "number" ? [code] : [code, ...parameters];
}

/** The fields that an instruction writes. */
export function symbolsOf(instruction: InstructionFacts): string[] {
  const carried = patternsOf(instruction).flatMap(({ slices }) => slices.map((s) => s.symbol));
  return [...new Set([...carried, ...Object.keys(instruction.sets)])];
}

/** How many parameters an instruction takes at most. */
export function parameterCount({ parameters }: InstructionFacts): number {
  return typeof parameters === "number" ? parameters : parameters.length;
}

/** The fields that the simulator gives a meaning, because they change the picture. */
export function fieldsWithRoles({ roles, reverses }: Facts): Set<string> {
  const symbols = [...Object.values(roles), ...Object.values(reverses)].flatMap((role) => {
    return typeof role.symbol === "string" ? [role.symbol] : Object.keys(role);
  });
  return new Set(symbols);
}
