/** Figures as datasheets print them. */

/** Such as "0x3C", in whole bytes. All targets read it too. */
export function hex(value: number): string {
  return paddedHex(value, 2);
}

/** As `hex`, with at least `digits` digits. */
export function paddedHex(value: number, digits: number): string {
  const text = value.toString(16).toUpperCase();
  return "0x" + text.padStart(Math.max(digits, text.length + text.length % 2), "0");
}

function scaled(value: number, units: string[]): string {
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${Number((value / 1000 ** step).toFixed(3))} ${units[step]}`;
}

/** Such as "1.52 ms". */
export function formatTime(ns: number): string {
  return scaled(ns, ["ns", "us", "ms", "s"]);
}

/** Such as "400 kHz". */
export function formatFrequency(hz: number): string {
  return scaled(hz, ["Hz", "kHz", "MHz"]);
}

/** Names a character in the way of the Unicode standard, such as U+001B. */
export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
