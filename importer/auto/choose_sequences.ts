/** Picks the init code among the tables and functions of a file. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { ImportContext } from "../context.ts";
import type { Pair } from "../glass/windows.ts";
import { wordsOf } from "../program/call_names.ts";
import { choicesOf, chooseTables } from "../sources/choose_tables.ts";
import type { Sequence } from "./find_sequences.ts";
import { groupBy } from "./group_by.ts";
import { isInitName } from "./read_calls.ts";

/** The names of tables that run after init, if at all. */
const LATER = /power_?(save|down)|flip|sleep|off/i;
const LONGEST_TABLE = 400;

/** The sequences that the user names, or else the one that sets the display up. */
export function chooseSequences(
  all: Sequence[],
  { chip, size }: { chip: string; size: Pair },
  context: ImportContext,
): Sequence[] {
  const { options } = context;
  if (options.tables !== undefined) {
    return chooseTables(all, options).map((one) => asItIsUsed(one, all, context));
  }
  // A header's tables, such as fonts, do not make the user choose.
  const own = all.filter(({ location }) => location.file === options.source);
  const likely = narrowed(
    narrowed(
      narrowed(own.length > 0 ? own : all, isLikely),
      (one) => isLikely(one) && !isPicture(one),
    ),
    (one) => !isForOtherGlass(one, size),
  );
  const isForChip = ({ name, owner }: Sequence): boolean =>
    `${owner} ${name}`.toLowerCase().includes(chip.toLowerCase());
  const usual = likely.filter((one) =>
    !likely.some((other) => isVariantOf(one, other) && isForChip(one) === isForChip(other))
  );
  const outer = usual.filter((one) => !usual.some((other) => isReplacedBy(one, other)));
  const heaviest = Math.max(...outer.map(weightOf));
  // Among the tables for many chips, the chip's own may be a short one.
  const large = outer.filter((one) =>
    weightOf(one) * 2 > heaviest || weightOf(one) === heaviest ||
    !one.isFunction && isForChip(one) && isWhole(one) && one.split.isLit
  );
  const runsInit = ({ uses }: Sequence): boolean =>
    likely.some(({ identity, name, isFunction }) =>
      isFunction && uses.has(identity) && /init/i.test(name)
    );
  const rivals = withoutTwins(narrowed(large, isSetUp));
  const isNamed = ({ isFunction, name }: Sequence): boolean => !isFunction || isInitName(name);
  const named = narrowed(rivals, rivals.some(isNamed) ? isNamed : runsInit);
  const isUsed = ({ identity }: Sequence): boolean => all.some(({ uses }) => uses.has(identity));
  const best = narrowed(narrowed(named, isForChip), (one) => one.isFunction || isUsed(one));
  // Why the init function cannot be read says more than a choice among scraps.
  const unread = best.some(isWhole) ? [] : own.filter(isUnreadInit).slice(0, 1);
  const [chosen] = chooseTables(unread.length > 0 ? unread : best, options) as [Sequence];
  context.warnings.push(...leftOut(chosen, likely));
  return [chosen];
}

function narrowed(sequences: Sequence[], isKept: (one: Sequence) => boolean): Sequence[] {
  return sequences.some(isKept) ? sequences.filter(isKept) : sequences;
}

function isLikely({ split: { fault, weight, fit }, name, isFunction }: Sequence): boolean {
  if (fault === undefined) return weight > 0 && (isFunction || fit > 0);
  return weight > 2 || (!isFunction && isInitName(name));
}

/** A class such as `OLED_96X96` hands its own size to the code that it shares with others. */
function isForOtherGlass({ owner = "", isFunction }: Sequence, size: Pair): boolean {
  const sides = /(\d{2,})x(\d{2,})/i.exec(owner)?.slice(1).map(Number);
  return isFunction && sides !== undefined && sides.toSorted().join() !== size.toSorted().join();
}

/** A few commands that leave the display dark are for switching it off. */
function isSetUp({ split: { isLit, weight, fault } }: Sequence): boolean {
  return isLit || weight > 3 || fault !== undefined;
}

/** `oled_init` beside `init` is for a special display, if most of what both send is one function's. */
function isVariantOf(one: Sequence, plain: Sequence): boolean {
  if (!one.isFunction || !plain.isFunction || one.owner !== plain.owner) return false;
  if (plain.split.fault || !plain.split.isLit || !isInitName(plain.name)) return false;
  if (one.uses.has(plain.identity) || plain.uses.has(one.identity)) return false;
  const [words, fewer] = [one, plain].map(({ name }) => wordsOf(name).split("_")) as [
    string[],
    string[],
  ];
  const shared = [...plain.uses].filter((part) => one.uses.has(part));
  return words.length > fewer.length && fewer.every((word) => words.includes(word)) &&
    shared.length * 2 >= plain.uses.size && weightOf(plain) * 2 > weightOf(one);
}

