import { z } from "zod";
import { isMarkedLow, type Signal, signalOf, SIGNALS } from "../buses/signals.ts";
import { quote } from "../diagnostics/wording.ts";
import { citation } from "../values/citation_schema.ts";
import { time } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { integer, oneOf, scalar, text } from "../values/scalars.ts";
import { type BoardPin, type McuId, MICROCONTROLLERS, pinName } from "./microcontrollers.ts";
import type { Pin } from "./pinout_schema.ts";

/** A signal of the display, and the microcontroller's pin that it is on. */
export interface BoardWire extends Pin {
  gpio: BoardPin;
}

const NOT_LOGIC: Signal[] = ["VSS", "VDD", "VCI", "VO", "VEE", "LED+", "LED-", "NC", "OTHER"];
const LOGIC = SIGNALS.filter((signal) => !NOT_LOGIC.includes(signal));

const boardPin = scalar((written, context): BoardPin => {
  const gpio = /^(?:GPIO|GP|IO|G)? ?(\d{1,3})$/i.exec(written)?.[1];
  if (gpio !== undefined) return Number(gpio);
  const [, port, bit] = /^(P[A-D])([0-2]?\d|3[01])$/.exec(written.toUpperCase()) ?? [];
  if (bit !== undefined) return port + bit.padStart(2, "0");
  return reject(context, "invalid-value", {
    cause: `${quote(written)} is not a pin of a microcontroller`,
    remedy: "give its GPIO number, such as 18, or on a SAMD51 its port and bit, such as PB20",
  });
});

const identifier = scalar((written, context) => {
  if (/^\w{1,64}$/.test(written)) return written;
  return reject(context, "invalid-value", {
    cause: `${quote(written)} is neither a number nor a name in C++`,
    remedy: "copy it from the board's variant.h",
  });
});

function wiresOf(written: Record<string, BoardPin>, context: z.RefinementCtx): BoardWire[] {
  const wires: BoardWire[] = [];
  for (const [label, gpio] of Object.entries(written)) {
    const signal = signalOf(label);
    const pin = pinName(gpio);
    const other = wires.find((wire) => wire.signal === signal)?.pin;
    if (signal === undefined || !LOGIC.includes(signal)) {
      reject(context, "unknown-key", { key: label, choices: LOGIC }, [label]);
    } else if (other !== undefined) {
      reject(context, "duplicate-signal", { signal, pin, other }, [label]);
    } else wires.push({ pin, gpio, signal, label, isMarkedLow: isMarkedLow(label) });
  }
  return wires;
}

/** The microcontroller board that a display is built into. */
export const boardSchema = z.strictObject({
  name: text.describe("The board's name, such as LilyGO T-Display."),
  mcu: oneOf(...Object.keys(MICROCONTROLLERS) as McuId[]).describe("Its microcontroller."),
  pins: z.record(z.string(), boardPin).transform(wiresOf)
    .describe("Each signal of the display with its pin, such as `SCL: 18`. It replaces `pinout`."),
  power: z.strictObject({
    pin: boardPin.describe("The pin that switches the supply."),
    active: oneOf("high", "low").prefault("high").describe("The level for on."),
    wait: time.prefault("0 ms").describe("How long the supply takes to rise."),
  }).optional().describe("A switch that must be on before the display starts."),
  deselect: z.array(boardPin).prefault([])
    .describe("The chip selects of other devices on the display's bus, which are held high."),
  rotation: integer(0, 3).prefault("0").describe("The rotation in which the board is upright."),
  unit: integer(0, 7).optional().describe("SAMD51: the SERCOM of the display's bus."),
  arduino: z.strictObject({
    bus: identifier.optional().describe("The object of the display's bus, such as SPI1."),
    pins: z.record(z.string(), identifier).prefault({})
      .describe("The name or number that a sketch has for each pin, such as `PB21: LCD_SS_PIN`."),
  }).optional().describe("SAMD51: what the board's Arduino variant calls the bus and the pins."),
  source: citation.optional(),
});

/** A board, as a spec describes it. */
export type BoardSpec = z.output<typeof boardSchema>;
