import type { CharacterPlan, Charset } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { CodeRange } from "../../compiler/plan/features.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex } from "../../dsl/figures.ts";
import { lettersOf } from "../shared/families/character.ts";
import { needsMapping } from "../shared/families/color.ts";
import { fillLines } from "../shared/layout.ts";
import { byteTablesWithRows, codeRangesOf } from "../shared/routines.ts";
import { assetStatements } from "./asset_statements.ts";
import { LINE_WIDTH, lineComments, trailingComment } from "./comments.ts";
import { KEEP_LAYOUT, rangeRows } from "./table_layout.ts";

const ROW_WIDTH = LINE_WIDTH - 2;

/** The tables that fixed code refers to. */
export function tableStatements(plan: Plan): string[] {
  const { family } = plan;
  const tables = byteTablesWithRows(plan).map(([name, bytes]) => {
    const rows = fillLines(bytes.map((byte) => `${hex(byte)},`), ROW_WIDTH);
    return table([KEEP_LAYOUT], `${name.toUpperCase()} = [`, rows);
  });
  if (family.kind === "character") {
    const jumps = family.counterJumps.map(({ from, to }) => `${hex(from)}: ${hex(to)},`);
    const comment =
      "// From the end of one line of its memory, the controller goes on to the next.";
    return [
      ...tables,
      table([comment], "COUNTER_JUMPS: Record<number, number> = {", jumps, "}"),
      codeRanges([...directRanges(family.charset), ...codeRangesOf(plan)]),
      letterTable(family),
    ];
  }
  if (family.kind === "color") tables.push(rotations(family));
  return [...tables, ...assetStatements(family)];
}

function table(comments: string[], head: string, rows: string[], tail = "]"): string {
  return [...comments, `const ${head}`, ...rows.map((row) => `  ${row}`), `${tail};`].join("\n");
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

function codeRanges(ranges: CodeRange[]): string {
  return table(
    ["// Code points `first` to `last` have the codes from `code` on.", KEEP_LAYOUT],
    "CODE_RANGES: [first: number, last: number, code: number][] = [",
    rangeRows(ranges, hex, 2),
  );
}

function letterTable(family: CharacterPlan): string {
  const rows = lettersOf(family).map(({ label, rows, base }) => {
    return `[[${rows.map((dots) => hex(dots)).join(", ")}], ${hex(base)}], ${
      trailingComment(label)
    }`;
  });
  const comments = [...lineComments(`The dots are ${family.charset?.credit}.`), KEEP_LAYOUT];
  return table(comments, "LETTERS: [rows: number[], base: number][] = [", rows);
}

function rotations(family: ColorPlan): string {
  const rows = family.rotations.map((turn) => {
    const { columnOrigin, rowOrigin, columnStep, rowStep, swap } = turn;
    const fields = [`mode: ${hex(turn.mode)}`, `origin: [${columnOrigin}, ${rowOrigin}]`];
    if (needsMapping(family)) fields.push(`step: [${columnStep}, ${rowStep}]`, `swap: ${swap}`);
    return `{ ${fields.join(", ")} },`;
  });
  const comment = "// How each rotation maps the picture to the controller's [column, row].";
  return table([comment], "ROTATIONS = [", rows, "] as const");
}
