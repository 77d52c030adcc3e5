import { Buffer } from "node:buffer";
import { closeSync, lstatSync, openSync, readSync } from "node:fs";
import { CommandError, problem } from "../command_error.ts";
import { applyChanges } from "./apply_changes.ts";

/** How the files that an option may replace begin. A capture of a real board is not among them. */
const KINDS = {
  png: { start: "\x89PNG", name: "a PNG file" },
  vcd: { start: "$version lcdgen", name: "a waveform from `trace`" },
};

/**
 * Writes the file of `--png` or `--vcd`, whole or not at all. It replaces only its own kind, so that
 * a slip such as `--png panel.yaml` loses nothing.
 */
export function writeExport(
  option: keyof typeof KINDS,
  path: string,
  content: string | Uint8Array,
): void {
  const { start, name } = KINDS[option];
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found && !(found.isFile() && (found.size === 0 || startsWith(path, start)))) {
    const help = `move it away, or give \`--${option}\` another name`;
    throw new CommandError([
      problem("foreign-file", `\`${path}\` exists, and is not ${name}`, help),
    ]);
  }
  applyChanges([{ action: "update", path, content }]);
}

function startsWith(path: string, start: string): boolean {
  const head = Buffer.alloc(start.length);
  const file = openSync(path, "r");
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return head.toString("latin1") === start;
}
