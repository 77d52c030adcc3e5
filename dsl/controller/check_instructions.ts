import type { z } from "zod";
import { hex } from "../figures.ts";
import { reject } from "../values/reject.ts";
import { fieldParts } from "./field_parts.ts";
import { choicesOf, readFieldValue } from "./field_schema.ts";
import type { Instruction } from "./instruction_schema.ts";

type Instructions = Record<string, Instruction>;

/** A step would read these names as its own keys. */
const STEP_KEYS = ["command", "data", "register", "value", "wait", "source", "run", "note"];

/** Refuses instructions that cannot be named in a step, encoded or selected. */
export function checkInstructions(
  instructions: Instructions,
  unitBits: number,
  context: z.RefinementCtx,
): void {
  const selectable = selectableNames(instructions);
  for (const [name, instruction] of Object.entries(instructions)) {
    const path = ["instructions", name];
    if (STEP_KEYS.includes(name)) reject(context, "reserved-key", { key: name }, path);
    checkLayout(name, instruction, unitBits, context);
    checkTable(name, instructions, context);
    if (!selectable.has(name)) {
      reject(context, "circular-definition", { what: "the table of", name }, [...path, "when"]);
    }
  }
}

function checkLayout(
  name: string,
  instruction: Instruction,
  unitBits: number,
  context: z.RefinementCtx,
): void {
  const { code, parameters } = instruction;
  const largest = 2 ** unitBits - 1;
  if (code > largest) {
    const range = { text: hex(code), min: hex(0), max: hex(largest) };
    reject(context, "out-of-range", range, ["instructions", name, "code"]);
  }
  const taken = new Map([[0, code]]);
  for (const [fieldName, field] of Object.entries(instruction.fields)) {
    const path = ["instructions", name, "fields", fieldName, "bits"];
    if (field.not_below !== undefined && !Object.hasOwn(instruction.fields, field.not_below)) {
      const choices = Object.keys(instruction.fields);
      const unknown = { instruction: name, name: field.not_below, choices };
      reject(context, "unknown-field", unknown, path.with(-1, "not_below"));
    }
    for (const { unit, mask, to } of fieldParts(instruction, field, unitBits)) {
      const used = taken.get(unit) ?? 0;
      taken.set(unit, used | mask << to);
      if (unit > parameters || unit === 0 && field.bits.low + field.bits.width > unitBits) {
        const cause = `lies outside the code and its ${parameters} parameters`;
        reject(context, "misplaced-field", { field: fieldName, cause }, path);
      } else if (used & mask << to) {
        const cause = "shares a bit with the code or with another field";
        reject(context, "misplaced-field", { field: fieldName, cause }, path);
      }
    }
  }
}

function checkTable(name: string, instructions: Instructions, context: z.RefinementCtx): void {
  for (const [selector, wanted] of Object.entries(instructions[name]!.when)) {
    const path = ["instructions", name, "when", selector];
    if (!Object.hasOwn(instructions, selector)) {
      const choices = Object.keys(instructions);
      reject(context, "unknown-instruction", { name: selector, choices }, path);
      continue;
    }
    const { fields } = instructions[selector]!;
    for (const [key, text] of Object.entries(wanted)) {
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (field === undefined) {
        const unknown = { instruction: selector, name: key, choices: Object.keys(fields) };
        reject(context, "unknown-field", unknown, [...path, key]);
      } else if (readFieldValue(field, text) === undefined) {
        reject(context, "unknown-choice", { text, choices: choicesOf(field) }, [...path, key]);
      } else if (field.default === undefined) {
        const missing = { key: "default", parent: "a field that selects a table" };
        reject(context, "missing-key", missing, ["instructions", selector, "fields", key]);
      }
    }
  }
}

/**
 * The instructions whose table can be reached. A selector may itself need a table, but no chain of
 * them may be endless or longer than any chip's.
 */
function selectableNames(instructions: Instructions): Set<string> {
  const longestChain = 8;
  let selectable = new Set<string>();
  for (let round = 0; round < longestChain; round++) {
    const reached = selectable;
    const names = Object.keys(instructions).filter((name) =>
      Object.keys(instructions[name]!.when).every((selector) =>
        reached.has(selector) || !Object.hasOwn(instructions, selector)
      )
    );
    selectable = new Set(names);
  }
  return selectable;
}
