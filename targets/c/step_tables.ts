import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Sequence } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { stepRows } from "../shared/layout.ts";
import { byteTablesOf, sequencesOf, stepComment, unitDigits } from "../shared/routines.ts";

/** The plan's sequences and small tables, as arrays in flash. */
export function stepTables(plan: Plan): string {
  return [
    ...sequencesOf(plan).map(([name, steps]) => stepTable(name, steps, unitDigits(plan))),
    ...byteTablesOf(plan).map(([name, bytes]) => byteTable(name, bytes)),
  ].join("\n\n");
}

function stepTable(name: string, steps: Sequence, digits: number): string {
  const rows = stepRows(steps.map((step) => ({
    items: step.actions.map((action) => `${macroCall(action, digits)},`),
    comment: `/* ${stepComment(step)} */`,
  })));
  const body = [...rows, "END_STEPS"].map((row) => `    ${row}\n`).join("");
  return `static const uint16_t ${name}[] IN_FLASH = {\n${body}};`;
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
