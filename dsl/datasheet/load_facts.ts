import { kindOf } from "../buses/bus_schema.ts";
import { diagnostic, diagnosticsOf, failure, type Result, resultOf } from "../diagnostic.ts";
import { aController } from "../diagnostics/wording.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Module } from "../load_module.ts";
import { loadSpec, type Locator } from "../load_spec.ts";
import type { Location } from "../location.ts";
import type { SpecFiles } from "../spec_files.ts";
import { checkNames } from "./check_names.ts";
import { datasheetSchema } from "./datasheet_schema.ts";
import { combineFacts, type Facts } from "./facts.ts";

/** A datasheet file's id or path, and the value in a spec that gives it. */
interface Reference {
  name: string;
  from?: Location;
}

function refuse(from: Location | undefined, cause: string, remedy: string): Result<never> {
  return failure([diagnostic("invalid-value", from, { cause, remedy })]);
}

function loadChip({ name, from }: Reference, files: SpecFiles): Result<Facts> {
  const loaded = loadSpec("datasheet", datasheetSchema, name, files, from);
  if (!loaded.ok) return loaded;
  const chip = loaded.value.value;
  if (chip.kind !== "chip") {
    return refuse(from, `${quote(name)} is a module's datasheet`, `name ${quote(chip.chip)}`);
  }
  if (chip.family === "epaper" && chip.epaper === undefined) {
    const parameters = { key: "epaper", parent: "the datasheet file of an e-paper chip" };
    return failure([diagnostic("missing-key", loaded.value.locate(["family"]), parameters)]);
  }
  const facts = { ...chip, isOwn: isOwn(loaded.value, files) };
  return resultOf(facts, [...loaded.warnings, ...checkNames(loaded.value, chip)]);
}

/** Loads a chip's datasheet file, and lays a module's over it. */
export function loadDatasheets(
  files: SpecFiles,
  chipReference: Reference,
  moduleReference?: Reference,
): Result<Facts> {
  const chip = loadChip(chipReference, files);
  if (moduleReference === undefined) return chip;
  const { name, from } = moduleReference;
  const loaded = loadSpec("datasheet", datasheetSchema, name, files, from);
  const diagnostics = [...diagnosticsOf(chip), ...diagnosticsOf(loaded)];
  if (!chip.ok || !loaded.ok) return failure(diagnostics);
  const file = loaded.value.value;
  const chipId = file.kind === "chip" ? file.id : file.chip;
  if (chipId !== chip.value.id) {
    return refuse(
      from,
      `the datasheet ${quote(name)} is for ${quote(chipId)}, not for ${quote(chip.value.id)}`,
      "name this module's own datasheet, or write `datasheet: none`",
    );
  }
  if (file.kind === "chip") return chip;
  diagnostics.push(...checkNames(loaded.value, chip.value));
  const facts = combineFacts(chip.value, file);
  return resultOf({ ...facts, isOwn: facts.isOwn || isOwn(loaded.value, files) }, diagnostics);
}

function isOwn(file: Locator, files: SpecFiles): boolean {
  return ![...files.catalog("datasheet").values()].includes(file.locate(["format"]).file);
}

/** Whether a controller spec has its datasheet file from the spec that it extends. */
export function inheritsDatasheet(controller: Locator): boolean {
  return controller.locate(["datasheet"]).file !== controller.locate(["format"]).file;
}

/** Loads the facts that a module is judged by: its chip's, and its own datasheet's if it has one. */
export function loadFacts(module: Module, files: SpecFiles): Result<Facts> {
  const { controller, datasheet, bus } = module;
  const from = controller.locate(["datasheet"]);
  if (controller.value.datasheet === undefined) {
    const remedy = "add `datasheet:` with the chip's datasheet file, or generate with --no-verify";
    return refuse(from, "the controller spec names no datasheet to verify against", remedy);
  }
  const chip = { name: controller.value.datasheet, from };
  const own = datasheet === undefined
    ? undefined
    : { name: datasheet, from: module.locate(["datasheet"]) };
  const facts = loadDatasheets(files, chip, own);
  if (!facts.ok) return facts;
  const { name, family, buses } = facts.value;
  if (family !== controller.value.family) {
    return refuse(from, `${name} is ${aController(family)}`, "name this chip's datasheet");
  }
  const kind = kindOf(bus).chipInterface;
  if (buses[kind] !== undefined) {
    if (!inheritsDatasheet(controller)) return facts;
    const parameters = { chip: name, datasheet: chip.name };
    const warning = diagnostic("inherited-datasheet", controller.locate(["extends"]), parameters);
    return { ...facts, warnings: [...facts.warnings, warning] };
  }
  return refuse(
    module.locate(["bus", "kind"]),
    `the datasheet file of ${name} has no limits for the ${kind} bus`,
    `add \`buses.${kind}\` to it, or choose another bus`,
  );
}
