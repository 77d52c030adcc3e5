/**
 * Schemas for single values. Each reads the text that the user wrote, since the YAML parser is
 * never allowed to guess a type. Their metadata tells editors what they will see instead.
 */
import { z } from "zod";
import { codePointName, hex } from "../figures.ts";
import { LIMITS } from "../limits.ts";
import { parseInteger, readingsOf } from "./parse_integer.ts";
import { reject } from "./reject.ts";

/** A schema that reads one YAML scalar. */
export type Scalar<T> = z.ZodType<T, string>;

/** Any scalar as it was written, for a later stage to read. */
export const rawScalar: Scalar<string> = z.string().meta({ type: ["string", "number", "boolean"] });

/** Makes a scalar schema. `read` returns the value, or the result of `reject`. */
export function scalar<T>(read: (text: string, context: z.RefinementCtx) => T): Scalar<T> {
  return rawScalar.transform(read);
}

/** Reads a whole number in any datasheet spelling, for schemas that go on to check more. */
export function readInteger(
  text: string,
  context: z.RefinementCtx,
  min: number,
  max: number,
): number {
  const value = parseInteger(text);
  if (value === undefined) {
    const readings = readingsOf(text);
    if (readings === undefined) return reject(context, "bad-number", { text });
    return reject(context, "ambiguous-number", { text, ...readings });
  }
  if (value >= min && value <= max) return value;
  const spell = /^-?\d+$/.test(text) || min < 0 ? String : hex;
  return reject(context, "out-of-range", { text, min: spell(min), max: spell(max) });
}

/** A whole number from `min` to `max`: 60, 0x3C, 3Ch, 0b0011_1100 or R3C. */
export function integer(min = 0, max = 0xFFFF_FFFF): Scalar<number> {
  return scalar((text, context) => readInteger(text, context, min, max))
    .meta({ type: ["integer", "string"], minimum: min, maximum: max });
}

/** One of a few words or numbers, whatever their case or spelling. */
export function oneOf<const T extends string | number>(...choices: T[]): Scalar<T> {
  return scalar((text, context) => {
    const wanted = text.toLowerCase();
    const match = choices.find((choice) =>
      typeof choice === "number" ? choice === parseInteger(text) : choice.toLowerCase() === wanted
    );
    return match ?? reject(context, "unknown-choice", { text, choices: choices.map(String) });
  }).meta({ enum: choices });
}

/** Reads true, on and yes, or false, off and no, in any case. */
export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|on|yes)$/i.test(text)) return true;
  return /^(false|off|no)$/i.test(text) ? false : undefined;
}

/** A switch. */
export const boolean: Scalar<boolean> = scalar((text, context) =>
  parseBoolean(text) ??
    reject(context, "unknown-choice", { text, choices: ["true", "false", "on", "off"] })
).meta({ type: ["boolean", "string"], examples: [true, false] });

/** Controls, halves of surrogate pairs, and the marks that reorder text on screen. */
export const UNSAFE_CHARACTER = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;

/** Text exactly as it was written, free of control characters. */
export function readText(text: string, context: z.RefinementCtx, limit: number): string {
  if (text.length > limit) {
    return reject(context, "over-limit", {
      found: `a text of ${text.length} characters`,
      limit: String(limit),
      remedy: "shorten the text",
    });
  }
  const unsafe = UNSAFE_CHARACTER.exec(text)?.[0];
  if (unsafe === undefined) return text;
  return reject(context, "unsafe-text", { codePoint: codePointName(unsafe) });
}

/** Joins what macOS saves in parts. Normalising all of it would turn an ohm sign into an omega. */
export function composed(written: string): string {
  return written.replace(/\P{M}\p{M}{1,8}|[\u1100-\u11FF]+/gu, (parts) => parts.normalize("NFC"));
}

/** Prose, folded into one line. Each output format must still escape it. */
export const text: Scalar<string> = scalar((written, context) => {
  const line = composed(written).replace(/\s+/g, " ").trim();
  if (line === "") return reject(context, "empty-value", { comment: false });
  return readText(line, context, LIMITS.textLength);
});

/** One character, in composed form. */
export const character: Scalar<string> = scalar((written, context) => {
  const bare = composed(written).replace(/[\uFE0E\uFE0F]$/, "");
  if ([...bare].length === 1) return readText(bare, context, 2);
  return reject(context, "invalid-value", {
    cause: `expected one character, found ${[...bare].length}`,
    remedy: 'write a single character in quotes, such as "?"',
  });
});

/** A catalog id, or a path relative to the file that holds it. */
export const reference: Scalar<string> = scalar((written, context) =>
  readText(written, context, LIMITS.textLength)
);

/** A spec's id, in lower case. It names an output folder, so it is safe on every file system. */
export const id: Scalar<string> = scalar((written, context) => {
  const cause = whyNoId(written);
  if (cause === undefined) return written.toLowerCase();
  return reject(context, "bad-id", { text: written, cause });
});

function whyNoId(written: string): string | undefined {
  if (written.length > LIMITS.nameLength) return `it is over ${LIMITS.nameLength} characters long`;
  if (!/^[a-z0-9]+([-_.]+[a-z0-9]+)*$/i.test(written) || written.includes("..")) {
    return "it is not safe as a folder's name";
  }
  return isDeviceName(written) ? "Windows keeps that name for a device" : undefined;
}

/** Whether Windows would take a file of this name for a device. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
}
