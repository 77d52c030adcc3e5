import type { Plan } from "../../compiler/plan/plan.ts";
import type { Call } from "../../verify/calls/script.ts";
import { decodeUtf8 } from "../../verify/model/decode_utf8.ts";
import { nameFallbacks } from "../../verify/preview/name_fallbacks.ts";
import { drawingCalls, fontSample, previewCalls } from "../../verify/preview/preview_calls.ts";
import { runDriver } from "../../verify/preview/run_driver.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { usageError } from "../command_error.ts";
import { warnOfFaults, withNewlines } from "../simulation/demonstrate.ts";
import { loadSpecimen } from "../simulation/load_specimen.ts";
import { assetNamed, readDrawing } from "../simulation/read_drawing.ts";
import { printGlass, writeGlass } from "../simulation/show_glass.ts";
import { printNote } from "../terminal/terminal.ts";

/** `lcdgen preview`. */
export const command: Command = defineCommand({
  operands: ["MODULE"],
  description: "Runs the generated TypeScript driver on a simulated controller, and draws what\n" +
    "the glass then shows, dot for dot.",
  options: {
    text: { value: "TEXT", help: "Show this text, with \\n between lines. Default: a test card" },
    font: { value: "NAME", help: "Show the text in one of the spec's fonts" },
    image: { value: "NAME", help: "Show one of the spec's images" },
    draw: {
      value: "DRAWING",
      repeats: true,
      help: "Draw a label, an image, a mask or a shape. Repeat it for more",
    },
    png: { value: "FILE", help: "Also write the picture as a PNG file" },
  },
  examples: [
    'amc2002c-i2c --text "Boiler\\n21.5°C"',
    "cog-t180mlh-02 --png card.png",
    'st7735-80x160 --draw "fill_circle 40 40 30 color=red" --draw "label 40 90 Hi align=center"',
  ],
  async run([reference = ""], options): Promise<number> {
    const { png } = options;
    const specimen = loadSpecimen(reference);
    const calls = callsFor(specimen.plan, options);
    const { simulator } = await runDriver(specimen, calls);
    const glass = simulator.glass();
    if (png !== undefined) writeGlass(png, glass, specimen.module);
    printGlass(glass, specimen.module);
    const warnings = nameFallbacks(specimen, withNewlines(options.text) ?? "", options.font);
    for (const call of calls) {
      if (call[0] !== "draw_label") continue;
      warnings.push(...nameFallbacks(specimen, decodeUtf8(call[3]), call[4].font));
    }
    for (const each of new Set(warnings)) printNote(`warning: ${each}`);
    warnOfFaults(simulator);
    return 0;
  },
});

/** The image goes below the drawings, and the text on top. */
function callsFor(
  plan: Plan,
  options: { text?: string; font?: string; image?: string; draw?: string[] },
): Call[] {
  const { family } = plan;
  const { font, image, draw = [] } = options;
  const text = withNewlines(options.text);
  const flag = (["font", "image", "draw"] as const).find((name) => options[name] !== undefined);
  if (flag === undefined) return previewCalls(plan, text);
  if (family.kind === "character") {
    throw usageError(`\`--${flag}\` needs a pixel display`, "use `--text` alone");
  }
  const images = image === undefined ? [] : [`image 0 0 ${assetNamed("images", image, family)}`];
  const calls = [...images, ...draw].map((drawing) => readDrawing(drawing, family));
  const style = { color: 0xFFFF, font: font && assetNamed("fonts", font, family) };
  const shown = text ?? (font && fontSample(family, font));
  if (shown !== undefined) calls.push(["draw_label", 0, 0, shown, style]);
  return drawingCalls(plan, calls);
}
