/** Enough of the three languages to tell code from comments, in files as lcdgen lays them out. */
import type { Target } from "../../../targets/target.ts";

const C_COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|`[^`]*`/;

/** What does not run: comments, messages, TypeScript's types, and the part of C that is for AVR. */
const INERT: Record<Target, RegExp[]> = {
  typescript: [C_COMMENT_OR_STRING, /^(?:export )?(?:type [^]*?;$|interface [^]*?^\})/],
  c: [C_COMMENT_OR_STRING, /^#ifdef __AVR__[^]*?^#(?:else|endif)/],
  micropython: [/"""[^]*?"""|#.*|"(?:\\.|[^"\\\n])*"/],
};

/** The lines of a source file, with all that is inert blanked out. Columns stay where they are. */
export function codeLines(source: string, target: Target): string[] {
  const inert = new RegExp(INERT[target].map((pattern) => pattern.source).join("|"), "gm");
  return source.replace(inert, (text) => text.replace(/./g, " "))
    .split("\n").map((line) => line.trimEnd());
}

/** Whether a line is a whole statement in a function, or the whole head of one. */
export function isStatement(lines: string[], line: number, target: Target): boolean {
  const code = lines[line]!;
  const before = lines.findLast((other, index) => index < line && other !== "") ?? "";
  if (target === "micropython") {
    const isOpen = (text: string): boolean => /[,([]$/.test(text);
    return /^ +(?!def |else|elif |except|finally|and |or |if .*[^:]$)\w/.test(code) &&
      !isOpen(code) && !isOpen(before) && code.split("(").length === code.split(")").length;
  }
  // In a TypeScript class, what is indented once is a member. C has members in its structs.
  const outer = lines.findLast((other, index) => index < line && /^[a-z]/.test(other)) ?? "";
  const isMember = /^typedef/.test(outer) || /\bclass\b/.test(outer) && /^ {2}\S/.test(code);
  return !isMember && /^ +[\w(*]/.test(code) && /[;{]$/.test(code) && /[;{}]$/.test(before);
}
