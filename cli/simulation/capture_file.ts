import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { CaptureError } from "../../verify/capture/capture_error.ts";
import { type CaptureFile, FORMATS } from "../../verify/capture/files/recording.ts";
import { CommandError, problem, systemCodeOf, usageError } from "../command_error.ts";

/** Opens a capture for `use`, and words what goes wrong with it as an error of the command. */
export function withCaptureFile<T>(path: string, use: (file: CaptureFile) => T): T {
  let descriptor: number | undefined;
  try {
    return use(fileAt(descriptor = openSync(path, "r")));
  } catch (error) {
    const code = systemCodeOf(error);
    if (code) throw usageError(`${quote(path)} cannot be read (${code})`, FORMATS);
    if (!(error instanceof CaptureError)) throw error;
    const { message, help, place } = error;
    if (place === undefined) throw usageError(message, help);
    const location = { file: path, ...place };
    throw new CommandError([{ ...problem("bad-capture", message, help), location }]);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function fileAt(descriptor: number): CaptureFile {
  const status = fstatSync(descriptor);
  const size = status.isFile() ? status.size : undefined;
  return {
    size,
    read(offset, length): Uint8Array {
      const bytes = new Uint8Array(length);
      let filled = 0;
      for (let count = -1; count !== 0 && filled < length; filled += count) {
        const position = size === undefined ? null : offset + filled;
        count = readSync(descriptor, bytes, filled, length - filled, position);
      }
      return bytes.subarray(0, filled);
    },
  };
}
