/** The built-in functions that change a register, in the form of a spec's own. */
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Parameter } from "../plan/functions.ts";
import type { FamilyPlan } from "../plan/plan.ts";
import type { Assembler } from "../steps/assembler.ts";
import { followerValue } from "../steps/binding.ts";
import { findField } from "../steps/find_field.ts";
import { type Outline, readFunction } from "./read_function.ts";

/** Those of `set_contrast`, `scroll` and `set_invert` that a driver has. */
export function builtInsOf(lit: Assembler, family: FamilyPlan): Outline[] {
  const outlines: Outline[] = [];
  function add(name: string, operation: string, summary: string, parameter: Parameter): void {
    const { outline } = readFunction(lit, operation);
    outlines.push({ ...outline, name, summary, parameters: [parameter] });
  }
  if ("contrast" in family && family.contrast) {
    const { max } = family.contrast;
    const level = { name: "level", type: "number", min: 0, max, offset: 0 } as const;
    add("set_contrast", "contrast", "Sets the contrast.", level);
  }
  if ("scroll" in family && family.scroll) {
    const { lines, base: offset } = family.scroll;
    const summary = "Shows the picture of rotation 0 moved up by line. " +
      `It is a ring of ${lines} lines, and positions move with it.`;
    const line = { name: "line", type: "number", min: 0, max: lines - 1, offset } as const;
    add("scroll", "scroll", summary, line);
  }
  return "inversion" in family && family.inversion ? [...outlines, ...inversionOf(lit)] : outlines;
}

function inversionOf({ context: { controller, module } }: Assembler): Outline[] {
  const { name, fieldName, field } = findField(controller, (each) => each.follows === "inverted")!;
  if (field.bits.width > 1) return [];
  const isReversed = followerValue(field, (module.geometry as PixelGeometry).inverted) === 1;
  const slices = new Map([[fieldName, { argument: "on", from: 0, width: 1 }]]);
  return [{
    name: "set_invert",
    summary: "Shows each pixel as its opposite.",
    parameters: [{ name: "on", type: "boolean", isReversed }],
    requests: [{ name, values: new Map(), slices }],
    origin: module.controller.locate(["instructions", name]),
  }];
}
