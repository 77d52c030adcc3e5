import { type Bus, kindOf, resolveBus, type WrittenBus } from "./buses/bus_schema.ts";
import { type Controller, controllerSchema } from "./controller/controller_schema.ts";
import { type Rom, romSchema } from "./controller/rom_schema.ts";
import { diagnosticsOf, failure, type Result, resultOf } from "./diagnostic.ts";
import { loadAssets, type LoadedAssets } from "./load_assets.ts";
import { idsNamed } from "./list_catalog.ts";
import { type Loaded, loadSpec, type Locator, locatorOf } from "./load_spec.ts";
import { checkBoard } from "./module/check_board.ts";
import { checkCodes } from "./module/check_codes.ts";
import { checkFamily } from "./module/check_family.ts";
import { checkWiring } from "./module/check_wiring.ts";
import { checkSupplyStated, defaultSupply } from "./module/default_supply.ts";
import { dropUnfitMemory } from "./module/drop_unfit_memory.ts";
import { dropUnfitPinout } from "./module/drop_unfit_pinout.ts";
import { type Geometry, resolveGeometry } from "./module/geometry.ts";
import { impliedPinout } from "./module/implied_pinout.ts";
import { moduleSchema, type ModuleSpec } from "./module/module_schema.ts";
import type { Pin } from "./module/pinout_schema.ts";
import { readSpec } from "./read_spec.ts";
import type { SpecFiles } from "./spec_files.ts";
import { checkTree } from "./yaml/check_tree.ts";
import { plainValue, type SourceNode } from "./yaml/source_tree.ts";

/** What a module's references to other files lead to. Datasheets are for the verifier to read. */
export interface References extends LoadedAssets {
  controller: Loaded<Controller>;
  rom: Loaded<Rom> | undefined;
}

/** A module spec that is checked in itself, with its references followed and its defaults set. */
export interface Module extends Omit<ModuleSpec, keyof References>, References, Locator {
  description: string;
  supply: number;
  geometry: Geometry;
  pinout: Pin[];
  bus: Bus;
  /** How many controllers drive the glass. */
  chips: 1 | 2;
}

/** Loads the module that a catalog id or a path names, or reports all that is wrong with it. */
export function loadModule(reference: string, files: SpecFiles): Result<Module> {
  const read = readSpec("module", reference, files, undefined, idsNamed);
  if (!read.ok) return read;
  const { tree } = read.value;
  const dropped = dropUnfitPinout(read.value);
  dropUnfitMemory(read.value);
  const at = locatorOf(tree);
  const checked = checkTree(moduleSchema, tree);
  const spec = checked.ok ? checked.value : validKeys(tree);
  const controller = spec.controller === undefined
    ? failure([])
    : loadSpec("controller", controllerSchema, spec.controller, files, at.locate(["controller"]));
  const rom = spec.rom === undefined
    ? resultOf(undefined)
    : loadSpec("rom", romSchema, spec.rom, files, at.locate(["rom"]));
  const assets = loadAssets(spec, files, at);
  const diagnostics = [
    ...read.value.diagnostics,
    ...[checked, controller, rom, assets].flatMap(diagnosticsOf),
    // On a bus that the chip lacks, the pinout is beside the point.
    ...(controller.ok && spec.bus && hasBus(controller.value.value, spec.bus) ? dropped : []),
    ...checkWiring(spec, at),
    ...checkBoard(spec, at),
    ...(controller.ok ? checkFamily(spec, controller.value.value, at) : []),
    ...controller.ok ? checkSupplyStated(tree, controller.value.value) : [],
    ...checkCodes(tree),
  ];
  if (!checked.ok || !controller.ok || !rom.ok || !assets.ok) return failure(diagnostics);
  const geometry = resolveGeometry(checked.value.geometry, controller.value.value.family);
  if (geometry === undefined) return failure(diagnostics);
  const references = { controller: controller.value, rom: rom.value, ...assets.value };
  return resultOf({ ...assembleModule(checked.value, references, geometry), ...at }, diagnostics);
}

function hasBus({ buses }: Controller, bus: WrittenBus): boolean {
  return buses[kindOf(bus).chipInterface] !== undefined;
}

/** The parts of a faulty spec that are sound, so that the same run can check them further. */
function validKeys(tree: SourceNode): Partial<ModuleSpec> {
  const written = plainValue(tree) as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(moduleSchema.shape).map(([key, schema]) => {
      return [key, schema.safeParse(written[key]).data];
    }),
  );
}

/** Sets the defaults that follow from a spec's other keys and from its controller. */
export function assembleModule(
  spec: ModuleSpec,
  references: References,
  geometry: Geometry,
): Omit<Module, keyof Locator> {
  const { features } = spec;
  const controller = references.controller.value;
  const bus = resolveBus(spec.bus, controller);
  const pinout = spec.board?.pins ?? spec.pinout ?? impliedPinout(bus, controller);
  const wired = new Set(pinout.map((pin) => pin.signal));
  const size = geometry.family === "character"
    ? `${geometry.columns}x${geometry.rows} characters`
    : `${geometry.width}x${geometry.height} pixels`;
  return {
    ...spec,
    ...references,
    description: spec.description ?? `${controller.name}, ${size}`,
    datasheet: spec.datasheet?.toLowerCase() === "none" ? undefined : spec.datasheet,
    supply: spec.supply ?? defaultSupply(controller),
    geometry,
    pinout,
    bus,
    chips: kindOf(bus).hasSecondChip?.(bus, wired) ? 2 : 1,
    features: {
      ...features,
      reads: features.reads || (bus.kind === "parallel" && bus.busy_flag),
      backlight: features.backlight || (spec.board !== undefined && wired.has("BACKLIGHT")),
    },
  };
}
