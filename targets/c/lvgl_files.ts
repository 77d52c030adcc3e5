import type { Plan } from "../../compiler/plan/plan.ts";
import type { GeneratedFile } from "../target.ts";
import { renderC } from "./render_c.ts";
import glue from "./runtime/lvgl/lvgl.h" with { type: "text" };

/** `<name>_lvgl.h`, if the spec asks for it. It is a header alone, so no port's build must know it. */
export function lvglFiles(plan: Plan): GeneratedFile[] {
  return plan.hasLvgl ? [{ path: `${plan.name}_lvgl.h`, content: renderC(glue, plan) }] : [];
}
