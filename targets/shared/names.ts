/** The names under which the fixed code of every target finds the parts of a plan. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Operation, Sequence } from "../../compiler/plan/sequence.ts";
import type { Constants } from "./constant.ts";

/** A question about a family or a bus. As a method, it lets a table hold those of every kind. */
interface Flag<Part> {
  holds(part: Part): boolean;
}

/** The named parts of one family or bus. What is `undefined` is left out of the driver. */
export interface Names<Part> {
  /** What a template can ask. A flag is false for every family or bus that does not list it. */
  flags: Record<string, Flag<Part>["holds"]>;
  constants(part: Part, plan: Plan): Constants;
  /** Small tables of bytes. */
  byteTables?(part: Part): Record<string, number[] | undefined>;
}

/** What a family has besides. */
export interface FamilyNames<Part> extends Names<Part> {
  sequences(part: Part): Record<string, Sequence | undefined>;
  operations(part: Part): Record<string, Operation | undefined>;
}
