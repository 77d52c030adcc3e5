import { nameFallbacks } from "../../verify/preview/name_fallbacks.ts";
import { previewCalls } from "../../verify/preview/preview_calls.ts";
import { runDriver } from "../../verify/preview/run_driver.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { warnOfFaults, withNewlines } from "../simulation/demonstrate.ts";
import { loadSpecimen } from "../simulation/load_specimen.ts";
import { printGlass, writeGlass } from "../simulation/show_glass.ts";
import { printNote } from "../terminal/terminal.ts";

/** `lcdgen preview`. */
export const command: Command = defineCommand({
  operands: ["MODULE"],
  description: "Runs the generated TypeScript driver on a simulated controller, and draws what\n" +
    "the glass then shows, dot for dot.",
  options: {
    text: { value: "TEXT", help: "Show this text, with \\n between lines. Default: a test card" },
    png: { value: "FILE", help: "Also write the picture as a PNG file" },
  },
  examples: ['amc2002c-i2c --text "Boiler\\n21.5°C"', "cog-t180mlh-02 --png card.png"],
  async run([reference = ""], { text, png }): Promise<number> {
    const specimen = loadSpecimen(reference);
    const { simulator } = await runDriver(
      specimen,
      previewCalls(specimen.plan, withNewlines(text)),
    );
    const glass = simulator.glass();
    if (png !== undefined) writeGlass(png, glass, specimen.module);
    printGlass(glass, specimen.module);
    for (const each of nameFallbacks(specimen, withNewlines(text) ?? "")) {
      printNote(`warning: ${each}`);
    }
    warnOfFaults(simulator);
    return 0;
  },
});