function isWhole(one: Sequence): boolean {
  return one.split.weight > 2 && !isPicture(one);
}

function isUnreadInit({ name, isFunction, split }: Sequence): boolean {
  return isFunction && split.fault !== undefined && /init|begin/i.test(name);
}

/** Nearly any bytes are a flat list of some chip's commands, or start as a table of some form. */
function isPicture({ forms, name, isFunction, split, length = 0 }: Sequence): boolean {
  if (isFunction || isInitName(name)) return false;
  return forms[0] === "flat" || split.fault !== undefined && length > LONGEST_TABLE;
}

function weightOf({ split, length = 0 }: Sequence): number {
  // Of a table that cannot be read, only the length is known.
  return split.fault ? Math.max(split.weight, Math.min(length / 4, 16)) : split.weight;
}

/** A function stands for what it uses. If it cannot be read, the greater part of it stands for it. */
function isReplacedBy(one: Sequence, other: Sequence): boolean {
  if (one === other) return false;
  const isInside = (part: Sequence, whole: Sequence): boolean =>
    whole.uses.has(part.identity) && !part.uses.has(whole.identity);
  if (isInside(one, other)) {
    const isAllOfIt = other.split.weight >= one.split.weight && addsTo(other, one);
    return isAllOfIt &&
      (other.split.fault === undefined || one.split.fault !== undefined && one.isFunction);
  }
  if (!isInside(other, one)) return false;
  if (!addsTo(one, other)) return true;
  return one.split.fault !== undefined &&
    (!other.isFunction || !other.split.fault && weightOf(other) * 2 > weightOf(one));
}

function addsTo(whole: Sequence, part: Sequence): boolean {
  const isOther = spell(whole) !== spell(part) || leadingWaitOf(whole) > leadingWaitOf(part);
  return isOther && whole.split.weight >= part.split.weight;
}

function leadingWaitOf({ split: { entries: [first] } }: Sequence): number {
  return first?.units.length === 0 ? first.waitMs : 0;
}

function spell({ split }: Sequence): string {
  return split.entries.map(({ units, waitMs }) => units.length > 0 ? `${units}+${waitMs}` : "")
    .join("") + (split.fault?.message ?? "");
}

function withoutTwins(sequences: Sequence[]): Sequence[] {
  return [...groupBy(sequences, spell).values()].map(([first]) => first!);
}

/** A Python table is taken as its one user leaves it, with the default arguments. */
function asItIsUsed(table: Sequence, all: Sequence[], { options }: ImportContext): Sequence {
  if (table.isFunction || options.tables!.length > 1) return table;
  const users = all.filter(({ uses, forms, isPython }) =>
    isPython && uses.has(table.identity) && !forms.includes("calls")
  );
  return withoutTwins(users).length === 1 ? users[0]! : table;
}

/** Tells of the code around the chosen that could not be read, and of other tables. */
function leftOut(chosen: Sequence, likely: Sequence[]): Diagnostic[] {
  const callers = likely.filter(({ uses, split }) =>
    split.fault && uses.has(chosen.identity) && !chosen.split.fault
  );
  const told = callers.slice(0, 1).map(({ name, split: { fault } }) => {
    const what = `the rest of ${quote(name)}, where ${fault!.message},`;
    const remedy = `if the display needs it, import \`--table ${name}\`, and ${fault!.help}`;
    return diagnostic("not-imported", fault!.location, { what, remedy });
  });
  const own = spell(chosen);
  const twins = likely.filter((one) => spell(one) === own);
  const variants = likely.filter((one) =>
    !twins.includes(one) && twins.some((plain) => isVariantOf(one, plain))
  );
  for (const { name, location } of variants.slice(0, 1)) {
    const what = `${quote(name)}, which sets a display up in another way,`;
    const remedy = `if it is the one for your display, import \`--table ${name}\``;
    told.push(diagnostic("not-imported", location, { what, remedy }));
  }
  const others = likely.filter((one) => {
    const isUsed = one === chosen || chosen.uses.has(one.identity);
    return !one.isFunction && !one.split.fault && !isUsed && !LATER.test(one.name);
  });
  if (others.length === 0) return told;
  const what = others.length > 1 ? `this table, like ${others.length - 1} more,` : "this table";
  const remedy = `if more than ${
    quote(chosen.name)
  } runs at the start, list all with \`--table\`, in order; ${choicesOf(others)}`;
  return [...told, diagnostic("not-imported", others[0]!.location, { what, remedy })];
}
