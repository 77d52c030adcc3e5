import type { Plan } from "../../compiler/plan/plan.ts";
import { amount, type Constant } from "../shared/constant.ts";
import { constantsOf } from "../shared/constants_of.ts";

/** What other targets export for their ports. Here the driver works the pins itself. */
const FOR_PORTS = /^PIN_|_NS$/;

/** The plan's constants, in groups. With `_` in front, a constant takes no memory. */
export function definitions(plan: Plan): string {
  const { exported, internal } = constantsOf(plan);
  const lines = "width" in plan.bus ? [[amount("DATA_LINES", plan.bus.width)]] : [];
  return [
    ...exported.map((group) => group.map((each) => definition(each, FOR_PORTS.test(each.name)))),
    ...[...internal, ...lines].map((group) => group.map((each) => definition(each, true))),
  ].map((group) => group.join("\n")).join("\n\n");
}

function definition({ name, literal, comment }: Constant, isPrivate: boolean): string {
  return `${isPrivate ? "_" : ""}${name} = const(${literal})${comment ? `  # ${comment}` : ""}`;
}
