/** `verify --capture`. */
import { closeSync, openSync, readSync } from "node:fs";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { CaptureError } from "../../verify/capture/capture_error.ts";
import { checkCapture } from "../../verify/capture/check_capture.ts";
import { formatCapture } from "../../verify/capture/format_capture.ts";
import type { Start } from "../../verify/capture/replay.ts";
import { CommandError, problem, systemCodeOf, usageError } from "../command_error.ts";
import { printGlass, writeGlass } from "../simulation/show_glass.ts";
import { Report } from "../terminal/report.ts";
import { print, printJson } from "../terminal/terminal.ts";

interface Options {
  capture?: string;
  channel?: string[];
  start?: Start;
  png?: string;
  target?: unknown;
  strict?: boolean;
  verbose?: boolean;
  json?: boolean;
}

const USAGE = "write `verify MODULE --capture FILE`";
const CHUNK_BYTES = 1 << 16;

/** Checks a capture of one module's bus, and returns the exit status. */
export function verifyCapture([reference, ...more]: string[], options: Options): number {
  const { capture: path, channel: mappings = [], start, png, verbose = false } = options;
  if (path === undefined) {
    throw usageError("`--channel`, `--start` and `--png` need a capture", USAGE);
  }
  if (reference === undefined || more.length > 0) {
    throw usageError("a capture needs one module", USAGE);
  }
  for (const flag of ["target", "strict"] as const) {
    if (options[flag]) {
      throw usageError("a capture runs no generated driver", `leave out \`--${flag}\``);
    }
  }
  const [files, report] = [diskFiles(), new Report(options)];
  const loaded = loadModule(reference, files);
  const module = report.accept(loaded);
  const facts = report.accept(loadFacts(module, files));
  const { verdict, glass } = located(path, () => {
    return checkCapture(chunksOf(path), module, facts, { mappings, start });
  });
  if (png !== undefined) writeGlass(png, glass, module);
  if (options.json) {
    printJson({ ok: verdict.ok, diagnostics: loaded.ok ? loaded.warnings : [], capture: verdict });
  } else {
    if (glass.on) printGlass(glass, module);
    print(formatCapture(verdict, verbose));
  }
  return verdict.ok ? 0 : 1;
}

function located<T>(file: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    const code = systemCodeOf(error);
    if (code) throw usageError(`${quote(file)} cannot be read (${code})`, "name a VCD file");
    if (!(error instanceof CaptureError)) throw error;
    const { message, help, place } = error;
    if (place === undefined) throw usageError(message, help);
    const location = { file, ...place };
    throw new CommandError([{ ...problem("bad-capture", message, help), location }]);
  }
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const descriptor = openSync(path, "r");
  const chunk = new Uint8Array(CHUNK_BYTES);
  try {
    for (let count; (count = readSync(descriptor, chunk)) > 0;) yield chunk.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
}
