import { z } from "zod";
import { isMarkedLow, PRINTED_NAMES, type Signal, signalOf, SIGNALS } from "../buses/signals.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { quote } from "../diagnostics/wording.ts";
import { reject } from "../values/reject.ts";
import { scalar, text } from "../values/scalars.ts";

/** One pin of the module's connector. */
export interface Pin {
  pin: string;
  signal: Signal;
  /** The name that the datasheet prints. */
  label: string;
  note?: string;
  /** Its name has a mark for "active low". */
  isMarkedLow?: boolean;
}

const printedSignal = scalar((printed, context) => {
  const signal = signalOf(printed);
  const label = printed.replace(/\s+/g, " ").trim();
  if (signal !== undefined) return { signal, label, isMarkedLow: isMarkedLow(label) };
  return reject(context, "unknown-signal", {
    text: printed,
    match: nearest(printed, PRINTED_NAMES),
  });
}).meta({ examples: [...SIGNALS] });

const describedPin = z.strictObject({
  signal: printedSignal.describe("What the pin carries; `other` if the driver leaves it alone."),
  label: text.optional().describe("The name that the datasheet prints, where it differs."),
  note: text.optional().describe("A remark for the wiring table."),
}).transform(({ signal, label, note }) => ({
  ...signal,
  label: label ?? signal.label,
  note,
  isMarkedLow: signal.isMarkedLow || isMarkedLow(label ?? ""),
}));

/** Whether the connector's backlight switch is on when low. */
export function lightsWhenLow(pinout: Pin[]): boolean {
  return pinout.some(({ signal, isMarkedLow }) => signal === "BACKLIGHT" && isMarkedLow);
}

const pinName = scalar((name, context) => {
  if (/^([1-9]\d{0,2}|0|[A-Za-z][\w.+-]{0,15})$/.test(name)) return name;
  return reject(context, "invalid-value", {
    cause: `${quote(name)} cannot name a pin`,
    remedy: "give each pin a line of its own, with a number such as 4 or a name such as J1.4",
  });
});

/** A connector, written as a map from pin to signal. Numbered pins come out in rising order. */
export const pinoutSchema: z.ZodType<Pin[]> = z
  .record(pinName, z.union([printedSignal, describedPin]))
  .transform((pins) => Object.entries(pins).map(([pin, rest]) => ({ pin, ...rest })));
