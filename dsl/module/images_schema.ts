import { z } from "zod";
import { quote } from "../diagnostics/wording.ts";
import { LIMITS } from "../limits.ts";
import { percent } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { boolean, reference, scalar } from "../values/scalars.ts";
import { TAKEN_NAMES } from "./asset_names.ts";
import { byName, pixels } from "./asset_values.ts";

const NAMED_COLORS = new Map([["black", "#000000"], ["white", "#ffffff"]]);

/** Red, green and blue, each from 0 to 255. */
const color = scalar((text, context): number[] => {
  const written = NAMED_COLORS.get(text.toLowerCase()) ?? text;
  const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(written)?.[1];
  const parts = digits?.match(digits.length === 3 ? /./g : /../g);
  return parts?.map((part) => parseInt(part.padEnd(2, part), 16)) ??
    reject(context, "invalid-value", {
      cause: `${quote(text)} is not a colour`,
      remedy: 'write `black`, `white`, or red, green and blue in quotes, such as `"#1E90FF"`',
    });
}).meta({ type: "string", examples: ["black", "white", "#1E90FF"] });

const threshold = percent.superRefine((share, context) => {
  if (share <= 1) return;
  reject(context, "out-of-range", { text: `${Math.round(share * 100)}%`, min: "0%", max: "100%" });
});

const image = z.strictObject({
  file: reference.describe("A PNG or JPEG file."),
  width: pixels(LIMITS.imageSide).optional()
    .describe("Resizes it to this width, or to fit with `height`. It keeps its aspect."),
  height: pixels(LIMITS.imageSide).optional()
    .describe("Resizes it to this height, or to fit with `width`. It keeps its aspect."),
  mask: boolean.optional()
    .describe("One bit a pixel, drawn in a colour: what is opaque, or else what is bright."),
  dither: boolean.optional()
    .describe("Shows shades as patterns of dots. By default, only photographs on monochrome."),
  threshold: threshold.optional()
    .describe("Monochrome, or a mask: the level from which a pixel is on. By default, 50%."),
  invert: boolean.optional().describe("Makes a negative, or swaps what a mask draws."),
  background: color.optional()
    .describe("Blends transparent pixels on this colour, so that all are drawn."),
}).superRefine(({ mask, background }, context) => {
  if (!mask || !background) return;
  reject(context, "invalid-value", {
    cause: "a mask has no colours, so `background` has no effect",
    remedy: "remove `background`, or `mask`",
  }, ["background"]);
});

/** An image as a spec gives it. */
export type ImageSpec = z.output<typeof image>;

/** Images by name. */
export const imagesSchema = byName(image, {
  what: "an image",
  example: "logo",
  taken: TAKEN_NAMES.image,
  most: LIMITS.images,
});
