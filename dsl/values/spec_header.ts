import { FORMAT } from "../limits.ts";
import { id, oneOf, reference } from "./scalars.ts";

/** The keys that every kind of spec starts with, to be spread into its schema. */
export const specHeader = {
  format: oneOf(FORMAT).describe("The version of the spec language."),
  id: id.describe("This spec's name, such as boiler-panel. It is never inherited."),
  extends: reference.optional().describe(
    "A catalog id or a path to start from. Maps merge; a list, or a bus of another kind, " +
      "replaces; null removes an inherited entry.",
  ),
};
