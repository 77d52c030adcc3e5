import { diskFiles } from "../../library/disk_files.ts";
import { generateDrivers } from "../../library/generate_drivers.ts";
import { TARGETS } from "../../targets/target.ts";
import { startSpareThreads } from "../../verify/trial/threads.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { strictOption, targetOption } from "../arguments/shared_options.ts";
import { Report } from "../terminal/report.ts";

/** `lcdgen verify`. */
export const command: Command = defineCommand({
  operands: ["[MODULE...]"],
  description:
    "Generates each module's drivers in memory, runs them on a simulated controller, and checks\n" +
    "them against the datasheet. MODULE is a catalog id or a path; with none, the whole catalog.",
  options: {
    target: targetOption,
    verbose: { help: "Show every rule with its source, and the register table" },
    strict: strictOption,
    json: { help: "Print the verdicts and diagnostics as JSON" },
    capture: {
      value: "FILE",
      help: "Check any driver's capture instead: .sr, .vcd or Saleae's .csv",
    },
    channel: { value: "NAME=SIGNAL", list: true, help: "Say what a captured channel carries" },
    start: {
      value: "START",
      choices: ["power-on", "init", "running"],
      help: "Where the capture begins. Default: as its traffic suggests",
    },
    at: { value: "TIME", help: "Show the captured display at this time, such as 1.5s" },
    png: { value: "FILE", help: "Write what the captured traffic shows as a PNG file" },
  },
  examples: [
    "",
    "boiler-panel.yaml --verbose",
    "hd44780-16x2 --capture board.sr --at 1.5s",
    "amc2002c-i2c --capture board.vcd --channel D0=SCL,D1=SDA",
  ],
  async run(references, options): Promise<number> {
    if (options.capture ?? options.channel ?? options.start ?? options.at ?? options.png) {
      const { verifyCapture } = await import("./verify_capture.ts");
      return verifyCapture(references, options);
    }
    const specs = diskFiles();
    const report = new Report(options);
    const targets = options.target ?? TARGETS;
    startSpareThreads(targets);
    const drivers = report.accept(await generateDrivers(references, specs, { targets }));
    await report.verify(drivers);
    return report.finish();
  },
});
