import type { Constant } from "../shared/constant.ts";

/** Board headers and programs often define these themselves, as in `LCD_WIDTH`. */
const COMMON_NAMES = ["WIDTH", "HEIGHT", "COLUMNS", "ROWS", "I2C_ADDRESS"];

/**
 * What precedes the header's constants. An earlier macro of the same name gives way if it has the
 * same value, however it is written. Otherwise the build stops, with the remedy.
 */
export function claimNames(constants: Constant[], prefix: string): string {
  const claimed = constants.filter(({ name }) => COMMON_NAMES.includes(name))
    .map(({ name, literal }) => ({ macro: prefix + name, literal }));
  return [
    "/* A board's header or the program may have these names too. */",
    ...claimed.flatMap(({ macro, literal }) => [
      `#if defined(${macro}) && ${macro} != ${literal}`,
      `#error "${macro} is ${literal} in this driver. Rename the other, or generate with another --name."`,
      "#endif",
    ]),
    ...claimed.map(({ macro }) => `#undef ${macro}`),
  ].join("\n");
}
