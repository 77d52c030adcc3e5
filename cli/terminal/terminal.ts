/** All output. Results go to standard output, and problems and progress to standard error. */
import process from "node:process";
import type { Result } from "../../dsl/diagnostic.ts";
import { renderDiagnostics } from "../../dsl/render_diagnostic.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { asCommandError, type Problem, specError, systemCodeOf } from "../command_error.ts";

type Stream = "stdout" | "stderr";

const ERASE_LINE = "\r\x1b[K";
const opened = new Set<Stream>();

/** Prints a result and ends its line. */
export function print(text: string): void {
  write("stdout", `${text}\n`);
}

/** Prints a result for tools. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Prints errors and warnings, each with its source line. */
export function printProblems(problems: Problem[]): void {
  if (problems.length === 0) return;
  const text = renderDiagnostics(problems, diskFiles(), { color: hasColor("stderr") });
  write("stderr", `${text}\n`);
}

/** Prints whatever ended a command, as text or JSON, and returns the exit status for it. */
export function printFailure(thrown: unknown, json: boolean = false): number {
  const { problems, status } = asCommandError(thrown);
  if (json) printJson({ ok: false, diagnostics: problems });
  else printProblems(problems);
  return status;
}

/** Prints a remark that is no part of the result. */
export function printNote(text: string): void {
  write("stderr", `${text}\n`);
}

/** The value of a result, once its warnings are printed. Its errors end the command. */
export function accept<T>(result: Result<T>): T {
  if (!result.ok) throw specError(result.diagnostics);
  printProblems(result.warnings);
  return result.value;
}

/** Shows a line that the next one replaces, on a terminal only. Empty text removes it. */
export function showProgress(text: string): void {
  if (!isTerminal("stderr")) return;
  write("stderr", ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
}

/** Whether a stream may be coloured: only a terminal, and never under `NO_COLOR`. */
export function hasColor(stream: Stream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

function isTerminal(stream: Stream): boolean {
  return process[stream].isTTY === true && process.env.TERM !== "dumb";
}

/** Node reports a failed write by an event, and Deno may throw instead. */
function write(stream: Stream, text: string): void {
  if (!opened.has(stream)) process[stream].on("error", (error) => onFailedWrite(stream, error));
  opened.add(stream);
  try {
    process[stream].write(text);
  } catch (error) {
    onFailedWrite(stream, error);
  }
}

function onFailedWrite(stream: Stream, error: unknown): void {
  // A reader that has left, such as `head`, wants no more; the work and its status still stand.
  if (systemCodeOf(error) === "EPIPE") return;
  if (stream === "stdout") printFailure(error);
  process.exit(1);
}
