import type { Diagnostic } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import type { Location } from "./location.ts";
import type { SpecFiles } from "./spec_files.ts";
import { UNSAFE_CHARACTER } from "./values/scalars.ts";
import { displayText } from "./yaml/decode_text.ts";

const MOST_SHOWN = 100;
/** A long line is cut down to this many characters on each side of the marker's start. */
const CONTEXT = 100;
const STYLES = { error: "1;31", warning: "1;33", frame: "1;34", message: "1" };
const UNSAFE = new RegExp(UNSAFE_CHARACTER, "gu");
const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\uFF01-\uFF60]/u;

/** The command line has codes of its own. */
type Shown = Omit<Diagnostic, "code"> & { code: string };
type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Diagnostics for people, in the order of their lines, each with its source line and a marker. */
export function renderDiagnostics(
  diagnostics: Shown[],
  files: SpecFiles,
  options: { color: boolean },
): string {
  const paint: Paint = (style, text) =>
    options.color ? `\x1B[${STYLES[style]}m${text}\x1B[0m` : text;
  const shown = inSourceOrder(mostSevere(diagnostics));
  const paths = new Set(shown.flatMap(({ location }) => location?.file ?? []));
  const sources = new Map([...paths].map((path) => [path, linesOf(path, files)]));
  const blocks = shown.map((item) => {
    const line = item.location && sources.get(item.location.file)![item.location.line - 1];
    return render(item, line, paint);
  });
  const hidden = diagnostics.length - shown.length;
  if (hidden > 0) blocks.push(`... and ${hidden} more\n`);
  return blocks.join("\n");
}

function mostSevere(diagnostics: Shown[]): Shown[] {
  const errors = diagnostics.filter((item) => item.severity === "error");
  const warnings = diagnostics.filter((item) => item.severity === "warning");
  return [...errors, ...warnings].slice(0, MOST_SHOWN);
}

function inSourceOrder(diagnostics: Shown[]): Shown[] {
  const paths = diagnostics.map(({ location }) => location?.file);
  return diagnostics.toSorted(({ location: a }, { location: b }) => {
    const byFile = paths.indexOf(a?.file) - paths.indexOf(b?.file);
    return a && b && byFile === 0 ? a.line - b.line || a.column - b.column : byFile;
  });
}

function linesOf(path: string, files: SpecFiles): string[] {
  const bytes = files.read(path);
  if (bytes === undefined || bytes.length > LIMITS.assetBytes) return [];
  return displayText(bytes).split("\n");
}

function render(item: Shown, line: string | undefined, paint: Paint): string {
  const { severity, location } = item;
  const gutter = " ".repeat(String(location?.line ?? 0).length);
  const lines = [
    paint(severity, `${severity}[${item.code}]`) + paint("message", `: ${visible(item.message)}`),
  ];
  if (location !== undefined) {
    const { file, line, column, offset } = location;
    const place = visible(file) +
      (offset === undefined ? `:${line}:${column}` : `, byte ${offset}`);
    lines.push(`${gutter}${paint("frame", "-->")} ${place}`);
  }
  if (location !== undefined && location.offset === undefined && line) {
    const { text, indent, marker } = excerpt(line, location);
    const bar = `${gutter} ${paint("frame", "|")}`;
    lines.push(bar, `${paint("frame", `${location.line} |`)} ${text}`);
    lines.push(`${bar} ${indent}${paint(severity, marker)}`);
  }
  lines.push(`${gutter} ${paint("frame", "=")} help: ${visible(item.help)}`);
  return `${lines.join("\n")}\n`;
}

function excerpt(
  line: string,
  { column, length }: Location,
): { text: string; indent: string; marker: string } {
  const start = column - 1;
  const before = (start > CONTEXT ? "..." : "") +
    visible(line.slice(Math.max(0, start - CONTEXT), start));
  const rest = visible(line.slice(start, start + CONTEXT));
  return {
    text: before + rest + (line.length > start + CONTEXT ? "..." : ""),
    indent: " ".repeat(cellsOf(before)),
    marker: "^".repeat(Math.max(1, cellsOf(rest.slice(0, length)))),
  };
}

/** A spec must not be able to send escape sequences to the terminal. */
function visible(text: string): string {
  return text.replaceAll("\t", "→").replace(UNSAFE, "\uFFFD");
}

/** How many cells of a terminal the text takes. */
function cellsOf(text: string): number {
  const spacing = [...text.replace(/[\p{M}\p{Cf}]/gu, "")];
  return spacing.length + spacing.filter((character) => WIDE.test(character)).length;
}
