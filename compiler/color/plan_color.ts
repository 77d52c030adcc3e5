import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { planAssets } from "../assets/plan_assets.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import { memoryOf } from "../memory/frame_memory.ts";
import { pixelBitsOf } from "../memory/pixel_bits.ts";
import { IN_STRIPS, packAssets } from "../pixel/pack_assets.ts";
import { planSequence, planSwitches } from "../pixel/plan_switches.ts";
import { type SplitInit, splitInit } from "../pixel/split_init.ts";
import type { ColorPlan, Rotation } from "../plan/color.ts";
import type { Sequence } from "../plan/sequence.ts";
import type { Assembler } from "../steps/assembler.ts";
import { operationsOf } from "../steps/expand_steps.ts";
import { planOperation } from "../steps/plan_operation.ts";
import { withoutReset } from "../steps/start_up.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { checkPixelFormat } from "./check_pixel_format.ts";
import {
  lowestAddresses,
  mirrorsScan,
  orientationOf,
  planOrient,
  planRotation,
  planTranspose,
} from "./orientation.ts";
import { spanCodes } from "./span_codes.ts";
import { openClearWindow, type Span, spanInForce } from "./window.ts";

type ColorController = Extract<Controller, { family: "color" }>;

/** The driver of a colour display. */
export function planColor(context: Context, pace: Pace): { family: ColorPlan; lit: Assembler } {
  const controller = context.controller as ColorController;
  const geometry = context.module.geometry as PixelGeometry;
  const { width, height } = geometry;
  const { left, top } = lowestAddresses(context);
  const memory = memoryOf(context);

  // With mirrored rows, the chip's scroll would move the picture the wrong way.
  const mirrorsRows = geometry.mirror_y && !mirrorsScan(controller);
  const scrolls = operationsOf(context).has("scroll") && !mirrorsRows;
  const ring = scrolls && controller.memory.scrolls === "memory"
    ? { base: 0, lines: memory.height }
    : { base: top, lines: height };
  const ringRows: Span = [ring.base, ring.base + ring.lines - 1];
  const split = (of: Context): SplitInit =>
    splitInit(of, pace, (atCut) => openClearWindow(atCut, [left, left + width - 1], ringRows));
  const { init, dark, light, unlit, assembler } = split(context);

  const last = Math.max(memory.width, memory.height) - 1;
  // Where the chip never swaps its axes, an address has only the bits that its own axis needs.
  const [lastColumn, lastRow] = mirrorsScan(controller)
    ? [memory.width - 1, memory.height - 1]
    : [last, last];
  const rotation = (turns: number): Rotation => planRotation(assembler, turns);
  // So it would with lines that count from the bottom.
  const countsUpwards = assembler.registers.valueOf(orientationOf(context).name, "refresh_upwards");
  const scroll = scrolls && !countsUpwards &&
    planOperation(assembler, pace, "scroll", { line: ringRows[1] });
  const assets = planAssets(context);
  const columns = planOperation(assembler, pace, "columns", {
    start: lastColumn,
    end: lastColumn,
  })!;
  const rows = planOperation(assembler, pace, "rows", { start: lastRow, end: lastRow })!;
  const family: ColorPlan = {
    kind: "color",
    width,
    height,
    assets,
    packed: packAssets(assets, IN_STRIPS),
    pixelBits: pixelBitsOf(context),
    turnsPixels: mirrorsScan(controller),
    rotations: [rotation(0), rotation(1), rotation(2), rotation(3)],
    transpose: planTranspose(assembler),
    orient: planOrient(context),
    columns,
    rows,
    spanCodes: columns && rows && spanCodes(columns, rows, last),
    origin: planOperation(assembler, pace, "origin", { column: last, row: last }),
    writeMemory: controller.instructions.write_memory && assembler.unitOf("write_memory"),
    fastWrite: planFastWrite(context, controller),
    scroll: scroll ? { ...ring, operation: scroll } : undefined,
    init: toSequence(init, pace),
    // Only `init` restarts a colour display, so on a shared line it can always follow a pulse.
    softInit: controller.reset?.required
      ? undefined
      : withoutReset(context, (unwired) => toSequence(split(unwired).init, pace)),
    clearCount: width * ring.lines,
    light: toSequence(light, pace),
    unlit: toSequence(unlit, pace),
    afterInit: {
      mode: assembler.unitOf(orientationOf(context).name),
      columns: spanInForce(assembler, "columns"),
      rows: spanInForce(assembler, "rows"),
    },
    ...planSwitches(assembler, pace, geometry.inverted),
    ...planPower(assembler, pace, toSequence(dark, pace)),
  };
  checkPixelFormat(context, [...family.init, ...family.light]);
  return { family, lit: assembler };
}

function planFastWrite(context: Context, controller: ColorController): ColorPlan["fastWrite"] {
  const field = orientationOf(context).instruction.fields.fast_write;
  if (field === undefined || !context.module.features.fast_write) return undefined;
  return { modeBits: 1 << field.bits.low, alignment: controller.memory.fast_write_alignment };
}

/** Each way down starts from a display that is off. After standby, `setUp` runs again. */
function planPower(
  lit: Assembler,
  pace: Pace,
  setUp: Sequence,
): Pick<ColorPlan, "sleep" | "standby" | "powerOff"> {
  const off = lit.fork();
  planSequence(off, pace, "display_off");
  const powerOff = planSequence(off.fork(), pace, "power_off");

  function planMode(mode: string, afterwards: Sequence): ColorPlan["sleep"] {
    const assembler = off.fork();
    const enter = planSequence(assembler, pace, `enter_${mode}`);
    const leave = planSequence(assembler, pace, `leave_${mode}`);
    if (!enter || !leave) return undefined;
    const needsMore = powerOff && !beginsWith(enter, powerOff);
    return {
      enter,
      leave: [...leave, ...afterwards],
      powerOff: needsMore ? [...leave, ...powerOff] : undefined,
    };
  }

  return { sleep: planMode("sleep", []), standby: planMode("standby", setUp), powerOff };
}

function beginsWith(whole: Sequence, part: Sequence): boolean {
  const actions = whole.flatMap((step) => step.actions);
  return part.flatMap((step) => step.actions).every(({ kind, value }, at) => {
    return actions[at]?.kind === kind && actions[at].value === value;
  });
}
