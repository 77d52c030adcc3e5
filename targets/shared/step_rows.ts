import type { Step } from "../../compiler/plan/sequence.ts";
import { fillLines } from "./layout.ts";
import { isStep, sourceLines, type StepList } from "./step_lists.ts";

/** How a language writes a table of steps. */
export interface StepSpelling {
  items(step: Step): string[];
  /** The item that stands for a shared list. */
  reference(name: string): string;
  comment(text: string): string;
  /** What parts a comment from the code before it. */
  gap: string;
}

/** A line of 100 columns also holds the table's indent, and the backslash of a macro. */
const ROW_WIDTH = 94;
const ITEMS_WIDTH = 44;
const INDENT = "    ";

/**
 * The lines of a table: each step's items, and its meaning in a column beside them. A step that is
 * too long for that has its parameters below.
 */
export function stepRows(list: StepList, spelling: StepSpelling): string[] {
  const { comment, gap } = spelling;
  const rows = list.entries.map((entry) => {
    if (!isStep(entry)) return { head: `${spelling.reference(entry.name)},`, rest: [] };
    const items = spelling.items(entry).map((item) => `${item},`);
    const count = items.join(" ").length <= ITEMS_WIDTH ? items.length : 1;
    const { meaning } = entry;
    return { head: items.slice(0, count).join(" "), rest: items.slice(count), meaning };
  });
  const width = Math.max(0, ...rows.map(({ head, meaning }) => meaning ? head.length : 0));
  const comments = (text: string, column: number): string[] =>
    fillPhrases(text, ROW_WIDTH - column - comment("").length).map(comment);
  const sources = sourceLines(list);
  return rows.flatMap(({ head, rest, meaning }, at) => [
    ...comments(sources[at] ?? "", 0),
    ...meaning
      ? comments(meaning, width + gap.length)
        .map((text, line) => (line === 0 ? head : "").padEnd(width) + gap + text)
      : [head],
    ...fillLines(rest, ROW_WIDTH - INDENT.length).map((line) => INDENT + line),
  ]);
}

/** Breaks after a comma or before a bracket, and within such a phrase only if it fills a line. */
function fillPhrases(text: string, width: number): string[] {
  const phrases = text.split(/(?<=,) | (?=\()/);
  return fillLines(phrases.flatMap((each) => each.length > width ? each.split(" ") : each), width);
}
