import type { Call } from "../../verify/calls/script.ts";
import { formatTrace } from "../../verify/preview/format_trace.ts";
import { previewCalls } from "../../verify/preview/preview_calls.ts";
import { runDriver } from "../../verify/preview/run_driver.ts";
import { recordWaveform } from "../../verify/waveform/record_waveform.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { writeExport } from "../output/write_export.ts";
import { warnOfFaults, withNewlines } from "../simulation/demonstrate.ts";
import { loadSpecimen } from "../simulation/load_specimen.ts";
import { print } from "../terminal/terminal.ts";

/** `lcdgen trace`. */
export const command: Command = defineCommand({
  operands: ["MODULE"],
  description:
    "Runs the generated TypeScript driver's init on a simulated controller, and prints\n" +
    "each unit that arrives with its time, its meaning and its source.",
  options: {
    text: { value: "TEXT", help: "Show this text after init, with \\n between lines" },
    vcd: { value: "FILE", help: "Also write the waveform, for PulseView or GTKWave" },
  },
  examples: ["amc2002c-i2c", "cfah1602b-tmc-jp --text Hello --vcd hello.vcd"],
  async run([reference = ""], { text, vcd }): Promise<number> {
    const specimen = loadSpecimen(reference);
    const calls: Call[] = text === undefined
      ? [["init"]]
      : previewCalls(specimen.plan, withNewlines(text));
    const recording = vcd === undefined ? undefined : await recordWaveform(specimen, calls);
    if (vcd !== undefined && recording !== undefined) writeExport("vcd", vcd, recording.vcd);
    const run = recording?.run ?? await runDriver(specimen, calls);
    print(formatTrace(specimen, run));
    warnOfFaults(run.simulator);
    return 0;
  },
});
