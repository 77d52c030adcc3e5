import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { lettersOf } from "../shared/families/character.ts";
import { hasOffsets, needsMapping } from "../shared/families/color.ts";
import { fillLines } from "../shared/layout.ts";
import { byteTablesWithRows, codeRangesOf, unitDigits } from "../shared/routines.ts";
import { isStep, plainListsOf, type StepList, stepListsOf } from "../shared/step_lists.ts";
import { stepRows } from "../shared/step_rows.ts";
import { assetTables } from "./asset_tables.ts";
import { bracketed, bytesLiteral, comment, constantTable, LINE_WIDTH, table } from "./spelling.ts";

/** From this many values, a shared list is worth the code that follows it. */
const FEWEST_SHARED = 12;
/** From this many, it also pays for a name. The compiler copies a constant to each place of use. */
const FEWEST_NAMED = 24;

/** The generated tables that fixed code inserts, by name. */
export function tablesOf(plan: Plan): Record<string, string> {
  const { family } = plan;
  const sequences = stepTablesOf(plan).map((list) => stepTable(list, plan));
  const bytes = byteTablesWithRows(plan).map(([name, values]) => byteTable(name, values));
  return {
    tables: [...sequences, ...bytes, counterJumps(plan)].join("\n\n"),
    ...family.kind === "character"
      ? { ranges: rangeTable(plan), letters: letterTable(family) }
      : { ranges: "_CODE_RANGES = ()", assets: assetTables(family) },
    ...family.kind === "color" ? { rotations: rotationTable(family) } : {},
  };
}

/**
 * The tables of steps. What several share is a tuple within each. A character driver's tables are
 * short, and it shares only where that makes it smaller.
 */
export function stepTablesOf(plan: Plan): StepList[] {
  const lists = stepListsOf(plan);
  const fewest = plan.family.kind === "character" ? FEWEST_NAMED : FEWEST_SHARED;
  const pays = lists.some((list) => list.isShared && valueCount(list, plan) >= fewest);
  return pays ? lists : plainListsOf(plan);
}

function valueCount({ entries }: StepList, plan: Plan): number {
  return entries.filter(isStep)
    .flatMap(({ actions }) => stepExpressions(actions, unitDigits(plan))).length;
}

function isConstant(list: StepList, plan: Plan): boolean {
  if (list.isShared && valueCount(list, plan) >= FEWEST_NAMED) return false;
  return list.entries.every((entry) => isStep(entry) || isConstant(entry, plan));
}

function stepTable(list: StepList, plan: Plan): string {
  const rows = stepRows(list, {
    items: ({ actions }) => stepExpressions(actions, unitDigits(plan)),
    reference: (name) => `_${name.toUpperCase()}`,
    comment: (text) => `# ${text}`,
    gap: "  ",
  });
  return (isConstant(list, plan) ? constantTable : table)(list.name, rows);
}

/** On a 16-bit bus, a register's number and its word share one step, which halves the table. */
function stepExpressions(actions: Action[], digits: number): string[] {
  const [first, second, ...rest] = actions;
  if (digits === 2 || first?.kind !== "command" || second?.kind !== "data") {
    return actions.map((action) => stepExpression(action, digits));
  }
  const register = `_REGISTER | ${hex(first.value)}_${paddedHex(second.value, digits).slice(2)}`;
  return [register, ...rest.map((action) => stepExpression(action, digits))];
}

/** One step of a table. */
export function stepExpression({ kind, value }: Action, digits: number): string {
  switch (kind) {
    case "command":
      return `_COMMAND | ${hex(value)}`;
    case "data":
      return `_DATA | ${paddedHex(value, digits)}`;
    case "sync":
      return `_SYNC_PULSE | ${hex(value)}`;
    case "reset":
      return `_RESET_LEVEL | ${value}`;
    case "wait_busy":
      return value ? "_WAIT_REFRESH" : "_WAIT_BUSY";
    case "wait_us":
      return `_WAIT_US | ${value}`;
    case "wait_ms":
      return `_WAIT_US | ${value}_000`;
  }
}

function byteTable(name: string, values: number[]): string {
  const items = values.map((value) => hex(value));
  if (items.length > 8) return table(name, fillLines(items.map((item) => `${item},`), 48));
  return `_${name.toUpperCase()} = (${items.join(", ")}${items.length === 1 ? "," : ""})`;
}

function counterJumps({ family }: Plan): string {
  if (family.kind !== "character") return "";
  const entries = family.counterJumps.map(({ from, to }) => `${hex(from)}: ${hex(to)}`);
  return "# From the end of one line of its memory, the controller goes on to the next.\n" +
    `_COUNTER_JUMPS = {${entries.join(", ")}}`;
}

function rangeTable(plan: Plan): string {
  const entries = codeRangesOf(plan).map(({ first, last, code }) =>
    `${paddedHex(first, 4)}, ${paddedHex(last, 4)}, ${hex(code)}, `
  );
  return table("code_ranges", fillLines(entries, LINE_WIDTH - 4).map((line) => line.trimEnd()));
}

function rotationTable(family: ColorPlan): string {
  if (!needsMapping(family) && !hasOffsets(family)) {
    return byteTable("rotations", family.rotations.map(({ mode }) => mode));
  }
  const rows = family.rotations.flatMap((turn) => {
    const fields = [hex(turn.mode), turn.columnOrigin, turn.rowOrigin];
    const mapping = [turn.columnStep, turn.rowStep, turn.swap ? "True" : "False"];
    return bracketed("", [...fields, ...needsMapping(family) ? mapping : []].map(String), ",");
  });
  return table("rotations", rows);
}

function letterTable(family: CharacterPlan): string {
  const rows = lettersOf(family).map(({ label, rows, base }) =>
    `${bytesLiteral([...rows, base])}  # ${label}`
  );
  return [...comment(`The dots are ${family.charset?.credit}.`), table("letters", rows)].join("\n");
}
