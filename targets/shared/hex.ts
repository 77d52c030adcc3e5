/** A number as all three targets spell it in hexadecimal, padded to whole bytes. */
export function hex(value: number, digits = 2): string {
  const text = value.toString(16).toUpperCase();
  return "0x" + text.padStart(Math.max(digits, text.length + text.length % 2), "0");
}
