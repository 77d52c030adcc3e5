import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { byteTablesOf, sequencesOf, unitDigits } from "../shared/routines.ts";
import { type StepList, stepListsOf } from "../shared/step_lists.ts";
import { stepRows } from "../shared/step_rows.ts";

/**
 * The plan's sequences and small tables, as arrays in flash. What several share is a macro, so that
 * a program holds only the tables that it uses, and needs no code to get from one to another.
 */
export function stepTables(plan: Plan): string {
  const sequences = new Set(sequencesOf(plan).map(([name]) => name));
  return [
    ...stepListsOf(plan).flatMap((list) => {
      const { name, isShared } = list;
      const rows = rowsOf(list, unitDigits(plan));
      if (!isShared) return [stepTable(name, rows)];
      const table = sequences.has(name) ? [stepTable(name, [`${name.toUpperCase()},`])] : [];
      return [stepMacro(name, rows), ...table];
    }),
    ...byteTablesOf(plan).map(([name, bytes]) => byteTable(name, bytes)),
  ].join("\n\n");
}

function rowsOf(list: StepList, digits: number): string[] {
  return stepRows(list, {
    items: ({ actions }) => actions.map((action) => macroCall(action, digits)),
    reference: (name) => name.toUpperCase(),
    comment: (text) => `/* ${text} */`,
    gap: " ",
  });
}

function stepTable(name: string, rows: string[]): string {
  const body = [...rows, "END_STEPS"].map((row) => `    ${row}\n`).join("");
  return `static const uint16_t ${name}[] IN_FLASH = {\n${body}};`;
}

/** The table that uses it gives the last comma. */
function stepMacro(name: string, rows: string[]): string {
  const last = rows.findLastIndex((row) => !/^ *\/\*/.test(row));
  const body = rows.with(last, rows[last]!.replace(/,(?= +\/\*|$)/, " ").trimEnd());
  const lines = [`#define ${name.toUpperCase()}`, ...body.map((row) => `    ${row}`)];
  const width = Math.max(...lines.map((line) => line.length));
  return [...lines.slice(0, -1).map((line) => `${line.padEnd(width)} \\`), lines.at(-1)].join("\n");
}

function macroCall({ kind, value }: Action, digits: number): string {
  switch (kind) {
    case "command":
      return `COMMAND(${hex(value)})`;
    case "data":
      return `DATA(${paddedHex(value, digits)})`;
    case "sync":
      return `SYNC_PULSE(${hex(value)})`;
    case "reset":
      return `RESET_LEVEL(${value})`;
    case "wait_busy":
      return value ? "WAIT_REFRESH" : "WAIT_BUSY";
    case "wait_us":
      return `WAIT_US(${value})`;
    case "wait_ms":
      return `WAIT_MS(${value})`;
  }
}

function byteTable(name: string, bytes: number[]): string {
  const list = bytes.map((byte) => hex(byte)).join(", ");
  const body = bytes.length > 8 ? `\n    ${list}\n` : list;
  return `static const uint8_t ${name}[] IN_FLASH = {${body}};`;
}
