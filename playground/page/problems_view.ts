import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import { SPEC_PATH } from "../data.ts";
import { button, type Content, element, prose } from "./dom.ts";

/** A list item for each problem, with its remedy and the way to its line. */
export function problemsView(
  problems: Diagnostic[],
  hidden: number,
  reveal: (location: Location) => void,
): Content[] {
  const items = problems.map(({ severity, message, help, location }) => {
    const isHere = location?.file === SPEC_PATH;
    const elsewhere = location && !isHere ? ` (from ${location.file}, line ${location.line})` : "";
    return element(
      "li",
      severity === "error" ? "note bad" : "note warn",
      isHere ? button(`Line ${location.line}`, () => reveal(location)) : "",
      element("strong", "", severity === "error" ? "Error: " : "Warning: "),
      ...prose(message + elsewhere),
      element("p", "hint", ...prose(help)),
    );
  });
  return hidden > 0 ? [...items, element("li", "hint", `… and ${hidden} more`)] : items;
}
