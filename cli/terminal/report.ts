import { distinct, type Result } from "../../dsl/diagnostic.ts";
import type { Driver } from "../../library/generate_drivers.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import { type Problem, specError } from "../command_error.ts";
import { leavingNothing } from "../interrupts.ts";
import type { Change } from "../output/plan_changes.ts";
import { gapsOf } from "./gaps_of.ts";
import { hasColor, print, printJson, printProblems, showProgress } from "./terminal.ts";

/** What a command has found. It prints as text on the way, or as JSON at the end. */
export class Report {
  #diagnostics: Problem[] = [];
  #modules: Verdict[] = [];

  constructor(readonly options: { json?: boolean; verbose?: boolean; strict?: boolean }) {}

  /** Whether no error has been noted. */
  get ok(): boolean {
    return this.#modules.every((verdict) => verdict.ok) &&
      this.#diagnostics.every((item) => item.severity !== "error");
  }

  /** Notes errors and warnings. */
  note(problems: Problem[]): void {
    this.#diagnostics.push(...problems);
    if (!this.options.json) printProblems(problems);
  }

  /** The value of a result, whose warnings are noted. Its errors end the command. */
  accept<T>(result: Result<T>): T {
    if (!result.ok) throw specError(result.diagnostics);
    this.note(result.warnings);
    return result.value;
  }

  /** Verifies drivers and notes the verdicts. The verifier is loaded only now. */
  async verify(drivers: Driver[]): Promise<void> {
    const { verifyDrivers } = await import("../../library/verify_drivers.ts");
    const { formatReport } = await import("../../verify/report/format_report.ts");
    const onProgress = (done: number, total: number): void =>
      showProgress(`Verifying: ${done} of ${total}`);
    const verdicts = await leavingNothing(() => verifyDrivers(drivers, onProgress)).finally(() =>
      showProgress("")
    );
    this.#modules = this.accept(verdicts);
    // A broken environment meets every module, and is told once.
    const found = this.#modules.flatMap((verdict) => verdict.diagnostics);
    this.note(distinct([...found, ...this.options.strict ? this.#modules.flatMap(gapsOf) : []]));
    if (this.options.json) return;
    const style = { verbose: this.options.verbose ?? false, color: hasColor("stdout") };
    print(formatReport(this.#modules, style).trimEnd());
  }

  /** Prints the JSON, or else the summary if there is one, and returns the exit status. */
  finish(summary?: string, changes?: Pick<Change, "path" | "action">[], more?: object): number {
    const files = changes?.map(({ path, action }) => ({ path, action }));
    const { ok } = this;
    if (this.options.json) {
      printJson({ ok, diagnostics: this.#diagnostics, modules: this.#modules, files, ...more });
    } else if (summary !== undefined) print(summary);
    return ok ? 0 : 1;
  }
}
