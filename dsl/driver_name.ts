import { diagnostic, failure, type Result, resultOf } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { RESERVED_NAMES } from "./reserved_names.ts";
import { isDeviceName } from "./values/scalars.ts";

/**
 * The file stem and C prefix of a driver: `wanted` if it is safe in every target, or else one made
 * from the id. An id that is no name as it stands, such as `1602a` or `class`, gets `lcd_` in front.
 */
export function driverName(id: string, wanted?: string): Result<string> {
  if (wanted === undefined) {
    const name = id.replace(/[^a-z0-9]+/g, "_");
    return resultOf(whyNoName(name) === undefined ? name : `lcd_${name}`);
  }
  const cause = wanted.length > LIMITS.nameLength
    ? `it is over ${LIMITS.nameLength} characters long`
    : whyNoName(wanted);
  if (cause === undefined) return resultOf(wanted);
  return failure([diagnostic("bad-name", undefined, { name: wanted, cause })]);
}

function whyNoName(name: string): string | undefined {
  if (!/^[a-z][a-z0-9]*(_[a-z0-9]+)*$/i.test(name)) {
    return "it is not an identifier in every target";
  }
  if (isDeviceName(name)) return "Windows keeps that name for a device";
  // Case does not help, since many file systems ignore it and C macros are in capitals anyway.
  const claim = Object.entries(RESERVED_NAMES)
    .find(([_, words]) => words.split(/\s+/).includes(name.toLowerCase()));
  return claim && `it is ${claim[0]}`;
}
