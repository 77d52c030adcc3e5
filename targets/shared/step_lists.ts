/** A plan's sequences, with each run of steps that several have written once. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Step } from "../../compiler/plan/sequence.ts";
import { sequencesOf } from "./routines.ts";

/** A sequence, or a part that sequences share. */
export interface StepList {
  name: string;
  /** A list among them stands for its own entries. */
  entries: (Step | StepList)[];
  /** Another list has it as an entry. */
  isShared: boolean;
}

type Entry = StepList["entries"][number];

/** Where some entries stand. */
interface Place {
  list: StepList;
  start: number;
}

/** A run of entries that two lists have. */
interface Repeat {
  places: [Place, Place];
  length: number;
}

/** Fewer steps are quicker to read again than to look up. */
const FEWEST_STEPS = 3;

/** The sequences, with nothing shared. */
export function plainListsOf(plan: Plan): StepList[] {
  return sequencesOf(plan).map(([name, steps]) => ({
    name,
    entries: counted(steps),
    isShared: false,
  }));
}

/** Makes one step of equal ones in a row, such as "no operation, 6 times". */
function counted(steps: Step[]): Step[] {
  const runs: Step[][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]!) === keyOf(step)) run.push(step);
    else runs.push([step]);
  }
  return runs.map((run) => {
    const [first] = run as [Step];
    const actions = run.flatMap((step) => step.actions);
    return run.length === 1
      ? first
      : { ...first, actions, meaning: `${first.meaning}, ${run.length} times` };
  });
}

/** The sequences and their shared parts. Each list stands after those that it holds. */
export function stepListsOf(plan: Plan): StepList[] {
  const sequences = plainListsOf(plan);
  const lists = [...sequences];
  for (let repeat; (repeat = longestRepeat(lists));) {
    const { places, length } = repeat;
    const [{ list: owner, start }] = places;
    const entries = owner.entries.slice(start, start + length);
    const shared = wholeOf(repeat) ??
      { name: partName(owner, entries, lists), entries, isShared: true };
    shared.isShared = true;
    if (!lists.includes(shared)) lists.push(shared);
    for (const { list, start } of places) {
      if (list !== shared) list.entries.splice(start, length, shared);
    }
  }
  return [...new Set(sequences.flatMap(afterItsParts))];
}

/** The longest run of entries that two lists have. Of equals, one that is a whole list. */
function longestRepeat(lists: StepList[]): Repeat | undefined {
  const keys = new Map(lists.map((list) => [list, list.entries.map(keyOf)]));
  const earlier = new Map<string, Place[]>();
  let longest: Repeat | undefined;
  for (const [list, own] of keys) {
    for (const [start, key] of own.entries()) {
      for (const place of earlier.get(key) ?? []) {
        const other = keys.get(place.list)!;
        if (start > 0 && own[start - 1] === other[place.start - 1]) continue;
        let length = 1;
        while (start + length < own.length && own[start + length] === other[place.start + length]) {
          length++;
        }
        if (length < (longest?.length ?? FEWEST_STEPS)) continue;
        const repeat: Repeat = { places: [place, { list, start }], length };
        if (length !== longest?.length || !wholeOf(longest) && wholeOf(repeat)) longest = repeat;
      }
    }
    for (const [start, key] of own.entries()) {
      if (!earlier.has(key)) earlier.set(key, []);
      earlier.get(key)!.push({ list, start });
    }
  }
  return longest;
}

function wholeOf({ places, length }: Repeat): StepList | undefined {
  return places.find(({ list }) => list.entries.length === length)?.list;
}

/** False for a list that stands for its entries. */
export function isStep(entry: Entry): entry is Step {
  return "actions" in entry;
}

function keyOf(entry: Entry): string {
  return isStep(entry) ? JSON.stringify([entry.actions, entry.meaning, entry.source]) : entry.name;
}

/** After the spec's sequence that it comes from, or else its owner: `shared_init_steps`, then `_2`. */
function partName(owner: StepList, entries: Entry[], lists: StepList[]): string {
  const [written = "", ...others] = new Set(
    entries.map((entry) => isStep(entry) ? entry.sequence : ""),
  );
  const stem = others.length === 0 && /^[a-z]+(_[a-z]+)*$/.test(written)
    ? `shared_${written}_steps`
    : `shared_${owner.name.replace(/^shared_|_\d+$/g, "")}`;
  const count = lists.filter(({ name }) => name.replace(/_\d+$/, "") === stem).length;
  return count === 0 ? stem : `${stem}_${count + 1}`;
}

function afterItsParts(list: StepList): StepList[] {
  return [...list.entries.flatMap((entry) => isStep(entry) ? [] : afterItsParts(entry)), list];
}

/**
 * For each entry, the line that names its source, unless the step before it has the same. The
 * driver's first comment says what the reconstructed steps rest on.
 */
export function sourceLines({ entries }: StepList): (string | undefined)[] {
  const sources = entries.map((entry) => {
    const source = isStep(entry) ? entry.source : undefined;
    return source?.standing === "reconstructed" ? "reconstructed" : source?.text;
  });
  return sources.map((source, at) => {
    const isNew = isStep(entries[at]!) && source !== sources[at - 1];
    return isNew ? `Source: ${source ?? "the spec"}` : undefined;
  });
}
