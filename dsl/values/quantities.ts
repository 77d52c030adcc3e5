/** Schemas for values that have a unit. */
import { LIMITS } from "../limits.ts";
import { reject } from "./reject.ts";
import { type Scalar, scalar } from "./scalars.ts";

interface Quantity {
  name: string;
  example: string;
  /** Each unit in lower case, as a power of ten of the result's unit. */
  units: Map<string, number>;
  /** What a number without a unit may have meant. */
  readings: (value: number) => string[];
  range: { min: number; max: number; minText: string; maxText: string };
  round?: (value: number) => number;
}

function quantity({ name, example, units, readings, range, round }: Quantity): Scalar<number> {
  return scalar((text, context) => {
    // Compatibility form folds the micro sign, no-break spaces and full-width letters.
    const plain = text.normalize("NFKC").trim().toLowerCase().replaceAll("μ", "u");
    const [, digits = "", unit = ""] = /^([-+]?[\d.,]*) *(.*)$/s.exec(plain) ?? [];
    const exponent = units.get(unit);
    if (/^\d+,\d+$/.test(digits) && exponent !== undefined) {
      const spellings = [text.replace(",", "."), text.replace(",", "")];
      const cause = "a comma may mark decimals or thousands";
      return reject(context, "ambiguous-number", { text, cause, spellings });
    }
    // Shifting the exponent in text keeps 1.53 ms at exactly 1530000 ns.
    const value = Number(`${digits}e${exponent ?? 0}`);
    if (!Number.isNaN(value) && unit === "") {
      return reject(context, "missing-unit", { text, quantity: name, spellings: readings(value) });
    }
    if (Number.isNaN(value) || exponent === undefined) {
      return reject(context, "bad-quantity", { text, quantity: name, example });
    }
    if (value >= range.min && value <= range.max) return round?.(value) ?? value;
    return reject(context, "out-of-range", { text, min: range.minText, max: range.maxText });
  }).meta({ type: "string", pattern: "^\\+?[0-9.]+\\s*[^0-9.,\\s]+$", examples: [example] });
}

/** A time in whole nanoseconds, rounded up. */
export const time: Scalar<number> = quantity({
  name: "time",
  example: "39 us",
  units: new Map(
    Object.entries({ ns: 0, nsec: 0, us: 3, usec: 3, ms: 6, msec: 6, s: 9, sec: 9 }),
  ),
  readings: (value) => [`${value} us`, `${value} ms`],
  range: { min: 0, max: LIMITS.waitNs, minText: "0 ns", maxText: `${LIMITS.waitNs / 1e9} s` },
  round: Math.ceil,
});

/** A frequency in whole hertz, rounded up. */
export const frequency: Scalar<number> = quantity({
  name: "frequency",
  example: "400 kHz",
  units: new Map(Object.entries({ hz: 0, khz: 3, mhz: 6 })),
  readings: (value) => value >= 10_000 ? [`${value} Hz`] : [`${value} kHz`, `${value} MHz`],
  range: { min: 1, max: 1e9, minText: "1 Hz", maxText: "1000 MHz" },
  round: Math.ceil,
});

/** A voltage in volts. */
export const voltage: Scalar<number> = quantity({
  name: "voltage",
  example: "3.3 V",
  units: new Map(Object.entries({ mv: -3, v: 0 })),
  readings: (value) => [`${value} V`],
  range: { min: 0, max: 50, minText: "0 V", maxText: "50 V" },
});

/** A percentage as a fraction: 40% is 0.4. */
export const percent: Scalar<number> = quantity({
  name: "percentage",
  example: "40%",
  units: new Map([["%", -2]]),
  readings: (value) => [`${value < 1 ? Math.round(value * 100) : value}%`],
  range: { min: 0, max: 10, minText: "0%", maxText: "1000%" },
});
