/** Part numbers of one series share about this many first characters. */
const PREFIX_LENGTH = 12;

/** The one choice that `name` most likely misspells or abbreviates, if there is such a one. */
export function nearest(name: string, choices: readonly string[]): string | undefined {
  const wanted = name.toLowerCase();
  const allowed = Math.max(1, Math.floor(wanted.length / 3));
  const [best, second] = choices
    .filter((choice) => Math.abs(choice.length - wanted.length) <= allowed)
    .map((choice) => ({ choice, distance: editDistance(wanted, choice.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  // A tie is no advice: `of` is as near to `on` as to `off`.
  if (best !== undefined && best.distance !== second?.distance) return best.choice;
  if (wanted.length < 3) return undefined;
  const prefix = wanted.slice(0, PREFIX_LENGTH);
  return choices.find((choice) => choice.toLowerCase().startsWith(prefix));
}

/** Counts insertions, deletions, replacements, and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 1; line <= from.length; line++) {
    const row = [line];
    for (let column = 1; column <= to.length; column++) {
      const replaced = above[column - 1]! + (from[line - 1] === to[column - 1] ? 0 : 1);
      const isSwap = from[line - 1] === to[column - 2] && from[line - 2] === to[column - 1];
      const swapped = isSwap ? twoAbove[column - 2]! + 1 : Infinity;
      row.push(Math.min(above[column]! + 1, row[column - 1]! + 1, replaced, swapped));
    }
    [twoAbove, above] = [above, row];
  }
  return above[to.length]!;
}
