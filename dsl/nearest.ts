/** The choice that `name` most likely misspells or abbreviates, if any is near enough. */
export function nearest(name: string, choices: readonly string[]): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, choice.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  if (best !== undefined || wanted.length < 3) return best;
  return choices.find((choice) => choice.toLowerCase().startsWith(wanted.slice(0, 12)));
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
