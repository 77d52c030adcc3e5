import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Sequence } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { lettersOf } from "../shared/families/character.ts";
import { hasOffsets, needsMapping } from "../shared/families/color.ts";
import { fillLines, stepRows } from "../shared/layout.ts";
import {
  byteTablesWithRows,
  codeRangesOf,
  sequencesOf,
  stepComment,
  unitDigits,
} from "../shared/routines.ts";
import { assetTables } from "./asset_tables.ts";
import { bracketed, bytesLiteral, comment, constantTable, LINE_WIDTH, table } from "./spelling.ts";

/** The generated tables that fixed code inserts, by name. */
export function tablesOf(plan: Plan): Record<string, string> {
  const { family } = plan;
  const sequences = withSharedSetUp(plan).map(([name, steps]) => stepTable(name, steps, plan));
  const bytes = byteTablesWithRows(plan).map(([name, values]) => byteTable(name, values));
  return {
    tables: [...sequences, ...bytes, counterJumps(plan)].join("\n\n"),
    ...family.kind === "character"
      ? { ranges: rangeTable(plan), letters: letterTable(family) }
      : { ranges: "_CODE_RANGES = ()", assets: assetTables(family) },
    ...family.kind === "color" ? { rotations: rotationTable(family) } : {},
  };
}

/** The sequences, with the steps that end both init and a wake from standby in one table. */
function withSharedSetUp(plan: Plan): [string, Sequence][] {
  const { family } = plan;
  if (family.kind !== "color" || !family.standby || family.softInit) return sequencesOf(plan);
  const { leave, sharedSteps } = family.standby;
  const apart = sequencesOf(plan).map(([name, steps]): [string, Sequence] => {
    return [name, steps === family.init || steps === leave ? steps.slice(0, -sharedSteps) : steps];
  });
  return apart.toSpliced(1, 0, ["set_up_steps", leave.slice(-sharedSteps)]);
}

function stepTable(name: string, steps: Sequence, plan: Plan): string {
  const rows = stepRows(steps.map((step) => ({
    items: stepExpressions(step.actions, unitDigits(plan)).map((text) => `${text},`),
    // Python's style sets a comment two spaces from its code.
    comment: ` # ${stepComment(step)}`,
  })));
  return constantTable(name, rows.map((row) => row.trim()));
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
