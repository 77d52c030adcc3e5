import type { Plan } from "../../compiler/plan/plan.ts";
import type { Call } from "../../verify/calls/script.ts";
import {
  drawingCalls,
  fontSample,
  inkOf,
  previewCalls,
} from "../../verify/preview/preview_calls.ts";
import type { View } from "./jobs.ts";
import type { OpenSpec } from "./compile_text.ts";

/** What puts a view on the glass, and the text and font whose characters may fall back. */
interface Showing {
  calls: Call[];
  text: string;
  font?: string;
}

/** The calls that show a view. If the spec lacks what it names, they show its text. */
export function viewCalls(spec: OpenSpec, view: View): Showing {
  const { plan } = spec;
  const { text } = view;
  return glyphCalls(spec, view) ?? assetCalls(plan, view) ??
    { calls: previewCalls(plan, text || undefined), text };
}

function glyphCalls({ module, plan }: OpenSpec, { glyph: name }: View): Showing | undefined {
  if (plan.family.kind !== "character" || name === undefined) return undefined;
  const code = plan.family.glyphs.find((glyph) => glyph.name === name)?.code;
  const character = module.glyphs[name]?.character;
  if (code === undefined && character === undefined) return undefined;
  const glyph: Call = code === undefined ? ["print", character!] : ["write", [code]];
  const label = ` ${name}`.slice(0, plan.family.columns - 1);
  return { calls: drawingCalls(plan, [glyph, ["print", label]]), text: "" };
}

function assetCalls(plan: Plan, { text, font, image: name }: View): Showing | undefined {
  const { family } = plan;
  if (family.kind === "character") return undefined;
  const color = inkOf(family);
  const image = family.assets.images.find((image) => image.name === name);
  if (image !== undefined) {
    const [x, y] = [family.width - image.width >> 1, family.height - image.height >> 1];
    const call: Call = image.colors
      ? ["draw_image", x, y, image.name]
      : ["draw_mask", x, y, image.name, color];
    return { calls: drawingCalls(plan, [call]), text: "" };
  }
  if (font === undefined || !family.assets.fonts.some(({ name }) => name === font)) {
    return undefined;
  }
  const label: Call = ["draw_label", 0, 0, text || fontSample(family, font), {
    color,
    font,
  }];
  return { calls: drawingCalls(plan, [label]), text, font };
}
