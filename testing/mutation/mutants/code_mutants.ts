/** Every mutant of a generated driver. They are made on the text, a line at a time. */
import type { GeneratedFile, Target } from "../../../targets/target.ts";
import type { CodeMutant } from "../mutant.ts";
import { codeLines, isStatement } from "./code_lines.ts";
import { bitFlips } from "./value_changes.ts";

const NUMBER = /(?<![\w.])(0x[\dA-F]+|\d[\d_]*)(?=[uUlL]*\b)/g;
const WAIT = /(?:WAIT_[UM]S\(|wait[UM]s\(|_US = const\(|_US +[=|]? *)(\d[\d_]*)/dg;
const CONDITION = /\b(?:if|elif) (?:\((.+)\)(?= \{$| [a-z].*;$)|(.+):$)/dg;
const OPERATOR = /(?<= )([-+*|&<>]|[-+|&<>=!]=|[=!]==|<<|>>|&&|\|\||and|or)(?= )/g;
const OPERATOR_PAIRS = [
  ["+", "-"],
  ["+=", "-="],
  ["*", "+"],
  ["|", "&"],
  ["|=", "&="],
  ["<", "<="],
  [">", ">="],
  ["==", "!="],
  ["===", "!=="],
  ["<<", ">>"],
  ["&&", "||"],
  ["and", "or"],
];

/** Other text for a span of one line. */
interface Edit {
  from: number;
  to: number;
  text: string;
}

/** The mutants of one target's driver, in a list for each kind of change. */
export function codeMutants(module: string, part: Target, files: GeneratedFile[]): CodeMutant[][] {
  const kinds = [changeNumber, shortenWait, dropStatement, negateCondition, changeOperator];
  const sources = files.filter(({ path }) => /\.(ts|c|h|py)$/.test(path))
    .map(({ path, content }) => ({ file: path, source: String(content) }));
  return kinds.map((editsOf) =>
    sources.flatMap(({ file, source }) => {
      const written = source.split("\n");
      const lines = codeLines(source, part);
      return lines.flatMap((code, line) =>
        editsOf(lines, line, part).map((edit) => ({
          module,
          part,
          label: `${file}:${line + 1}: ${excerpt(code, edit)}`,
          file,
          line,
          text: written[line]!.slice(0, edit.from) + edit.text + written[line]!.slice(edit.to),
        }))
      );
    })
  );
}

function excerpt(code: string, { from, to, text }: Edit): string {
  const [before, after] = [code.slice(0, from).slice(-30), code.slice(to, to + 30)];
  return `${before}«${code.slice(from, to)} → ${text}»${after}`.trim().replace(/ +/g, " ");
}

function editsAt(code: string, pattern: RegExp, change: (text: string) => string[]): Edit[] {
  return [...code.matchAll(pattern)].flatMap((match) => {
    const [from, to] = match.indices?.findLast((span) => span !== undefined) ??
      [match.index, match.index + match[0].length];
    return change(code.slice(from, to)).map((text) => ({ from, to, text }));
  });
}

function changeNumber(lines: string[], line: number): Edit[] {
  return editsAt(lines[line]!, NUMBER, (text) => bitFlips(text.replaceAll("_", "")));
}

function shortenWait(lines: string[], line: number): Edit[] {
  return editsAt(lines[line]!, WAIT, (text) => {
    const wait = Number(text.replaceAll("_", ""));
    return wait === 0 ? [] : [String(wait >> 1)];
  });
}

function dropStatement(lines: string[], line: number, target: Target): Edit[] {
  const code = lines[line]!;
  // Without a declaration the rest would merely fail to build.
  const isDeclaration = /^\s*(const|let|\w+_t|bool|int|char)\b/.test(code);
  if (!isStatement(lines, line, target) || isDeclaration || /[{:]$/.test(code)) return [];
  return [{
    from: code.search(/\S/),
    to: code.length,
    text: target === "micropython" ? "pass" : ";",
  }];
}

function negateCondition(lines: string[], line: number, target: Target): Edit[] {
  const not = target === "micropython" ? "not " : "!";
  return editsAt(lines[line]!, CONDITION, (text) => [`${not}(${text})`]);
}

function changeOperator(lines: string[], line: number): Edit[] {
  return editsAt(lines[line]!, OPERATOR, (text) => {
    return OPERATOR_PAIRS.find((pair) => pair.includes(text))?.filter((each) => each !== text) ??
      [];
  });
}
