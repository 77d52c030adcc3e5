import { kindOf } from "../../dsl/buses/bus_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { type Context, isWired } from "../context.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import { checkPixels } from "../pixel/check_pixels.ts";
import type { EpaperPlan } from "../plan/epaper.ts";
import { refuse } from "../refuse.ts";
import { operationsOf } from "../steps/expand_steps.ts";
import { planEpaper } from "./plan_epaper.ts";

/** A timeout resets the chip. It must not cut short the slow refresh of a cold panel. */
const TIMEOUT_NS = { min: 10e9, max: 600e9 };

/** Black and white e-paper. */
export const epaperCompiler: FamilyCompiler<EpaperPlan> = {
  needs: {
    instructions: {},
    sequences: ["write_new", "write_old", "full_refresh", "enter_sleep"],
    operations: [],
    lacks: ({ instructions }) =>
      Object.values(instructions).some(({ busy }) => busy === "refreshing")
        ? undefined
        : "an instruction with `busy: refreshing`",
  },
  runtime: { addressing: [], others: [], instructions: () => [] },
  checkGeometry(context): void {
    checkPixels(context);
    checkSafeguards(context);
    checkBands(context);
    checkWiring(context);
    checkNoFunctions(context);
    checkPartial(context);
  },
  plan: planEpaper,
  longestRun: ({ rowBytes, height }) => rowBytes * height,
  citedSequences: ({ init, writeNew, fullRefresh, partial, sleep }) => {
    return [init, writeNew, fullRefresh, partial?.refresh ?? [], sleep];
  },
};

/** What the driver needs of the controller spec to bring the panel through any failure. */
function checkSafeguards({ module, controller, diagnostics }: Context): void {
  if (controller.family !== "epaper") return;
  const { family, busy: { timeout }, reset, timing } = controller;
  const lacks = (need: string, ...path: string[]): void => {
    const location = module.controller.locate(path);
    diagnostics.push(diagnostic("incomplete-controller", location, { family, need }));
  };
  if (!reset.required) lacks("`reset.required: true`", "reset", "required");
  if (timing.command + timing.data > 0) lacks("a `timing` without `command` and `data`", "timing");
  if (timeout < TIMEOUT_NS.min || timeout > TIMEOUT_NS.max) {
    lacks("a `busy.timeout` from 10 s to 600 s", "busy", "timeout");
  }
}

function checkBands(context: Context): void {
  const { geometry, features: { band_rows: rows = 0 } } = context.module;
  const { height } = geometry as PixelGeometry;
  if (rows <= height) return;
  const remedy = `use 1 to ${height}, or remove \`band_rows\` for a whole frame buffer`;
  refuse(context, ["features", "band_rows"], "draw a band that is higher than its glass", remedy);
}

function checkWiring(context: Context): void {
  const { module, controller, diagnostics } = context;
  if (module.bus.kind !== "spi" && kindOf(module.bus).chipInterface in controller.buses) {
    refuse(context, ["bus", "kind"], "be driven on this bus", "use `kind: spi`");
  }
  if (module.features.backlight) {
    const remedy = "remove it, and switch a front light from your program";
    refuse(context, ["features", "backlight"], "have a backlight", remedy);
  }
  if (isWired(context, "BUSY")) return;
  const location = module.locate(module.board ? ["board", "pins"] : ["pinout"]);
  const parameters = { need: `the ${controller.name}`, signals: ["BUSY"] };
  diagnostics.push(diagnostic("missing-signal", location, parameters));
}

function checkPartial(context: Context): void {
  const { module, controller } = context;
  if (controller.family !== "epaper" || controller.partial_refreshes > 0) return;
  if (!module.sequences.partial_refresh?.length) return;
  const remedy = "remove it, as the panel holds no waveform for one";
  refuse(context, ["sequences", "partial_refresh"], "make a partial refresh", remedy);
}

function checkNoFunctions(context: Context): void {
  for (const [name, { at }] of operationsOf(context)) {
    context.diagnostics.push(diagnostic("invalid-value", at.locateKey(["operations", name]), {
      cause:
        "an e-paper driver has no functions from a spec, as a stray instruction harms the panel",
      remedy: "remove it, and put fixed settings in `init`",
    }));
  }
}
