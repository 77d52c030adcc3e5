import type { Plan } from "../../../compiler/plan/plan.ts";
import { flagsOf } from "../../shared/flags.ts";

/** A pin in the wiring struct of an SDK's port. */
export interface Signal {
  /** The struct's field, with the index of a data line: `rs`, `data[3]`. */
  field: string;
  /** The host need not drive it. */
  isOptional: boolean;
  note?: string;
}

/** The pins that a port drives itself. Those of the I2C or SPI unit come first, if it routes them. */
export function signalsOf(plan: Plan, routesUnit = false): Signal[] {
  const { bus } = plan;
  const flags = flagsOf(plan);
  const lines = Array.from({ length: "width" in bus ? bus.width : 0 }, (_, bit) => `data[${bit}]`);
  const light = `${plan.lightsWhenLow ? "low" : "high"} switches it on`;
  const select = flags.SYNC_BYTE
    ? "the display's select, printed as CS or RS, which is active high"
    : "register select, also printed as D/C or A0";
  const signals: (Signal | false | undefined)[] = [
    ...routesUnit && "address" in bus ? [required("sda"), required("scl")] : [],
    ...routesUnit && flags.SPI ? [required("sck"), required("mosi", "the unit's TX")] : [],
    flags.SPI && !flags.RS_PIN && required("cs", flags.BACKPACK ? "the latch" : undefined),
    (flags.SPI || flags.I8080) && flags.RS_PIN &&
    optional("cs", flags.SYNC_BYTE ? "give it no pin" : "if it has no pin, it must be tied low"),
    flags.RS_PIN && required("rs", select),
    flags.PARALLEL && flags.READS && required("rw"),
    flags.PARALLEL && required("e"),
    flags.PARALLEL && flags.TWO_CHIPS && required("e2"),
    flags.I8080 && required("wr", flags.WORD_READS ? undefined : "tie /RD to the supply"),
    flags.WORD_READS && required("rd"),
    ...lines.map((field) => required(field)),
    flags.RESET && (flags.EPAPER ? required("reset") : optional("reset")),
    flags.EPAPER && required("busy", "an input"),
    flags.BACKLIGHT_PIN && optional("backlight", light),
  ];
  return signals.filter((signal): signal is Signal => Boolean(signal));
}

function required(field: string, note?: string): Signal {
  return { field, isOptional: false, note };
}

function optional(field: string, note?: string): Signal {
  return { field, isOptional: true, note };
}
