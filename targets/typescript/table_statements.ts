import {
  StructureKind,
  VariableDeclarationKind,
  type VariableStatementStructure,
  type WriterFunction,
} from "ts-morph";
import type { Charset, CodeRange, ColorPlan, Font } from "../../compiler/family_plan.ts";
import type { Plan } from "../../compiler/plan.ts";
import { needsMapping } from "../shared/flags.ts";
import { hex } from "../shared/hex.ts";
import { fillLines } from "../shared/layout.ts";
import { byteTablesOf, codeRangesOf } from "../shared/routines.ts";
import { LINE_WIDTH, lineComments, trailingComment } from "./comments.ts";

const ROW_WIDTH = LINE_WIDTH - 2;

/** Left to itself, the formatter gives each number of a table a line. */
const KEEP_LAYOUT = "// deno-fmt-ignore";

/** The tables that fixed code refers to. */
export function tableStatements(plan: Plan): VariableStatementStructure[] {
  const { family } = plan;
  const tables = byteTablesOf(plan).map(([name, bytes]) => {
    const rows = fillLines(bytes.map((byte) => `${hex(byte)},`), ROW_WIDTH);
    return table(name.toUpperCase(), [KEEP_LAYOUT], block("[]", rows));
  });
  if (family.kind === "character") {
    const jumps = family.counterJumps.map(({ from, to }) => `${hex(from)}: ${hex(to)},`);
    const comment =
      "// From the end of one line of its memory, the controller goes on to the next.";
    return [
      ...tables,
      table("COUNTER_JUMPS", [comment], block("{}", jumps), "Record<number, number>"),
      codeRanges([...directRanges(family.charset), ...codeRangesOf(plan)], hex),
    ];
  }
  if (family.kind === "color") tables.push(rotations(family));
  return [...tables, codeRanges(codeRangesOf(plan), String), fontTable(family.font)];
}

function table(
  name: string,
  comments: string[],
  initializer: WriterFunction,
  type?: string,
): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    leadingTrivia: comments.map((comment) => `${comment}\n`),
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
  };
}

function block(brackets: "[]" | "{}", rows: string[]): WriterFunction {
  return (writer) => {
    writer.write(brackets.charAt(0)).newLine();
    for (const row of rows) writer.writeLine(`  ${row}`);
    writer.write(brackets.charAt(1));
  };
}

/** The ASCII that maps to itself, as the stretches between its holes. */
function directRanges(charset: Charset | undefined): CodeRange[] {
  if (!charset) return [];
  const { first, last, holes } = charset.direct;
  const bounds = [first - 1, ...holes.toSorted((a, b) => a - b), last + 1];
  return bounds.slice(0, -1)
    .map((bound, at) => ({ first: bound + 1, last: (bounds[at + 1] ?? 0) - 1, code: bound + 1 }))
    .filter((range) => range.first <= range.last);
}

function codeRanges(
  ranges: CodeRange[],
  spell: (code: number) => string,
): VariableStatementStructure {
  const entries = ranges.map(({ first, last, code }) =>
    `[${hex(first, 4)}, ${hex(last, 4)}, ${spell(code)}],`
  );
  return table(
    "CODE_RANGES",
    ["// Code points `first` to `last` have the codes from `code` on.", KEEP_LAYOUT],
    block("[]", fillLines(entries, ROW_WIDTH)),
    "[first: number, last: number, code: number][]",
  );
}

function rotations(family: ColorPlan): VariableStatementStructure {
  const rows = family.rotations.flatMap((turn) => {
    const { columnOrigin, rowOrigin, columnStep, rowStep, swap } = turn;
    const mapping = needsMapping(family) ? { columnStep, rowStep, swap } : {};
    const fields = Object.entries({ mode: hex(turn.mode), columnOrigin, rowOrigin, ...mapping })
      .map(([key, value]) => `${key}: ${value}`);
    const line = `{ ${fields.join(", ")} },`;
    return line.length <= ROW_WIDTH ? [line] : ["{", ...fields.map((each) => `  ${each},`), "},"];
  });
  const comment = "// How each rotation maps the picture to the controller's columns and rows.";
  return table("ROTATIONS", [comment], block("[]", rows));
}

function fontTable({ credit, glyphs }: Font): VariableStatementStructure {
  const rows = glyphs.map(({ label, width, bitmap }) => {
    const bytes = bitmap.map((byte) => hex(byte)).join(", ");
    return `[${width}, [${bytes}]], ${trailingComment(label)}`;
  });
  const comments = [...lineComments(credit), KEEP_LAYOUT];
  return table("FONT", comments, block("[]", rows), "[width: number, bitmap: number[]][]");
}
