import type { Plan } from "../../../compiler/plan/plan.ts";
import { arduinoBus } from "./buses.ts";

/** A pin that a constructor takes. */
export interface PinArgument {
  /** The name of the parameter. */
  name: string;
  /** As in the wiring table. */
  signal: string;
  isData: boolean;
  /** The pin that the example sketch uses on an Uno. Absent for a signal that it ties. */
  unoPin?: number;
}

/** The Arduino number of bit 0, and the number of bits, for each of an Uno's ports. */
const UNO_PORTS: Record<string, [first: number, count: number]> = {
  D: [0, 8],
  B: [8, 6],
  C: [14, 6],
};

/** The pins of an Uno, with those that SPI, I2C and the serial port need at the end. */
const UNO_PINS = [2, 3, 4, 5, 6, 7, 8, 9, 14, 15, 16, 17, 10, 11, 12, 13, 18, 19, 0, 1];

/** The pins that a plan's class takes, in the constructor's order. */
export function pinsOf(plan: Plan): PinArgument[] {
  const { avrPins } = plan;
  const dataLines = Object.keys(avrPins).filter((signal) => signal.startsWith("DB"));
  const signals = [
    "CS",
    "RS",
    "RW",
    "WR",
    "RD",
    "E",
    "E2",
    ...dataLines,
    "RESET",
    "BUSY",
    "BACKLIGHT",
  ];
  const { takesChipSelect } = arduinoBus(plan);
  const taken = Object.values(avrPins).map(unoPinOf);
  const free = UNO_PINS.filter((pin) => !taken.includes(pin));
  return signals.filter((signal) => signal in avrPins || (signal === "CS" && takesChipSelect))
    .map((signal) => {
      const avrPin = avrPins[signal];
      return {
        name: signal.replace(/^E/, "enable").replace(/^DB/, "d").toLowerCase(),
        signal,
        isData: dataLines.includes(signal),
        unoPin: avrPin === undefined ? undefined : unoPinOf(avrPin) ?? free.shift(),
      };
    });
}

function unoPinOf(avrPin: string): number | undefined {
  const [first = 0, count = 0] = UNO_PORTS[avrPin.charAt(1)] ?? [];
  const bit = Number(avrPin.charAt(2));
  return bit < count ? first + bit : undefined;
}
