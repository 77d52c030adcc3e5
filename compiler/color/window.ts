/** The window operations, run at compile time with arguments that are known. */
import type { Assembler } from "../steps/assembler.ts";
import type { Draft } from "../steps/draft.ts";
import { operationsOf, operationSteps } from "../steps/expand_steps.ts";
import { readSteps } from "../steps/read_steps.ts";
import type { Request } from "../steps/request.ts";
import { orientationOf, planRotation, rotationValues } from "./orientation.ts";

/** The first and the last address, inclusive. */
export type Span = [start: number, end: number];

/**
 * Returns the drafts that open a window for clearing. In the assembler, it leaves those that put
 * back what the module's init had set, for after the pixels.
 */
export function openClearWindow(assembler: Assembler, columns: Span, rows: Span): Draft[] {
  const { context, registers } = assembler;
  const before = assembler.fork();
  const { name: orientation } = orientationOf(context);
  const { mode, columnStep, rowStep } = planRotation(assembler, 0);
  if (mode !== assembler.unitOf(orientation)) {
    const changes = [...rotationValues(context, 0)]
      .filter(([field, value]) => value !== registers.valueOf(orientation, field));
    assembler.write(orientation, changes, "for clearing");
  }
  const corner = { column: columns[columnStep > 0 ? 0 : 1], row: rows[rowStep > 0 ? 0 : 1] };
  sendOperation(assembler, "columns", { start: columns[0], end: columns[1] });
  sendOperation(assembler, "rows", { start: rows[0], end: rows[1] });
  sendOperation(assembler, "origin", corner);
  if (context.controller.instructions.write_memory) {
    assembler.write("write_memory", [], "black pixels follow");
  }
  const opening = assembler.take();

  for (const { name = "" } of opening) {
    const changes = [...before.registers.written(name) ?? []]
      .filter(([field, value]) => value !== registers.valueOf(name, field));
    if (changes.length > 0) assembler.write(name, changes, "as before clearing");
  }
  return opening;
}

/** What the registers that `columns` or `rows` writes hold now. */
export function spanInForce(assembler: Assembler, operation: "columns" | "rows"): Span {
  const span: Span = [0, 0];
  for (const { name = "", slices = [] } of requestsOf(assembler, operation, ["start", "end"])) {
    for (const [field, { argument, from }] of slices) {
      const value = assembler.registers.valueOf(name, field) ?? 0;
      span[argument === "start" ? 0 : 1] |= value << from;
    }
  }
  return span;
}

function sendOperation(assembler: Assembler, name: string, given: Record<string, number>): void {
  const { context } = assembler;
  const { source } = context.controller;
  // Where an instruction of its own moves the counter, the window's edges are mere settings.
  const isSetting = name !== "origin" && operationsOf(context).has("origin");
  const isOneStep = operationSteps(context, name)?.length === 1;
  for (const { slices = [], ...request } of requestsOf(assembler, name, Object.keys(given))) {
    const values = new Map(request.values);
    for (const [field, { argument, from, width }] of slices) {
      values.set(field, given[argument]! >> from & 2 ** width - 1);
    }
    const filled = { ...request, values, source, note: "for clearing" };
    if (!isSetting || !isOneStep || !assembler.changesNothing(filled)) assembler.send(filled);
  }
}

function requestsOf(
  { context, registers }: Assembler,
  operation: string,
  argumentNames: string[],
): Iterable<Request> {
  return readSteps(context, operationSteps(context, operation) ?? [], registers, argumentNames);
}
