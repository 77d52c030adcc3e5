import { createHash } from "node:crypto";
import type { Mutant } from "../mutant.ts";

/** `size` mutants, taken from the groups in turn. The same seed gives the same ones. */
export function sample(groups: Mutant[][], size: number, seed: number): Mutant[] {
  const queues = groups.map((group) => {
    return shuffled(group, ({ module, part, label }) => [seed, module, part, label].join());
  });
  // The groups are shuffled too, or a small sample would always favour the first.
  return shuffled(queues, (queue) => [seed, queue[0]?.module, queue.at(-1)?.label].join())
    .flatMap((queue) => queue.slice(0, size).map((mutant, turn) => ({ mutant, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, size)
    .map(({ mutant }) => mutant);
}

function shuffled<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, rank: createHash("md5").update(keyOf(item)).digest().readUInt32BE() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
