import type { Family } from "../dsl/families.ts";
import { characterCompiler } from "./character/character_compiler.ts";
import { colorCompiler } from "./color/color_compiler.ts";
import type { Context } from "./context.ts";
import { epaperCompiler } from "./epaper/epaper_compiler.ts";
import type { FamilyCompiler } from "./family_compiler.ts";
import { greyCompiler } from "./grey/grey_compiler.ts";
import { wordRowsOf } from "./memory/frame_memory.ts";
import { monochromeCompiler, wordRowsCompiler } from "./monochrome/monochrome_compiler.ts";
import type { FamilyPlan } from "./plan/plan.ts";

const FAMILY_COMPILERS: { [Name in Family]: FamilyCompiler<Extract<FamilyPlan, { kind: Name }>> } =
  {
    character: characterCompiler,
    color: colorCompiler,
    epaper: epaperCompiler,
    grey: greyCompiler,
    monochrome: monochromeCompiler,
  };

/** The part of the compiler that knows a controller's family. */
export function familyOf(context: Context): FamilyCompiler<FamilyPlan> {
  if (wordRowsOf(context) !== undefined) return wordRowsCompiler;
  return FAMILY_COMPILERS[context.controller.family];
}
