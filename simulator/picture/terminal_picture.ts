import type { Dots } from "./dots_of.ts";
import { channelsOf } from "./looks.ts";

/** What the terminal can show. */
export interface TerminalStyle {
  color: boolean;
  columns: number;
}

const HALF_BLOCKS = " ▀▄█";
const BRAILLE = 0x2800;
/** Where each bit of a Braille character lies. */
const BRAILLE_DOTS = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]] as const;
const FRAME_COLUMNS = 2;

/** One character, with the colours of its ink and its ground. */
type Cell = { text: string; ink: number; ground: number };

/**
 * Draws every dot, in a frame: in half blocks, or in Braille where those would be too wide. What is
 * too wide even then goes in strips, one below the other.
 */
export function terminalPicture(dots: Dots, { color, columns }: TerminalStyle): string {
  const room = Math.max(1, columns - FRAME_COLUMNS);
  const [across, down] = dots.width <= room ? [1, 2] as const : [2, 4] as const;
  const width = Math.ceil(dots.width / across);
  const rows = Array.from({ length: Math.ceil(dots.height / down) }, (_, row) => {
    return Array.from({ length: width }, (_, column) => {
      const [x, y] = [column * across, row * down];
      return across === 1 ? halfBlock(dots, x, y, color) : braille(dots, x, y);
    });
  });
  const lines: string[] = [];
  for (let left = 0; left < width; left += room) {
    const rule = "─".repeat(Math.min(room, width - left));
    const strip = rows.map((row) => `│${spell(row.slice(left, left + room), color)}│`);
    lines.push(`┌${rule}┐`, ...strip, `└${rule}┘`);
  }
  return lines.join("\n");
}

function halfBlock(dots: Dots, x: number, y: number, color: boolean): Cell {
  const [upper, lower] = [y * dots.width + x, (y + 1) * dots.width + x];
  const shape = (dots.marked[upper] ? 1 : 0) + (dots.marked[lower] ? 2 : 0);
  const ground = dots.colors[lower] ?? dots.background;
  return { text: color ? "▀" : HALF_BLOCKS[shape]!, ink: dots.colors[upper]!, ground };
}

function braille(dots: Dots, left: number, top: number): Cell {
  let [shape, ink] = [0, dots.background];
  BRAILLE_DOTS.forEach(([x, y], bit) => {
    const index = (top + y) * dots.width + left + x;
    if (left + x >= dots.width || !dots.marked[index]) return;
    shape |= 1 << bit;
    ink = dots.colors[index]!;
  });
  return { text: String.fromCharCode(BRAILLE + shape), ink, ground: dots.background };
}

function spell(cells: Cell[], color: boolean): string {
  if (!color) return cells.map(({ text }) => text).join("");
  const painted = cells.map(({ text, ink, ground }, index) => {
    const before = cells[index - 1];
    if (before?.ink === ink && before.ground === ground) return text;
    return `\x1B[38;2;${channelsOf(ink).join(";")};48;2;${channelsOf(ground).join(";")}m${text}`;
  });
  return `${painted.join("")}\x1B[0m`;
}
