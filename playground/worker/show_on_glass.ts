import { type Screen, screenOf } from "../../library/screen.ts";
import { type Picture, pictureOf } from "../../simulator/picture/picture_of.ts";
import { type RomFont, romFont } from "../../simulator/picture/rom_font.ts";
import { nameFallbacks } from "../../verify/preview/name_fallbacks.ts";
import { driverText } from "../../verify/runners/driver_text.ts";
import type { Runner } from "../../verify/runners/runner.ts";
import { loadTypeScriptRunner } from "../../verify/runners/typescript_runner.ts";
import type { OpenSpec } from "./compile_text.ts";
import type { View } from "./jobs.ts";
import { type Variant, variantsOf } from "./variants_of.ts";
import { viewCalls } from "./view_calls.ts";

/** A spec with its TypeScript driver, ready to run. */
export interface Bench extends OpenSpec {
  variants: Variant[];
  source: string;
  runner: Runner;
  font: RomFont;
}

/** What a simulated module shows. */
export interface Sight {
  picture: Picture;
  /** The picture in words. */
  description: string;
  /** What a viewer must know about the picture. */
  remarks: string[];
}

/** Generates a spec's TypeScript driver, and loads it. */
export async function loadBench(spec: OpenSpec): Promise<Bench> {
  const variants = await variantsOf(spec.plan, "typescript");
  const source = driverText(variants[0]!.files, spec.plan.name, "ts");
  const runner = await loadTypeScriptRunner(source);
  return { ...spec, variants, source, runner, font: romFont(spec.module) };
}

/** Has the driver start a simulated module, and put a view on it. */
export async function showOnGlass(bench: Bench, view: View): Promise<Sight> {
  const { module, facts, plan, runner, font } = bench;
  const screen = screenOf(module, facts, plan);
  const showing = viewCalls(bench, view);
  await runner.run({ calls: showing.calls }, screen.port, () => {});
  const glass = screen.glass();
  const remarks = [
    ...glass.problems.map((problem) => `Fault: ${problem}.`),
    ...nameFallbacks(bench, showing.text, showing.font).map((each) => `In this text ${each}.`),
    ...font.caveat ? [`In this picture ${font.caveat}.`] : [],
  ];
  return { picture: pictureOf(glass, font), description: describe(screen), remarks };
}

function describe(screen: Screen): string {
  const { kind, on, width, height } = screen.glass();
  if (!on) return "The display is dark";
  if (kind === "character") return `The display shows: ${screen.text().join("\n")}`;
  return `The display shows a picture of ${width} by ${height} pixels`;
}
