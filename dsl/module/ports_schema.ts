import { z } from "zod";
import { type Signal, signalOf, SIGNALS } from "../buses/signals.ts";
import { quote } from "../diagnostics/wording.ts";
import { reject } from "../values/reject.ts";
import { scalar } from "../values/scalars.ts";

/** The host's pin for each signal that it drives. */
type HostPins = Partial<Record<Signal, string>>;

const avrPin = scalar((text, context) => {
  if (/^P[A-L][0-7]$/i.test(text)) return text.toUpperCase();
  return reject(context, "invalid-value", {
    cause: `${quote(text)} is not an AVR pin`,
    remedy: "name its port and bit, such as PB4, rather than a board's pin number",
  });
});

function bySignal(written: Record<string, string>, context: z.RefinementCtx): HostPins {
  const pins: HostPins = {};
  for (const [printed, pin] of Object.entries(written)) {
    const signal = signalOf(printed);
    const other = Object.entries(pins).find(([_, taken]) => taken === pin)?.[0];
    if (signal === undefined) {
      reject(context, "unknown-key", { key: printed, choices: [...SIGNALS] }, [printed]);
    } else if (pins[signal] !== undefined) {
      reject(context, "duplicate-signal", { signal, pin, other: pins[signal] }, [printed]);
    } else if (other !== undefined) {
      reject(context, "pin-clash", { pin, signal, other }, [printed]);
    } else pins[signal] = pin;
  }
  return pins;
}

/** Settings of the ready ports that fix their pins when the driver is generated. */
export const portsSchema = z.strictObject({
  avr: z.strictObject({
    pins: z.record(z.string(), avrPin).transform(bySignal)
      .describe("Each signal with its pin of the microcontroller, such as `RS: PB4`."),
  }).optional().describe("Settings for `--port avr`."),
});
