import type { Module } from "../../dsl/load_module.ts";

/** With no ROM named, a driver may count on printable ASCII, but for `\` and `~`. */
const COMMON = Array.from({ length: 0x7e - 0x20 }, (_, index) => 0x20 + index)
  .map((code): [string, number] => [String.fromCharCode(code), code])
  .filter(([character]) => character !== "\\");

/** Each character of a module's ROM with its code, in the order of the ROM spec. */
export function romCharacters({ rom }: Module): [character: string, code: number][] {
  if (!rom) return COMMON;
  return rom.value.characters.flatMap(({ code, text }) => {
    return [...text].map((character, index): [string, number] => [character, code + index]);
  });
}
