import type { Target } from "../../../targets/target.ts";
import type { Mutant } from "../mutant.ts";
import type { Original } from "../original.ts";
import { codeMutants } from "./code_mutants.ts";
import { insertionMutants } from "./insertion_mutants.ts";
import { sample } from "./sample.ts";
import { specMutants } from "./spec_mutants.ts";

/** How many mutants of each module are tried. */
export interface Choice {
  seed: number;
  /** Of the two specs together. By default, all. */
  specs?: number;
  /** Of each target's code. */
  code: number;
  targets: readonly Target[];
}

/** The mutants that a run tries, module by module. */
export function chooseMutants(originals: Original[], choice: Choice): Mutant[] {
  const { seed, specs, code, targets } = choice;
  return originals.flatMap((original) => {
    const { module, files } = original.job;
    const own = shareOf(original, originals);
    return [
      ...specs === undefined ? own : sample([own], specs, seed),
      ...targets.flatMap((target) => {
        return sample(codeMutants(module.id, target, files[target] ?? []), code, seed);
      }),
    ];
  });
}

/**
 * Modules with one controller on one kind of bus take that controller's mutants in turn. All its
 * modules take the insertions in turn.
 */
function shareOf(original: Original, all: Original[]): Mutant[] {
  const { controller, bus } = original.job.plan;
  const onChip = all.filter(({ job: { plan } }) => plan.controller === controller);
  const onBus = onChip.filter(({ job: { plan } }) => plan.bus.kind === bus.kind);
  const share = (mutants: Mutant[], peers: Original[]): Mutant[] => {
    return mutants.filter((_, index) => peers[index % peers.length] === original);
  };
  return [
    ...specMutants(original, "module"),
    ...share(specMutants(original, "controller"), onBus),
    ...share(insertionMutants(original), onChip),
  ];
}
