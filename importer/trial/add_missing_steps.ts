/** Many libraries wake the chip and light the glass in their code, and keep only settings in a table. */
import { followerValue } from "../../compiler/steps/binding.ts";
import { findField } from "../../compiler/steps/find_field.ts";
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { SpecStep } from "../../dsl/values/step_schema.ts";
import type { ImportContext } from "../context.ts";
import { compileDraft, type Draft } from "../import_spec.ts";
import type { WrittenStep } from "../name_step.ts";

/** Adds those steps to a draft whose source lacks them. */
export function addMissingSteps(context: ImportContext, draft: Draft): void {
  const { controller: { value: controller }, panel_supply } = compileDraft(context, draft).module;
  if (panel_supply === "internal") addSupply(context, draft, controller);
  addWakeUp(context, draft, controller);
  addLighting(draft, controller);
  addGraphicMode(context, draft, controller);
}

/** The ST7920 shows its text memory over the picture, and starts without the picture. */
function addGraphicMode(
  { warnings }: ImportContext,
  { steps, source }: Draft,
  controller: Controller,
): void {
  if (controller.family !== "monochrome" || controller.memory.word_rows === undefined) return;
  const own = (controller.sequences.init ?? []).flatMap((step) =>
    step.kind === "instruction" ? [step] : []
  );
  const add = (at: 0 | -1, added: typeof own, cause: string): void => {
    const { location } = steps.at(at)!;
    const written = added.map((step) => ({ keys: keysOf(step), location, isAdded: true }));
    steps.splice(at === 0 ? 0 : steps.length, 0, ...written);
    warnings.push(diagnostic("added-step", location, { cause }));
  };
  const mode = source.findLast(({ values }) => values.has("extended"))?.values;
  if (!mode?.get("extended") || !mode.get("display")) {
    const lighting = own.slice(own.findLastIndex(({ name }) => name === "text_control"));
    add(
      -1,
      [own[0]!, ...lighting],
      "the source does not select the graphic mode, so the driver does",
    );
  }
  if (!source.some(({ name }) => name === "clear")) {
    const clearing = own.slice(0, own.findIndex(({ name }) => name === "clear") + 1);
    add(0, clearing, "the source does not clear the chip's text, so the driver does");
  }
}

function keysOf(
  { name, operands = {}, wait }: Extract<SpecStep, { kind: "instruction" }>,
): WrittenStep["keys"] {
  return { [name]: operands, ...wait && { wait: `${wait / 1e6} ms` } };
}

function addWakeUp(
  { warnings }: ImportContext,
  { steps, source }: Draft,
  { instructions, sequences }: Controller,
): void {
  const [wake] = sequences.leave_sleep ?? [];
  if (wake?.kind !== "instruction") return;
  const resets = (name = ""): boolean => instructions[name]?.resets ?? false;
  const sinceReset = source.slice(source.findLastIndex(({ name }) => resets(name)) + 1);
  if (sinceReset.some(({ name }) => name === wake.name)) return;
  const reset = steps.findLastIndex(({ keys }) => Object.keys(keys).some(resets));
  const { location } = steps[Math.max(reset, 0)]!;
  steps.splice(reset + 1, 0, { keys: { [wake.name]: {} }, location, isAdded: true });
  const cause = `the source leaves the chip asleep, so the driver also sends \`${wake.name}\``;
  warnings.push(diagnostic("added-step", location, { cause }));
}

/** A module says that its chip makes the panel's voltage. The chip's own init says how. */
function addSupply(
  { warnings }: ImportContext,
  { steps, source }: Draft,
  controller: Controller,
): void {
  const found = findField(controller, (field) => field.follows === "panel_supply");
  if (!found || source.some(({ name }) => name === found.name)) return;
  const external = followerValue(found.field, "external");
  if ((found.field.default ?? external) !== external) return;
  const own = controller.sequences.init?.find((step) =>
    step.kind === "instruction" && step.name === found.name
  );
  if (own?.kind !== "instruction") return;
  const lit = steps.findIndex(({ keys }) => keys.display === "on");
  const { location } = steps.at(lit)!;
  steps.splice(lit < 0 ? steps.length : lit, 0, { keys: keysOf(own), location, isAdded: true });
  const cause =
    `the source does not switch on the panel's voltage, so the driver also sends \`${own.name}\``;
  warnings.push(diagnostic("added-step", location, { cause }));
}

/** The compiler would switch the display on too, but without the wait of the chip's own init. */
function addLighting({ steps, source }: Draft, { sequences }: Controller): void {
  const last = sequences.init?.at(-1);
  const isLit = source.findLast(({ values }) => values.has("display"))?.values.get("display");
  if (isLit || last?.kind !== "instruction" || last.name !== "display" || !last.wait) return;
  const keys = { display: "on", wait: `${last.wait / 1e6} ms` };
  steps.push({ keys, location: steps.at(-1)!.location, isAdded: true });
}
