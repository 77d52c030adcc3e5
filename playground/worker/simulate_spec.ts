import { type Screen, screenOf } from "../../library/screen.ts";
import { pictureOf } from "../../simulator/picture/picture_of.ts";
import { type RomFont, romFont } from "../../simulator/picture/rom_font.ts";
import { nameFallbacks } from "../../verify/preview/name_fallbacks.ts";
import { previewCalls } from "../../verify/preview/preview_calls.ts";
import { driverText } from "../../verify/runners/driver_text.ts";
import type { Runner } from "../../verify/runners/runner.ts";
import { loadTypeScriptRunner } from "../../verify/runners/typescript_runner.ts";
import type { Input, Simulation } from "./jobs.ts";
import { type OpenSpec, reopenSpec } from "./open_spec.ts";
import { timelineOf } from "./timeline_of.ts";
import { variantsOf } from "./variants_of.ts";

/** All that stays the same while only the text changes. */
interface Bench extends OpenSpec, Pick<Simulation, "variants" | "timeline"> {
  yaml: string;
  runner: Runner;
  font: RomFont;
}

let bench: Bench | undefined;

/** Has the generated TypeScript driver start a simulated module and write the text to it. */
export async function simulateSpec({ yaml, text }: Input): Promise<Simulation> {
  if (bench?.yaml !== yaml) bench = await prepare(yaml);
  const { module, facts, plan, runner, font, variants, timeline } = bench;
  const screen = screenOf(module, facts, plan);
  await runner.run({ calls: previewCalls(plan, text || undefined) }, screen.port, () => {});
  const glass = screen.glass();
  const remarks = [
    ...glass.problems.map((problem) => `Fault: ${problem}.`),
    ...nameFallbacks(bench, text).map((fallback) => `In this text ${fallback}.`),
    ...font.caveat ? [`In this picture ${font.caveat}.`] : [],
  ];
  const picture = pictureOf(glass, font);
  return { variants, timeline, picture, description: describe(screen), remarks };
}

async function prepare(yaml: string): Promise<Bench> {
  const spec = reopenSpec(yaml);
  const { module, plan } = spec;
  const variants = await variantsOf(plan, "typescript");
  const runner = await loadTypeScriptRunner(driverText(variants[0]!.files, plan.name, "ts"));
  const timeline = await timelineOf(spec, runner);
  return { ...spec, yaml, variants, runner, timeline, font: romFont(module) };
}

function describe(screen: Screen): string {
  const { kind, on, width, height } = screen.glass();
  if (!on) return "The display is dark";
  if (kind === "character") return `The display shows: ${screen.text().join("\n")}`;
  return `The display shows a picture of ${width} by ${height} pixels`;
}
