import { diagnostic } from "../../dsl/diagnostic.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { planAssets } from "../assets/plan_assets.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import { IN_PAGES, packAssets } from "../pixel/pack_assets.ts";
import { planSequence } from "../pixel/plan_switches.ts";
import type { EpaperPlan } from "../plan/epaper.ts";
import type { Action, Sequence } from "../plan/sequence.ts";
import { Assembler } from "../steps/assembler.ts";
import { readInit } from "../steps/read_init.ts";
import { resetPulse, settleSettings, startUp } from "../steps/start_up.ts";
import { toSequence } from "../steps/to_sequence.ts";

/** Long enough for BUSY to follow an instruction, and for a scheduler to run something else. */
const POLL_US = 10_000;

/** The driver of an e-paper display. */
export function planEpaper(context: Context, pace: Pace): { family: EpaperPlan; lit: Assembler } {
  const { module, controller } = context;
  if (controller.family !== "epaper") throw new TypeError("this is no e-paper controller");
  const { width, height } = module.geometry as PixelGeometry;
  const assembler = new Assembler(context);
  startUp(assembler, pace, true);
  const busyWait: Action = { kind: "wait_busy", value: 0 };
  assembler.drafts.push({ busyWait, meaning: "wait for BUSY", source: controller.busy.source });
  for (const request of readInit(assembler)) assembler.send(request);
  settleSettings(assembler);
  const init = toSequence(assembler.take(), pace);
  const sequence = (name: string): Sequence | undefined =>
    planSequence(assembler.fork(), pace, name);

  const fullRefresh = sequence("full_refresh")!;
  const partial = sequence("partial_refresh");
  checkRefreshes(context, "full_refresh", fullRefresh);
  if (partial?.length) checkRefreshes(context, "partial_refresh", partial);
  const most = controller.partial_refreshes;
  const assets = planAssets(context);
  const family: EpaperPlan = {
    kind: "epaper",
    width,
    height,
    rowBytes: Math.ceil(width / 8),
    bandRows: module.features.band_rows,
    assets,
    packed: packAssets(assets, IN_PAGES),
    busy: {
      level: controller.busy.level === "high" ? 1 : 0,
      pollUs: POLL_US,
      polls: Math.ceil(controller.busy.timeout / 1000 / POLL_US),
    },
    init: withoutWireCheck(init),
    abort: toSequence(resetPulse(context), pace),
    writeNew: sequence("write_new")!,
    writeOld: sequence("write_old")!,
    fullRefresh,
    partial: partial?.length && most > 0 ? { refresh: withoutWireCheck(partial), most } : undefined,
    sleep: withoutWireCheck(sequence("enter_sleep")!),
  };
  return { family, lit: assembler };
}

function checkRefreshes(context: Context, name: string, steps: Sequence): void {
  const { module, diagnostics } = context;
  const actions = steps.flatMap(({ actions }) => actions);
  if (actions.some(({ kind, value }) => kind === "wait_busy" && value === 1)) return;
  const location = (name in module.sequences ? module : module.controller)
    .locate(["sequences", name]);
  diagnostics.push(diagnostic("invalid-value", location, {
    cause: `no step of \`${name}\` refreshes the glass`,
    remedy: "add the instruction that the controller spec marks with `busy: refreshing`",
  }));
}

/** Only a full refresh lasts so long that no host can miss it, and so proves that BUSY is wired. */
function withoutWireCheck(steps: Sequence): Sequence {
  const eased = (action: Action): Action =>
    action.kind === "wait_busy" ? { ...action, value: 0 } : action;
  return steps.map((step) => ({ ...step, actions: step.actions.map(eased) }));
}
