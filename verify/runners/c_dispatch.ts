/** How the C harness reaches the functions whose names or types differ between drivers. */
import type { Plan } from "../../compiler/plan/plan.ts";
import { choiceMacro } from "../../targets/c/spec_functions.ts";
import { ownFunctions } from "../calls/function_calls.ts";
import type { Argument } from "../calls/script.ts";

/** The statements of `functions.inc`. A choice arrives as its index, and goes in as its macro. */
export function dispatchOf(plan: Plan): string {
  const { name, bus, family } = plan;
  const lines = ownFunctions(plan).map((owner, index) => {
    const values = owner.parameters.map((parameter, at) => {
      const value = `call->values[${at}]`;
      if (parameter.type !== "choice") return value;
      let unused = 0;
      while (parameter.choices.some((choice) => choice.value === unused)) unused++;
      return parameter.choices.map((choice, place) => {
        return `${value} == ${place} ? ${choiceMacro(plan, owner, parameter.name, choice.name)} : `;
      }).join("") + unused;
    });
    return `if (IS(call) && n[0] == ${index}) return ${name}_${owner.name}(${
      ["d", ...values].join(", ")
    });`;
  });
  if (family.kind !== "character") {
    const list = bus.kind === "i8080" && bus.width === 16 ? "words" : "bytes";
    lines.push(
      `if (IS(send_command)) return ${name}_send_command(d, n[0], call->${list}, call->count);`,
    );
  }
  return lines.join("\n") + "\n";
}

/** A call of such a function, as the numbers that the dispatch expects. */
export function dispatched(
  plan: Plan,
  name: string,
  values: Argument[],
): [index: number, values: number[]] {
  const functions = ownFunctions(plan);
  const index = functions.findIndex((each) => each.name === name);
  return [
    index,
    functions[index]!.parameters.map((parameter, at) => {
      if (parameter.type !== "choice") return Number(values[at]);
      return parameter.choices.findIndex((choice) => choice.name === values[at]);
    }),
  ];
}
