import { hexAt } from "./shapes.ts";

export function pixelAt(rows: string[], x: number, y: number): number {
  return hexAt(rows[y]!, x, 1);
}
