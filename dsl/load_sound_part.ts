import type { z } from "zod";
import { controllerSchema } from "./controller/controller_schema.ts";
import { nearest } from "./diagnostics/nearest.ts";
import { assembleModule, type Module } from "./load_module.ts";
import { loadSpec, locatorOf } from "./load_spec.ts";
import { resolveGeometry } from "./module/geometry.ts";
import { moduleSchema } from "./module/module_schema.ts";
import { readSpec } from "./read_spec.ts";
import type { SpecFiles } from "./spec_files.ts";
import { plainValue } from "./yaml/source_tree.ts";

/** A module that lacks the values which had mistakes. It can be checked, but not compiled. */
export interface SoundPart {
  module: Module;
  /** The top-level keys that lost a value, or that an unknown key may have meant. */
  doubtful: Set<string>;
}

/** It takes the place of a faulty step, so that the later steps keep their indexes. */
const NO_STEP = { wait: "0 ms" };

/** A removal can spoil the map around it: a pin, its pinout, and then the spec. */
const ROUNDS = 4;

/** What is left of a faulty module spec, if that still has a controller, a geometry and a bus. */
export function loadSoundPart(reference: string, files: SpecFiles): SoundPart | undefined {
  const read = readSpec("module", reference, files);
  if (!read.ok) return undefined;
  const at = locatorOf(read.value.tree);
  const written = { ...plainValue(read.value.tree) as object, id: "unnamed" };
  const keys = Object.keys(moduleSchema.shape);
  const doubtful = new Set(
    Object.keys(written).filter((key) => !keys.includes(key)).map((key) => {
      return nearest(key, keys) ?? key;
    }),
  );
  let parsed = moduleSchema.safeParse(written);
  for (let round = 0; round < ROUNDS && !parsed.success; round++) {
    for (const path of parsed.error.issues.flatMap(pathsOf)) {
      doubtful.add(String(path[0]));
      remove(written, path);
    }
    parsed = moduleSchema.safeParse(written);
  }
  if (!parsed.success || doubtful.has("controller")) return undefined;

  const spec = parsed.data;
  const from = at.locate(["controller"]);
  const controller = loadSpec("controller", controllerSchema, spec.controller, files, from);
  if (!controller.ok) return undefined;
  const geometry = resolveGeometry(spec.geometry, controller.value.value.family);
  if (geometry === undefined) return undefined;
  const assets = { font: {}, fonts: {}, images: {} };
  const references = { controller: controller.value, rom: undefined, ...assets };
  return { module: { ...assembleModule(spec, references, geometry), ...at }, doubtful };
}

function pathsOf(issue: z.core.$ZodIssue): PropertyKey[][] {
  if (issue.code !== "unrecognized_keys") return [issue.path];
  return issue.keys.map((key) => [...issue.path, key]);
}

/** Removes the value at `path`, or the step that holds it. Other lists go whole. */
function remove(parent: object, [key, ...rest]: PropertyKey[], holdsSteps = false): void {
  if (key === undefined || !Object.hasOwn(parent, key)) return;
  const child: unknown = Reflect.get(parent, key);
  if (Array.isArray(child) && (holdsSteps || key === "init") && rest.length > 0) {
    Reflect.set(child, rest[0]!, NO_STEP);
  } else if (isMap(child) && rest.length > 0 && Object.hasOwn(child, rest[0]!)) {
    remove(child, rest, key === "sequences");
  } else Reflect.deleteProperty(parent, key);
}

function isMap(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
