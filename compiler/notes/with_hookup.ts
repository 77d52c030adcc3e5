import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Signal } from "../../dsl/buses/signals.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Hookup } from "../plan/hookup.ts";
import type { Plan } from "../plan/plan.ts";
import { hostPins, listPins } from "../wiring/host_pins.ts";
import { inertStrings } from "./inert_text.ts";
import { cited, describeLevels, type DisplaySide, fitHost, levelsOf } from "./logic_levels.ts";

/** For any I2C bus, unless a datasheet file has its own `pull_ups` note. */
const PULL_UPS = "SDA and SCL each need a pull-up resistor. The module or the host may have them.";

/** The plan, with the logic levels and wiring notes that follow from the module's facts. */
export function withHookup(plan: Plan, module: Module, facts: Facts | undefined): Plan {
  const { supply, bus, features, pinout } = module;
  const pins = hostPins(module);
  const read = pins.filter(({ signal }) => features.reads && isDataLine(signal));
  const rw = pinout.find(({ signal }) => signal === "RW");
  const display: DisplaySide = {
    supply,
    levels: levelsOf(facts, supply, kindOf(bus).expander?.name),
    inputs: listPins(pins),
    outputs: read.length > 0 ? listPins(read) : undefined,
    groundedRw: bus.kind === "parallel" && !features.reads ? rw?.label : undefined,
    isPulledUp: "address" in bus,
  };
  const hookup: Hookup = {
    levels: describeLevels(display),
    hosts: { 3.3: fitHost(display, 3.3), 5: fitHost(display, 5) },
    notes: notesOf(module, facts, display),
  };
  return { ...plan, hookup: inertStrings(hookup) };
}

function isDataLine(signal: Signal): boolean {
  return signal.startsWith("DB");
}

function notesOf({ bus }: Module, facts: Facts | undefined, display: DisplaySide): string[] {
  const notes = Object.entries(facts?.wiring_notes ?? {})
    .filter(([_, { buses }]) => buses?.includes(bus.kind) ?? true);
  const lacksPullUps = display.isPulledUp && !notes.some(([name]) => name === "pull_ups");
  return [
    ...notes.map(([_, note]) => cited(note.text, note.source)),
    ...lacksPullUps ? [PULL_UPS] : [],
  ];
}
