import type { Location } from "../../dsl/location.ts";
import { SPEC_PATH } from "../data.ts";
import type { Problem } from "../worker/jobs.ts";
import { button, type Content, element, prose } from "./dom.ts";

const MOST_PROBLEMS = 50;

/** The problems that a list shows. */
export function shownProblems<Each>(problems: Each[]): Each[] {
  return problems.slice(0, MOST_PROBLEMS);
}

/** A list item for each problem, with its remedy. `reveal` is the way to a line of the spec. */
export function problemsView(
  problems: Problem[],
  reveal?: (location: Location) => void,
): Content[] {
  const items = shownProblems(problems).map(({ severity, message, help, location }) => {
    const isHere = location?.file === SPEC_PATH;
    const elsewhere = location && !isHere ? ` (from ${placeOf(location)})` : "";
    return element(
      "li",
      severity === "error" ? "note bad" : "note warn",
      isHere && reveal ? button(`Line ${location.line}`, () => reveal(location)) : "",
      element("strong", "", severity === "error" ? "Error: " : "Warning: "),
      ...prose(message + elsewhere),
      element("p", "hint", ...prose(help)),
    );
  });
  const hidden = problems.length - items.length;
  return hidden > 0 ? [...items, element("li", "hint", `… and ${hidden} more`)] : items;
}

/** A list of the problems that a tool has found. */
export function problemList(problems: Problem[]): HTMLElement {
  return element("ul", "problems", ...problemsView(problems));
}

function placeOf({ file, line, offset }: Location): string {
  return `${file}, ${offset === undefined ? `line ${line}` : `byte ${offset}`}`;
}
