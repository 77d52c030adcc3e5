/** `verify --capture`. */
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { checkCapture } from "../../verify/capture/check_capture.ts";
import { formatCapture } from "../../verify/capture/format_capture.ts";
import type { Start } from "../../verify/capture/replay.ts";
import { usageError } from "../command_error.ts";
import { withCaptureFile } from "../simulation/capture_file.ts";
import { printGlass, writeGlass } from "../simulation/show_glass.ts";
import { Report } from "../terminal/report.ts";
import { print, printJson } from "../terminal/terminal.ts";

interface Options {
  capture?: string;
  channel?: string[];
  start?: Start;
  at?: string;
  png?: string;
  target?: unknown;
  strict?: boolean;
  verbose?: boolean;
  json?: boolean;
}

const USAGE = "write `verify MODULE --capture FILE`";
const EXPONENTS: Record<string, number> = { "": 9, m: 6, n: 0 };

/** Checks a capture of one module's bus, and returns the exit status. */
export function verifyCapture([reference, ...more]: string[], options: Options): number {
  const { capture: path, channel: mappings = [], start, png, verbose = false } = options;
  if (path === undefined) {
    throw usageError("`--channel`, `--start`, `--at` and `--png` need a capture", USAGE);
  }
  if (reference === undefined || more.length > 0) {
    throw usageError("a capture needs one module", USAGE);
  }
  for (const flag of ["target", "strict"] as const) {
    if (options[flag]) {
      throw usageError("a capture runs no generated driver", `leave out \`--${flag}\``);
    }
  }
  const atNs = options.at === undefined ? undefined : nanosecondsOf(options.at);
  const [files, report] = [diskFiles(), new Report(options)];
  const loaded = loadModule(reference, files);
  const module = report.accept(loaded);
  const facts = report.accept(loadFacts(module, files));
  const { verdict, glass } = withCaptureFile(path, (file) => {
    return checkCapture(file, module, facts, { mappings, start, atNs });
  });
  if (png !== undefined && glass !== undefined) writeGlass(png, glass, module);
  if (options.json) {
    printJson({ ok: verdict.ok, diagnostics: loaded.ok ? loaded.warnings : [], capture: verdict });
  } else {
    if (glass?.on) printGlass(glass, module);
    print(formatCapture(verdict, facts.family, verbose));
  }
  return verdict.ok ? 0 : 1;
}

/** A time with its unit. A spec's times are waits, and have a limit that a capture's have not. */
function nanosecondsOf(text: string): number {
  const [, figure, unit = ""] = /^(\d+\.?\d*|\.\d+) *([muµμn]?)s$/i.exec(text.trim()) ?? [];
  if (figure !== undefined) return Number(`${figure}e${EXPONENTS[unit.toLowerCase()] ?? 3}`);
  const help = "write a time with its unit, as in `--at 1.5s` or `--at 250ms`";
  throw usageError(`\`--at\` cannot be ${quote(text)}`, help);
}
