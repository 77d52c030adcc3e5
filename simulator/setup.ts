/** What a simulation is given: datasheet facts and a board, never a driver's plan. */
import { kindOf } from "../dsl/buses/bus_schema.ts";
import type { LedChip } from "../dsl/buses/led_chip.ts";
import type { Facts } from "../dsl/datasheet/facts.ts";
import type { TrafficRule } from "./monitor/rule_names.ts";
import type { ParallelPins, ReadCycle, WireEvent, WriteCycle } from "./wire_event.ts";

/** Which pins of a backpack's expander drive what, as bit numbers. */
export interface BackpackWiring {
  pins: {
    rs: number;
    e: number;
    data: number[];
    rw?: number;
    e2?: number;
    backlight?: number;
    /** Red, green and blue, in place of `backlight`. */
    colors?: number[];
  };
  backlightActiveLow: boolean;
}

/** A device on I2C, and what the host can send it. */
export interface I2cWiring {
  address: number;
  clockHz: number;
  maxTransfer: number;
}

/** How the host is wired to the module. */
export type BoardBus =
  | { kind: "parallel"; width: 4 | 8 }
  | { kind: "pcf8574" } & I2cWiring & BackpackWiring
  | { kind: "mcp23008" } & I2cWiring & BackpackWiring
  | { kind: "mcp23017" } & I2cWiring & BackpackWiring
  | { kind: "74hc595"; clockHz: number; mode: number } & BackpackWiring
  | { kind: "i2c"; ledChip?: LedChip } & I2cWiring
  | { kind: "spi"; clockHz: number; mode: number }
  | { kind: "spi3"; clockHz: number; mode: number }
  | { kind: "i8080"; width: 8 | 16 };

/** The glass, in cells or pixels. What is left out is 0, false or rgb. */
export interface Geometry {
  width: number;
  height: number;
  /** One row of cells that the chip drives as two lines. */
  split?: boolean;
  column_offset?: number;
  row_offset?: number;
  first_common?: number;
  mirror_x?: boolean;
  mirror_y?: boolean;
  inverted?: boolean;
  color_order?: "rgb" | "bgr";
  memory?: { width: number; height: number };
}

/** The hardware on the desk. */
export interface Board {
  /** In volts. */
  supply: number;
  geometry: Geometry;
  bus: BoardBus;
  /** Two controllers share the glass, the second on E2. */
  chips: 1 | 2;
  hasReset: boolean;
  hasBacklightPin: boolean;
  hasBusyPin?: boolean;
  /** The backlight is on while that pin is low. */
  lightsWhenLow?: boolean;
  /** The keys of `geometry` that the spec gives itself, rather than inherits. */
  ownKeys?: string[];
  /** Who makes the panel's voltage. Default: the chip. */
  panelSupply?: "internal" | "external";
  /** The glass lights though the chip makes no voltage, as a waiver may say. */
  lightsAnyway?: boolean;
  /**
   * The glass is wired and mounted as it is described, whatever is sent. That suits a capture. A
   * spec's own steps are instead taken to know the panel better than a generic description does.
   */
  isAsDescribed?: boolean;
}

/** A state that an earlier program left behind. `warmStates` tells which a module can be in. */
export type WarmState =
  | "running"
  | "8-bit"
  | "4-bit"
  | "half-byte"
  | "shifted"
  | "inside-cgram"
  | "extended-table"
  | "mid-command"
  | "asleep"
  | "standby"
  | "scrolled";

/** The speeds at which the simulated port runs. Each defaults to the board's, or the datasheet's. */
export interface PortTiming {
  clockHz?: number;
  spiMode?: number;
  writeCycle?: WriteCycle;
  fastWriteCycle?: WriteCycle;
  readCycle?: ReadCycle;
}

/** Everything that a simulation starts from. */
export interface Setup {
  facts: Facts;
  board: Board;
  /** Default: "cold". "unknown" suits a capture that begins late: it assumes a working display. */
  start?: "cold" | "unknown" | WarmState;
  /** Though the controller starts cold, its backpack or LED chip has been set up. */
  sideChipsWork?: boolean;
  /** When the power of a cold start came on. Default: 0, the start of the clock. */
  powerOnNs?: number;
  /** Seeds the memory that reset leaves undefined. */
  seed?: number;
  /** Multiplies execution times: 1.4 is a slow chip. `oscillatorRange` gives the datasheet's. */
  oscillator?: number;
  /** The busy flag, or the BUSY pin, always reads as set. */
  stuckBusy?: boolean;
  portTiming?: PortTiming;
  /** How far off a rule's measured times may be, as in a capture. Default: they are exact. */
  uncertaintyNs?: (rule: TrafficRule) => number;
  /** Rules whose violations are listed one by one, and not only the first of each kind. */
  apart?: string[];
  /** How many of the first events to keep. Default: all. */
  historyLimit?: number;
  /** Sees each wire event before the module does. Its arrays may be reused afterwards. */
  onWire?: (event: WireEvent) => void;
  /** Stands between a backpack's pins and the module, which sees what it hands to `pass`. */
  behindBackpack?: (pins: ParallelPins, pass: (pins: ParallelPins) => void) => void;
}

/** How many bits reach the chip at a time. */
export function chipWidth(bus: BoardBus): number {
  if ("width" in bus) return bus.width;
  return kindOf(bus).expander ? 4 : 8;
}

/** How the chips beside the controller start: from power-on, as any program left them, or at work. */
export function sideStart(
  { start = "cold", sideChipsWork }: Setup,
): "fresh" | "disturbed" | "working" {
  if (start === "cold") return sideChipsWork ? "working" : "fresh";
  return start === "unknown" || start === "running" ? "working" : "disturbed";
}

/** Whether a fact that may be limited to one kind of panel supply holds on a board. */
export function holdsOn(
  { panelSupply = "internal" }: Board,
  fact: { panel_supply?: string },
): boolean {
  return (fact.panel_supply ?? panelSupply) === panelSupply;
}
