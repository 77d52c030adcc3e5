import { quote, suggest } from "../dsl/diagnostics/wording.ts";
import { PORT_NAMES, type PortName, targetsOf } from "../targets/ports/ports.ts";
import { type Output, OUTPUTS, targetOf } from "../targets/target.ts";
import { type Driver, generateDrivers } from "./generate_drivers.ts";
import { openSpec, type Spec, valueOrThrow } from "./spec.ts";

/** The choices of `lcdgen gen`. */
export interface GenerateOptions {
  /** Default: all but `javascript`, or with `port` those that have it. */
  targets?: Output[];
  /** The file stem and the C prefix. Default: from the id. */
  name?: string;
  /** A ready port to add. */
  port?: PortName;
}

/** A spec's drivers, as the options choose them. */
export async function driversOf(
  spec: Spec,
  { targets, name, port }: GenerateOptions,
): Promise<Driver[]> {
  for (const target of targets ?? []) checkChoice("target", target, OUTPUTS);
  if (port !== undefined) checkChoice("port", port, PORT_NAMES);
  const served = targetsOf(port);
  if (targets?.every((target) => !served.includes(targetOf(target)))) {
    throw new RangeError(`\`targets\` must hold one of: ${served.join(", ")}`);
  }
  const { reference, files } = openSpec(spec);
  const choices = { targets: targets ?? served, name, port };
  return valueOrThrow(await generateDrivers([reference], files, choices), files);
}

/** Callers in plain JavaScript have no type checker to tell them. */
function checkChoice(kind: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`unknown ${kind} ${quote(value)}; ${suggest(value, choices)}`);
}
