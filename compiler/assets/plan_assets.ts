import type { Context } from "../context.ts";
import type { Assets } from "../plan/assets.ts";
import { Budget } from "./budget.ts";
import { planFont } from "./fonts/plan_font.ts";
import { planImage } from "./images/plan_image.ts";

/** The fonts and images of a pixel display, as dots. */
export function planAssets(context: Context): Assets {
  const { font, fonts, images } = context.module;
  const budget = new Budget(context);
  return {
    fonts: [
      planFont(context, budget, font),
      ...Object.entries(fonts).map(([name, each]) => planFont(context, budget, each, name)),
    ],
    images: Object.entries(images).flatMap(([name, each]) => {
      return planImage(context, budget, each, name) ?? [];
    }),
  };
}
