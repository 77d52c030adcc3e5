/** From an operation to a function's name, parameters and requests. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import type { Location } from "../../dsl/location.ts";
import type { Context } from "../context.ts";
import type { Parameter } from "../plan/functions.ts";
import type { Assembler } from "../steps/assembler.ts";
import { operationsOf, operationSteps, sequenceSteps } from "../steps/expand_steps.ts";
import { readSteps } from "../steps/read_steps.ts";
import type { Request } from "../steps/request.ts";
import { argumentsIn, parametersOf } from "./parameters_of.ts";

/** A function before its settings are known. */
export interface Outline {
  name: string;
  parameters: Parameter[];
  requests: Request[];
  origin: Location;
  /** Only of a built-in function: what it does. */
  summary?: string;
}

/** The outline of an operation that runs once `lit` has sent init, and what is wrong with it. */
export function readFunction(
  lit: Assembler,
  operation: string,
): { outline: Outline; faults: Diagnostic[] } {
  const context: Context = { ...lit.context, diagnostics: [] };
  const assembler = lit.fork(context);
  const steps = operationSteps(context, operation) ?? [];
  const names = argumentsIn(steps);
  const requests: Request[] = [];
  for (const request of readSteps(context, steps, assembler.registers, names)) {
    requests.push(request);
    assembler.send(request);
  }
  const parameters = parametersOf(context, requests, names);
  const origin = operationsOf(context).get(operation)!.at.locateKey(["operations", operation]);
  const outline = { name: operation, parameters, requests, origin };
  return { outline, faults: context.diagnostics };
}

/** Reports each request that would change what the driver counts on. It sends `owned` itself. */
export function checkRequests(
  lit: Assembler,
  { requests }: Outline,
  owned: string[],
): Diagnostic[] {
  return requests.flatMap((request) => {
    const cause = whyNotSent(lit, request, owned) ?? whyItSleeps(lit, request);
    return cause === undefined ? [] : [diagnostic("driver-owned", request.origin, { cause })];
  });
}

function whyNotSent(
  { context: { controller }, registers }: Assembler,
  request: Request,
  owned: string[],
): string | undefined {
  const { name, values, slices } = request;
  if (name === undefined) return undefined;
  const { fields, resets } = controller.instructions[name]!;
  if (resets) return `\`${name}\` resets the controller, which only \`init\` may do`;
  if (owned.includes(name)) return `the driver sends \`${name}\` itself, and would undo this step`;
  for (const [key, field] of Object.entries(fields)) {
    const [value, isArgument] = [values.get(key), slices?.has(key) ?? false];
    if (value === undefined && !isArgument) continue;
    // A raw code cannot leave a field out, so it may repeat that the display is on.
    if (
      key === "display" && (request.raw === undefined || value !== registers.valueOf(name, key))
    ) {
      return "the driver sets `display` itself, in `set_display`";
    }
    const isFixed = field.fixed !== undefined && value !== field.fixed;
    const isWiring = field.follows === "bus_width" || field.follows === "lines";
    if (isFixed || isWiring && isArgument || isArgument && selectsTable(controller, name, key)) {
      return `the driver works with only one value of \`${key}\``;
    }
    if (value !== undefined && value > (field.max ?? Infinity)) {
      return `\`${key}\` is safe only up to ${hex(field.max!)}`;
    }
    if (value !== undefined && value < (field.min ?? 0)) {
      return `\`${key}\` is valid only from ${hex(field.min!)}`;
    }
  }
}

/** The last instruction of the way into a mode is the one that enters it. */
function whyItSleeps(lit: Assembler, { name, values, slices }: Request): string | undefined {
  const context: Context = { ...lit.context, diagnostics: [] };
  for (const mode of ["sleep", "standby"]) {
    const steps = sequenceSteps(context, `enter_${mode}`) ?? [];
    const entry = [...readSteps(context, steps, lit.registers)].findLast((each) => each.name);
    if (entry === undefined || entry.name !== name) continue;
    if ([...entry.values].every(([key, value]) => slices?.has(key) || values.get(key) === value)) {
      return `\`${name}\` can enter ${mode} without the driver knowing; call \`${mode}\` for that`;
    }
  }
}

/** Whether some instruction is understood only while a field has a certain value. */
export function selectsTable(
  { instructions }: Context["controller"],
  name: string,
  field: string,
): boolean {
  return Object.values(instructions).some(({ when }) => when[name]?.[field] !== undefined);
}
