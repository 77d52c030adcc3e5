import type { Diagnostic } from "../dsl/diagnostic.ts";

/** The codes of mistakes that lie in no spec. Like those of specs, they are public names. */
type CommandCode =
  | "wrong-usage"
  | "duplicate-id"
  | "foreign-file"
  | "edited-file"
  | "stale-file"
  | "not-checked"
  | "bad-capture"
  | "file-system"
  | "internal-error";

/** A diagnostic of a spec, or one of the command line's own. */
export type Problem = Omit<Diagnostic, "code"> & { code: Diagnostic["code"] | CommandCode };

/** Ends a command. The problems are printed as text, or as JSON under `--json`. */
export class CommandError extends Error {
  constructor(readonly problems: Problem[], readonly status: 1 | 2 = 1) {
    super(problems.map((problem) => problem.message).join("\n"));
  }
}

/** An error that no line of a spec holds. */
export function problem(code: CommandCode, message: string, help: string): Problem {
  return { code, severity: "error", message, help };
}

/** Wrong usage, which has exit status 2. */
export function usageError(message: string, help: string): CommandError {
  return new CommandError([problem("wrong-usage", message, help)], 2);
}

/** The failure of specs. An error with no place in a file is one in the arguments. */
export function specError(diagnostics: Diagnostic[]): CommandError {
  const isUsage = diagnostics.some((item) => item.severity === "error" && !item.location);
  return new CommandError(diagnostics, isUsage ? 2 : 1);
}

/** The operating system's name for an error, such as ENOENT. */
export function systemCodeOf(error: unknown): string | undefined {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return /^E[A-Z]+$/.test(code) ? code : undefined;
}

/** Words whatever was thrown, so that no user meets a stack trace. */
export function asCommandError(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (
    systemCodeOf(error) !== undefined || (error instanceof Error && error.name === "NotCapable")
  ) {
    const help = "check that the path is right, that you may write there, and that there is room";
    return new CommandError([problem("file-system", message, help)]);
  }
  const help = "this is a fault in lcdgen; please report it with the command and the spec";
  return new CommandError([problem("internal-error", message, help)]);
}
