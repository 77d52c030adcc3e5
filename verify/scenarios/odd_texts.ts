/**
 * UTF-8 at the edges of each length, and the ways in which it can be malformed. Each is short, so
 * that it fits the smallest glass.
 */
export const ODD_TEXTS: number[][] = [
  [0xe0, 0x82, 0xb0, 0xc1, 0x81], // "°" and "A" in forms that are too long
  [0xb0, 0xc2, 0x41, 0xe2, 0x86], // a lone continuation, and two sequences that break off
  [0xe2, 0x86, 0x92, 0xe0, 0xa0, 0x80, 0x41], // "→", and the first character of three bytes
  [0xf0, 0x80, 0x82, 0xb0, 0xdf, 0xbf, 0x41], // "°" in four bytes, and the last of two
];
