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

const TIMEOUT_NS = { min: 100e6, max: 600e9 };

/** Black and white e-paper. */
export const epaperCompiler: FamilyCompiler<EpaperPlan> = {
  needs: {
    instructions: {},
    sequences: ["write_new", "write_old", "full_refresh", "enter_sleep"],
    operations: [],
    lacks(controller): string | undefined {
      if (controller.family !== "epaper") return undefined;
      const { instructions, busy: { timeout }, reset, timing } = controller;
      if (!reset.required) return "`reset.required: true`";
      if (timing.command + timing.data > 0) return "a `timing` without `command` and `data`";
      if (timeout < TIMEOUT_NS.min || timeout > TIMEOUT_NS.max) {
        return "a `busy.timeout` from 100 ms to 600 s";
      }
      const refreshes = Object.values(instructions).some(({ busy }) => busy === "refreshing");
      return refreshes ? undefined : "an instruction with `busy: refreshing`";
    },
  },
  runtime: { addressing: [], others: [], instructions: () => [] },
  checkGeometry(context): void {
    checkPixels(context);
    checkBands(context);
    checkWiring(context);
    checkNoFunctions(context);
  },
  plan: planEpaper,
  longestRun: ({ rowBytes, height }) => rowBytes * height,
  citedSequences: ({ init, writeNew, fullRefresh, partial, sleep }) => {
    return [init, writeNew, fullRefresh, partial?.refresh ?? [], sleep];
  },
};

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

function checkNoFunctions(context: Context): void {
  for (const [name, { at }] of operationsOf(context)) {
    context.diagnostics.push(diagnostic("invalid-value", at.locateKey(["operations", name]), {
      cause:
        "an e-paper driver has no functions from a spec, as a stray instruction harms the panel",
      remedy: "remove it, and put fixed settings in `init`",
    }));
  }
}
