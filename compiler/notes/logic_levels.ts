/** Holds a display's logic levels against a host's. */
import type { Citation } from "../../dsl/citation.ts";
import { type Facts, rowsAt } from "../../dsl/datasheet/facts.ts";
import type { Level, LevelFacts } from "../../dsl/datasheet/wiring_schema.ts";
import type { HostFit } from "../plan/hookup.ts";

/** The display's side of the wires. Pins are lists in words. */
export interface DisplaySide {
  supply: number;
  /** Absent when no datasheet gives them. */
  levels?: Levels;
  /** The pins that the host drives. */
  inputs: string;
  /** Those that the display drives too, when it is read. */
  outputs?: string;
  /** The pin that would start a read, where the wiring table grounds it. */
  groundedRw?: string;
  /** The bus is I2C, whose high level is that of its pull-ups. */
  isPulledUp: boolean;
}

interface Levels {
  /** The part that they were printed for. */
  owner: string;
  isBareChip: boolean;
  inputHigh: number;
  inputMax: number;
  outputHigh?: number;
  source: Citation;
}

/** Behind a backpack, the host meets only the expander. */
const EXPANDERS: Record<string, LevelFacts> = {
  PCF8574: expanderLevels(0.7, 0.5, "NXP PCF8574, Rev. 5, p.16"),
  MCP23008: expanderLevels(0.8, 0.6, "MCP23008, DS20001919G, pp.21-22"),
  MCP23017: expanderLevels(0.8, 0.6, "MCP23017, DS20001952C, pp.3-4"),
  "74HC595": expanderLevels(0.7, 0, "Diodes 74HC595, pp.4-5"),
};

/** A high needs `share` of the supply, and an input may go `above` it by so many volts. */
function expanderLevels(share: number, above: number, text: string): LevelFacts {
  return {
    from: 0,
    input_high: { share, volts: 0 },
    input_max: { share: 1, volts: above },
    source: { standing: "chip", text },
  };
}

/** How far a host's input is taken to tolerate a voltage above its supply. */
const HOST_MARGIN_VOLTS = 0.3;

/** The levels that the host meets: the backpack's, the module's, or else the chip's. */
export function levelsOf(
  facts: Facts | undefined,
  supply: number,
  expander: string | undefined,
): Levels | undefined {
  if (expander) return resolve(EXPANDERS[expander]!, supply, expander, true);
  if (facts === undefined) return undefined;
  const [row] = rowsAt(facts.moduleLevels ?? facts.levels ?? [], supply);
  const module = facts.moduleLevels && facts.module;
  return row && resolve(row, supply, module ?? facts.name, module === undefined);
}

function resolve(row: LevelFacts, supply: number, owner: string, isBareChip: boolean): Levels {
  const voltsOf = ({ share, volts }: Level): number => rounded(share * supply + volts);
  return {
    owner,
    isBareChip,
    inputHigh: voltsOf(row.input_high),
    inputMax: voltsOf(row.input_max),
    outputHigh: row.output_high && voltsOf(row.output_high),
    source: row.source,
  };
}

function rounded(volts: number): number {
  return Math.round(volts * 1000) / 1000;
}

/** A sentence that ends with its source. */
export function cited(sentence: string, { standing, text }: Citation): string {
  const source = standing === "reconstructed" ? `reconstructed from ${text}` : text;
  return `${sentence.replace(/\.$/, "")} (${source}).`;
}

/** The display's own levels in words. */
export function describeLevels({ supply, levels }: DisplaySide): string {
  if (levels === undefined) {
    return "Logic levels were not checked, as no datasheet file gives them.";
  }
  const { owner, isBareChip, inputHigh, inputMax, source } = levels;
  const figures = cited(
    `On a supply of ${supply} V, an input of the ${owner} is high from ${inputHigh} V, and ` +
      `tolerates ${inputMax} V at most`,
    source,
  );
  return isBareChip
    ? `${figures} That is the bare chip. Whether your board adapts the levels is not known.`
    : figures;
}

/** What must stand between the display and a host whose logic has `host` volts. */
export function fitHost(display: DisplaySide, host: number): HostFit {
  const shifting = inputFault(display, host);
  const faults = [shifting, outputFault(display, host, shifting !== undefined)]
    .filter((fault) => fault !== undefined);
  if (faults.length > 0) return { needsCare: true, advice: faults.join(" ") };
  const { supply, levels, inputs, groundedRw, isPulledUp } = display;
  const advice = levels === undefined
    ? `The levels of ${inputs} were not checked.`
    : `${inputs} connect directly${isPulledUp ? `, with the pull-ups to ${host} V` : ""}.`;
  const reminder = groundedRw !== undefined && overdrives(supply, host)
    ? ` Keep ${groundedRw} at ground, as a read would put ${supply} V on the host's pins.`
    : "";
  return { needsCare: false, advice: advice + reminder };
}

function overdrives(supply: number, host: number): boolean {
  return supply > rounded(host + HOST_MARGIN_VOLTS);
}

/** What is wrong with the host's high level at the display. */
function inputFault(display: DisplaySide, host: number): string | undefined {
  const { supply, levels, inputs, outputs, isPulledUp } = display;
  const shifter = `${isPulledUp || outputs ? "a two-way" : "a"} level shifter on ${inputs}`;
  if (levels === undefined) {
    return supply === host ? undefined : "The levels were not checked, and the display's " +
      `${supply} V is not the host's ${host} V. It may need ${shifter}.`;
  }
  if (host > levels.inputMax) {
    return `Put ${shifter}. The display tolerates ${levels.inputMax} V at most, so ${host} V may ` +
      "damage it.";
  }
  if (host < levels.inputHigh) {
    return `Put ${shifter}. The display needs ${levels.inputHigh} V for a high, and ${host} V is ` +
      "too low.";
  }
  return undefined;
}

/** What is wrong with the display's high level at the host. */
function outputFault(display: DisplaySide, host: number, isShifted: boolean): string | undefined {
  const { supply, levels, outputs, isPulledUp } = display;
  const harm = `may damage a ${host} V host`;
  if (!overdrives(supply, host)) {
    if (outputs === undefined || supply >= host || isShifted) return undefined;
    const high = levels?.outputHigh === undefined
      ? "is not known"
      : `may be as low as ${levels.outputHigh} V`;
    return `In a read, the high level of ${outputs} ${high}. Check that the host takes it as high.`;
  }
  if (isPulledUp) {
    return isShifted
      ? `Pull-ups to ${supply} V on the host's side ${harm}.`
      : `Pull SDA and SCL up to ${host} V only. Pull-ups to ${supply} V ${harm}: if the module ` +
        "has them, remove them or add a two-way level shifter.";
  }
  if (outputs === undefined) return undefined;
  const reason = `A read puts ${supply} V on ${outputs}, which ${harm}.`;
  return isShifted ? reason : `${reason} Put a two-way level shifter on those pins.`;
}
