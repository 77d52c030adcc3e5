/** Every table and function of a program that may be init code, each with what it sends. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import type { Dialect } from "../context.ts";
import { Allowance, MOST_STEPS } from "../program/allowance.ts";
import type { Course } from "../program/course.ts";
import { Evaluator, type Surroundings } from "../program/evaluator.ts";
import { followRoutine } from "../program/follow_routine.ts";
import { hasLiteralArgument } from "../program/is_followed.ts";
import {
  type Declaration,
  expressionsIn,
  nameOf,
  type Routine,
  TOP_LEVEL,
} from "../program/syntax.ts";
import { doubted, isFaulty, unknowable, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import { readAnyCalls } from "./guess_roles.ts";
import { type Purpose, type Reading, readTable } from "./read_table.ts";
import type { Send } from "./sends.ts";
import { type Split, splitSends } from "./split_sends.ts";

/** Real init code, with all its undocumented commands, suits its chip better than this. */
const LEAST_FIT = 0.15;
const FEWEST_TO_JUDGE = 8;
const SHARES = 20;
/** What any sequence costs to weigh against the others. It bounds their number. */
const LEAST_STEPS = 2000;

/** A table or a function. */
export interface Sequence {
  name: string;
  location: Location;
  /** The class that it is in. */
  owner?: string;
  /** Its declaration or its routine. */
  identity: object;
  isFunction: boolean;
  isPython?: boolean;
  /** How many items a table is written with. */
  length?: number;
  /** The tables and functions that it uses. */
  uses: Set<object>;
  forms: Dialect[];
  /** The roles that were given to functions, in words. */
  guesses: string[];
  sends: Send[];
  split: Split;
  warnings: Diagnostic[];
}

/** The sequences of a program, or those of some names. */
export function findSequences(
  surroundings: Surroundings,
  purpose: Purpose,
  wanted: (one: Declaration | Routine) => boolean,
): Sequence[] {
  const { lookup, allowance } = surroundings;
  const { tables, routines, language } = lookup.program;
  const { dialect, facts } = purpose;
  const names = new Set(tables.map(({ name }) => name));
  const maySend = ({ body }: Routine): boolean => {
    const expressions = expressionsIn(body);
    return lookup.sends(body) || expressions.filter(hasLiteralArgument).length >= 3 ||
      expressions.some((one) => names.has(nameOf(one) ?? ""));
  };
  // Python builds its tables as it goes.
  const top = language === "python" ? follow(routines.at(-1)!) : undefined;

  /** A function that draws a picture may use up its own share of the work, but not the others'. */
  function follow(routine: Routine): Course {
    const share = new Allowance(MOST_STEPS / SHARES);
    const course = followRoutine(routine, { ...surroundings, allowance: share });
    allowance.spend(LEAST_STEPS + MOST_STEPS / SHARES - share.steps, routine.location);
    return course;
  }

  /** The function that a table stands in, if it assigns to the table or to a variable in it. */
  function builderOf({ name, value, scope, location }: Declaration): Routine | undefined {
    const routine = scope.parent && routines.find((one) => one.scope === scope);
    if (routine === undefined) return undefined;
    const expressions = expressionsIn(routine.body);
    allowance.spend(routines.length + expressions.length, location);
    const parts = new Set([
      name,
      ...expressionsIn([{ kind: "expression", value: value! }]).flatMap((one) => nameOf(one) ?? []),
    ]);
    const isChanged = expressions.some((one) =>
      one.kind === "assign" &&
      parts.has(nameOf(one.target.kind === "index" ? one.target.of : one.target) ?? "")
    );
    return isChanged ? routine : undefined;
  }

  function ofTable(declaration: Declaration): Sequence[] {
    const { name, location, scope } = declaration;
    const builder = language === "c" ? builderOf(declaration) : undefined;
    const built = builder &&
      doubted(
        follow(builder).tables.get(declaration) ?? unknowable("this table", location),
        builder.doubts,
      );
    const value = built ?? top?.tables.get(declaration) ??
      attempt(() => new Evaluator(surroundings).variables.declared(declaration));
    // Each item is then read in every form.
    allowance.spend(
      LEAST_STEPS + ("items" in value ? 10 * Math.min(value.items.length, LIMITS.steps) : 0),
      location,
    );
    const reading = readValue(value, purpose);
    if (reading === undefined) return [];
    const { form, sends, warnings } = reading;
    const owner = scope.parent?.name ?? scope.name;
    const common = {
      name,
      location,
      owner,
      identity: declaration,
      isFunction: false,
      length: declaration.value?.kind === "list" ? declaration.value.items.length : 0,
      uses: new Set<object>(),
    };
    return [{
      ...common,
      forms: form ? [form] : [],
      guesses: [],
      sends,
      split: splitSends(sends, facts),
      warnings,
    }];
  }

  /** The tables that a function names, and is sure not to use. */
  function passedOver({ body, location }: Routine, { doubts }: Course): Declaration[] {
    if ([...doubts].some(({ code }) => code === "assumed-value")) return [];
    const named = new Set(expressionsIn(body).map(nameOf));
    allowance.spend(tables.length, location);
    return tables.filter(({ name }) => named.has(name));
  }

  function ofRoutine(routine: Routine): Sequence[] {
    const { name, location, scope } = routine;
    const course = name === TOP_LEVEL && top ? top : follow(routine);
    const { sends, forms, guesses, warnings } = readAnyCalls(
      callsOf(course, language === "python"),
      purpose,
    );
    if (sends.every(({ kind }) => kind === "wait")) return [];
    const common = {
      name,
      location,
      owner: scope.parent?.name,
      identity: routine,
      isFunction: true,
      isPython: language === "python",
      uses: new Set([...course.uses, ...passedOver(routine, course)]),
    };
    const split = splitSends(sends, facts);
    return [{
      ...common,
      forms: [...forms],
      guesses,
      sends,
      split,
      warnings: [...course.doubts, ...warnings, ...misfit(split, location, facts)],
    }];
  }

  return [
    ...dialect === "calls" ? [] : tables.filter(wanted).flatMap(ofTable),
    ...dialect === "auto" || dialect === "calls"
      ? routines.filter(wanted).filter(maySend).flatMap(ofRoutine)
      : [],
  ];
}

/** Calls that were misread seldom give the chip's instructions. */
function misfit({ fit, entries }: Split, location: Location, { name }: Facts): Diagnostic[] {
  if (fit >= LEAST_FIT || entries.length < FEWEST_TO_JUDGE) return [];
  return [diagnostic("assumed-reading", location, {
    assumed:
      `few of the bytes in this function are instructions of the ${name}, so it may be misread`,
    remedy: "check the controller, and compare the spec's steps with the source",
  })];
}

/** A table that a Python function returns is handed on, as one is that it passes to a call. */
function callsOf({ calls, result }: Course, isPython: boolean): Course["calls"] {
  if (!isPython || result?.kind !== "list" || !result.origin) return calls;
  return [...calls, {
    name: "return",
    values: [result],
    keys: [],
    location: result.location,
    doubts: [],
  }];
}

function readValue(value: Value | Refusal, purpose: Purpose): Reading | undefined {
  const fault = value instanceof Refusal
    ? value.diagnostics[0]
    : isFaulty(value)
    ? value.fault
    : undefined;
  if (fault !== undefined) return { sends: [{ kind: "fault", fault }], warnings: [] };
  if (value instanceof Refusal || value.kind !== "list") return undefined;
  const isText = (one: Value): boolean => one.kind === "list" && one.isText === true;
  return isText(value) || value.items.every(isText) ? undefined : readTable(value, purpose);
}
