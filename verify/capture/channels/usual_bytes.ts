/**
 * How usual each byte is in the traffic of a character display. These are rough weights, not
 * facts: they only rank the orders in which the data lines might be wired.
 */

type Weights = [codes: number[], each: number][];

function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, at) => first + at * step);
}

function codesOf(text: string): number[] {
  return [...text].map((character) => character.charCodeAt(0));
}

/** A later row goes before an earlier one. */
const INSTRUCTIONS: Weights = [
  [range(0x00, 0xFF), 0.2],
  [[...range(0x80, 0xA7), ...range(0xC0, 0xE7)], 2],
  [[0x04, 0x05, 0x07, 0x0D, 0x24, 0x2C, 0x34, 0x39, 0x3C, ...range(0x40, 0x78, 8)], 5],
  [[0x02, 0x0E, 0x0F, 0x10, 0x14, 0x18, 0x1C, 0x20, 0x90, 0x94, 0xD0, 0xD4], 15],
  [[0x08, 0x30, 0x40], 30],
  [[0x01, 0x06, 0x0C, 0x28, 0x38, 0x80, 0xC0], 70],
];

const DATA: Weights = [
  [range(0x00, 0xFF), 0.8],
  [range(0x00, 0x7E), 1.6],
  [[0x00, 0x04, 0x0A, 0x0E, 0x11, 0x1F, 0xDF, 0xFF, ...codesOf("!,-/%=")], 4],
  [codesOf("ABCDEFGHILMNOPRSTUVWbfgkvwy"), 7],
  [codesOf("23456789.:cdhmpu"), 14],
  [codesOf("01aeilnorst"), 32],
  [codesOf(" "), 110],
];

/** The logarithm of how much more often a byte comes than it would by chance. */
function oddsOf(weights: Weights): Float64Array {
  const table = new Float64Array(256);
  for (const [codes, each] of weights) for (const code of codes) table[code] = each;
  const total = table.reduce((sum, weight) => sum + weight);
  return table.map((weight) => Math.log(256 * weight / total));
}

/** Those odds with RS low, and with RS high. */
export const BYTE_ODDS = [oddsOf(INSTRUCTIONS), oddsOf(DATA)] as const;
