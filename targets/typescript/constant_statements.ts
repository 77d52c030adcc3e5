import type { Constant } from "../shared/constant.ts";
import { LINE_WIDTH, lineComments, trailingComment } from "./comments.ts";

/** Groups of `const` statements, with a blank line between two groups. */
export function constantStatements(groups: Constant[][], keywords = "const"): string {
  return groups.map((group) => group.flatMap((each) => linesOf(each, keywords)).join("\n"))
    .join("\n\n");
}

function linesOf({ name, literal, comment }: Constant, keywords: string): string[] {
  const statement = `${keywords} ${name} = ${literal};`;
  // A glyph's name can be of any length, and where a formatter breaks it depends on its settings.
  if (statement.length > LINE_WIDTH) return ["// deno-fmt-ignore", statement];
  if (comment === undefined) return [statement];
  const line = `${statement} ${trailingComment(comment)}`;
  return line.length <= LINE_WIDTH ? [line] : [...lineComments(comment), statement];
}
