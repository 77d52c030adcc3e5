import type { Call } from "../calls/script.ts";

/** A mark of its own for each refresh, and the wiping of the one before. */
function mark(index: number): Call[] {
  return [["fill_rect", 3 * index - 3, 9, 5, 4, 0], ["fill_rect", 3 * index, 9, 5, 4, 1], ["show"]];
}

/** More refreshes in a row than may be partial, deep sleep between them, and calls that are idle. */
export function epaperTour(mostPartials: number): Call[] {
  return [
    ["show"],
    ["show"],
    ...Array.from({ length: mostPartials + 2 }, (_, index) => mark(index)).flat(),
    ["sleep"],
    ["sleep"],
    ["show"],
    ...mark(1),
    ["sleep"],
    ["refresh"],
    ...mark(2),
    ["sleep"],
    ["resume"],
    ["sleep"],
    ...mark(3),
    ["init"],
    ...mark(4),
  ];
}

/** A full refresh, a partial one, and deep sleep. */
export function shortEpaperTour(): Call[] {
  return [...mark(0), ...mark(1), ["sleep"]];
}
