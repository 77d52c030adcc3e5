import { TARGETS } from "../../targets/target.ts";
import { type Command, defineCommand } from "../command.ts";
import { diskFiles } from "../disk_files.ts";
import { generateDrivers } from "../generate_drivers.ts";
import { Report } from "../report.ts";
import { targetOption } from "../target_option.ts";

/** `lcdgen verify`. */
export const command: Command = defineCommand({
  operands: ["[MODULE...]"],
  description:
    "Generates each module's drivers in memory, runs them on a simulated controller, and checks\n" +
    "them against the datasheet. MODULE is a catalog id or a path; with none, the whole catalog.",
  options: {
    target: targetOption,
    verbose: { help: "Show every rule with its source, and the register table" },
    json: { help: "Print the verdicts and diagnostics as JSON" },
  },
  examples: ["", "boiler-panel.yaml --verbose"],
  async run(references, options): Promise<number> {
    const specs = diskFiles();
    const report = new Report(options);
    const targets = options.target ?? TARGETS;
    const drivers = report.accept(await generateDrivers(references, specs, { targets }));
    await report.verify(drivers, specs);
    return report.finish();
  },
});
