import type { Plan } from "../../../compiler/plan/plan.ts";
import { typeOf } from "../../c/spec_functions.ts";
import { camelCase } from "../../shared/functions.ts";
import { wrappedList } from "./render_cpp.ts";

/** A method for each function that a spec's operations become. */
export function specMethods({ name, functions }: Plan): string {
  return functions.list.map((owner) => {
    const names = owner.parameters.map((each) => camelCase(each.name));
    const declarations = owner.parameters.map((each, at) => `${typeOf(each)} ${names[at]}`);
    const call = `    return ready() && report(${name}_${owner.name}(`;
    return [
      wrappedList(`bool ${camelCase(owner.name)}(`, declarations, ")"),
      "{",
      wrappedList(call, ["driver()", ...names], "));"),
      "}",
    ].join("\n");
  }).join("\n");
}
