import type { Verdict } from "../../verify/verdict/verdict.ts";
import { type Problem, problem } from "../command_error.ts";

/** What `--strict` refuses in a verdict. */
export function gapsOf({ id, targets, unchecked, uncheckedBecause }: Verdict): Problem[] {
  const notRun = targets.filter(({ status }) => status === "not run").map(({ target, reason }) => {
    const help = "make it run, choose the other targets with `--target`, or leave out `--strict`";
    return problem("not-checked", `${target} was not run: ${reason}`, help);
  });
  const uncovered = unchecked.map((aspect) => {
    const help = "add the facts to a datasheet file that the spec names, or leave out `--strict`";
    return problem(
      "not-checked",
      `${id}: ${aspect} is not checked: ${uncheckedBecause[aspect]}`,
      help,
    );
  });
  return [...notRun, ...uncovered];
}
