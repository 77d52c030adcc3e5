import type { Assets } from "../../compiler/plan/assets.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { GreyPlan } from "../../compiler/plan/grey.ts";
import type { MonochromePlan } from "../../compiler/plan/monochrome.ts";
import type { LitPlan } from "../../compiler/plan/plan.ts";
import type { Sequence } from "../../compiler/plan/sequence.ts";
import { type FamilyCalls, where } from "./family_calls.ts";
import type { Call, CallName } from "./script.ts";
import type { EpaperPlan } from "../../compiler/plan/epaper.ts";

const ALWAYS: CallName[] = [
  ...["width", "height", "fill", "fill_rect", "draw_text", "draw_label", "label_width"] as const,
  "send_command",
];

/** These change single pixels. */
const SHAPES: CallName[] = [
  ...["set_rotation", "draw_pixel", "draw_line", "draw_rect", "draw_bitmap"] as const,
  ...["draw_circle", "fill_circle", "draw_round_rect", "fill_round_rect"] as const,
  ...["draw_triangle", "fill_triangle"] as const,
];

function drawing({ images }: Assets, shapes = SHAPES): CallName[] {
  return [...ALWAYS, ...shapes, ...where({ draw_image: images.length, draw_mask: images.length })];
}

/** The functions of a monochrome or grey driver. */
export const monochromeCalls: FamilyCalls<GreyPlan | MonochromePlan> = {
  names: ({ assets, contrast, inversion, ...family }) => [
    ...where({ set_contrast: contrast }),
    ...drawing(assets, "unbuffered" in family && family.unbuffered ? [] : SHAPES),
    ...where({ set_invert: inversion, show: true, refresh: true }),
  ],
  steps: pixelSteps,
};

/** The functions of a colour driver. */
export const colorCalls: FamilyCalls<ColorPlan> = {
  names: ({ assets, inversion, scroll, sleep, standby, powerOff }, bus) => [
    ...bus.kind === "i8080" && bus.read ? ["read_status", "read_pixel"] as const : [],
    ...drawing(assets),
    ...where({ set_invert: inversion, blit: true, scroll, sleep, standby }),
    ...where({ wake: sleep ?? standby, power_off: powerOff }),
  ],
  steps(family, call): Sequence {
    const [name] = call;
    const { displayOff, sleep, standby, powerOff = [], light } = family;
    if (name === "sleep") return [...displayOff, ...sleep?.enter ?? []];
    if (name === "standby") return [...displayOff, ...standby?.enter ?? []];
    if (name === "power_off") return [...displayOff, ...powerOff];
    if (name === "wake") return [...sleep?.leave ?? [], ...standby?.leave ?? [], ...light];
    return pixelSteps(family, call);
  },
};

/** The functions of an e-paper driver. */
export const epaperCalls: FamilyCalls<EpaperPlan> = {
  names: ({ assets }) => [
    ...drawing(assets).filter((name) => name !== "send_command"),
    ...where({ show: true, refresh: true, sleep: true }),
  ],
  steps(family, [name]): Sequence {
    const { init, writeNew, writeOld, fullRefresh, partial, sleep } = family;
    if (name === "init") return init;
    if (name === "sleep") return [...init, ...sleep];
    if (name !== "show" && name !== "refresh") return [];
    const partly = partial ? [...writeNew, ...partial.refresh, ...writeOld] : [];
    return [...init, ...writeOld, ...writeNew, ...fullRefresh, ...partly];
  },
};

function pixelSteps(family: LitPlan, [name, on]: Call): Sequence {
  if (name === "init" || name === "refresh") return [...family.init, ...family.light];
  if (name === "set_display") return on ? family.displayOn : family.displayOff;
  return name === "set_invert" ? family.inversion?.[on ? "on" : "off"] ?? [] : [];
}
