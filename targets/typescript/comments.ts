import { fillLines } from "../shared/layout.ts";

/** The line width of `deno fmt` by default. */
export const LINE_WIDTH = 80;

/** Deno's tools take orders from comments. A spec's text must give none. */
function withoutDirectives(text: string): string {
  return text.replace(/deno-(?=lint|fmt|coverage)/g, "deno ");
}

/** `text` as `//` lines that fit after `indent` columns. */
export function lineComments(text: string, indent = 0): string[] {
  const words = withoutDirectives(text).split(" ").filter((word) => word !== "");
  return fillLines(words, LINE_WIDTH - indent - "// ".length).map((line) => `// ${line}`);
}

/** `text` as a comment to end a line. */
export function trailingComment(text: string): string {
  return `// ${withoutDirectives(text)}`.trimEnd();
}

/** The comment at the top of a file. */
export function moduleComment(lines: string[]): string {
  const body = [...lines.map(withoutDirectives), "", "@module"];
  return ["/**", ...body.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}
