/** Completes a module's init from the controller's own, which follows the chip's chart. */
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Context } from "../context.ts";
import type { Draft } from "../steps/draft.ts";
import { controllerSteps } from "../steps/expand_steps.ts";
import { readSteps } from "../steps/read_steps.ts";
import { Registers } from "../steps/registers.ts";
import type { Request } from "../steps/request.ts";

/** The controller's own init. Its mistakes are for the modules that run it to report. */
export function chartOf(context: Context): Request[] {
  const silent = { ...context, diagnostics: [] };
  const steps = controllerSteps(silent, "init") ?? [];
  return [...readSteps(silent, steps, new Registers(context.controller))];
}

/**
 * Parallel charts keep the glass dark until it is cleared, and serial ones do not. So a step that
 * comes before the clear, and was inherited from a spec for another bus, leaves the display off.
 */
export function keepDark({ module }: Context, chart: Request[], request: Request): Request {
  const isParallel = kindOf(module.bus).chipInterface === "parallel";
  const ownFiles = [module.locate(["format"]).file, module.locate(["bus", "kind"]).file];
  if (!isParallel || ownFiles.includes(request.origin!.file)) return request;
  const first = chart.find(({ name }) => name === "display_control");
  if (request.values.get("display") !== 1 || first?.values.get("display") !== 0) return request;
  return { ...request, values: new Map(request.values).set("display", 0), source: first.source };
}

/** Sample code often has no waits. A wait that a step does state is kept, and so is verified. */
export function addChartWaits(chart: Request[], drafts: Draft[]): void {
  for (const [index, draft] of drafts.entries()) {
    const next = drafts[index + 1];
    const isPauseNext = next !== undefined && next.units?.length === 0;
    if (draft.name === undefined || draft.waitNs || isPauseNext) continue;
    draft.waitNs = chart.find(({ name }) => name === draft.name)?.waitNs;
  }
}
