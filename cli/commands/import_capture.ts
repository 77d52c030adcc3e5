/** What `import` does with a source that is a capture. */
import { statSync } from "node:fs";
import type { ImportOptions } from "../../importer/context.ts";
import { formatOf } from "../../verify/capture/files/open_recording.ts";
import { readCommands } from "../../verify/capture/read_commands.ts";
import { withCaptureFile } from "../simulation/capture_file.ts";

const SIGNATURE_BYTES = 1024;

/** The way to read a source, if it is a capture. `mappings` are the words of `--channel`. */
export function captureAt(path: string, mappings?: string[]): ImportOptions["capture"] {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const format = withCaptureFile(path, (file) => formatOf(file.read(0, SIGNATURE_BYTES)));
  // A list of numbers starts as a table of samples does.
  const isCapture = format !== undefined && format !== "csv" || /\.(csv|sr|vcd)$/i.test(path);
  if (!isCapture) return undefined;
  return (facts, kind) =>
    withCaptureFile(path, (file) => readCommands(file, facts, { kind, mappings }));
}
