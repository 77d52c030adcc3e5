import type { Field } from "../../dsl/controller/field_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { LONGEST_DELAY, type Pace } from "../bus/pace.ts";
import type { Contrast } from "../plan/features.ts";
import type { Operation, Splice, Transfer } from "../plan/sequence.ts";
import type { Assembler } from "./assembler.ts";
import { bindingOf } from "./binding.ts";
import type { Draft } from "./draft.ts";
import { operationsOf, operationSteps } from "./expand_steps.ts";
import { readSteps } from "./read_steps.ts";
import { waitUsAfter } from "./to_sequence.ts";

/**
 * One of the controller's operations, as it runs once `after` has sent all of its steps.
 * `largest` names its arguments, in order, each with the largest value that it must carry.
 */
export function planOperation(
  after: Assembler,
  pace: Pace,
  name: string,
  largest: Record<string, number>,
): Operation | undefined {
  const operation = assembleOperation(after, pace, name, largest);
  return operation && trimMasks(operation);
}

/** The controller's `contrast` operation. Its range is that of the bits sent, as far as is safe. */
export function planContrast(after: Assembler, pace: Pace): Contrast | undefined {
  const fields = fieldsTaking(after, "contrast", "level");
  // Where the board supplies the panel, the chip's own voltage may have to stay off.
  if (fields.some(({ field }) => bindingOf(after.context, field))) return undefined;
  const operation = assembleOperation(after, pace, "contrast", { level: 1 });
  if (operation === undefined) return undefined;
  const safe = fields.map(({ field: { max = Infinity }, from }) => (max + 1) * 2 ** from - 1);
  const max = Math.min(bitsSent(operation, "level"), ...safe);
  return { max, operation: trimMasks(operation) };
}

/** The fields that get an argument of an operation, each from the argument's bit `from` upwards. */
function fieldsTaking(
  { context, registers }: Assembler,
  name: string,
  argument: string,
): { field: Field; from: number }[] {
  const silent = { ...context, diagnostics: [] };
  const requests = readSteps(silent, operationSteps(silent, name) ?? [], registers, [argument]);
  return [...requests].flatMap(({ name = "", slices = [] }) =>
    [...slices].map(([key, { from }]) => {
      return { field: context.controller.instructions[name]!.fields[key]!, from };
    })
  );
}

function assembleOperation(
  after: Assembler,
  pace: Pace,
  name: string,
  largest: Record<string, number>,
): Operation | undefined {
  const { diagnostics } = after.context;
  const steps = operationSteps(after.context, name);
  if (steps === undefined) return undefined;
  const before = diagnostics.length;
  const argumentNames = Object.keys(largest);
  const drafts = after.fork().run(steps, argumentNames).take();
  const operation = { arguments: argumentNames, transfers: toTransfers(drafts, pace) };
  if (diagnostics.length > before) return operation;

  const location = operationsOf(after.context).get(name)!.at.locate(["operations", name]);
  for (const [argument, value] of Object.entries(largest)) {
    const sent = bitsSent(operation, argument);
    // Every bit up to the top one must be sent, or some values would be sent as others.
    if (sent >= value && (sent & sent + 1) === 0) continue;
    const cause = `has bits that \`${name}\` does not send`;
    diagnostics.push(diagnostic("bad-argument", location, { text: `$${argument}`, cause }));
  }
  if (operation.transfers.some((transfer) => transfer.waitUs > LONGEST_DELAY)) {
    const limit = `${LONGEST_DELAY / 1000} ms`;
    diagnostics.push(
      diagnostic("over-limit", location, {
        found: "a wait in this operation",
        limit,
        remedy: "shorten the wait, or let your program wait after the call",
      }),
    );
  }
  return operation;
}

/** Drops each mask that has nothing to remove, since the driver keeps arguments in range. */
function trimMasks(operation: Operation): Operation {
  function trim({ mask = 0, ...splice }: Splice): Splice {
    return bitsSent(operation, splice.argument) >> splice.from > mask
      ? { ...splice, mask }
      : splice;
  }
  const transfers = operation.transfers.map((transfer) => ({
    ...transfer,
    units: transfer.units.map((unit) => ({ ...unit, splices: unit.splices.map(trim) })),
  }));
  return { ...operation, transfers };
}

function bitsSent({ transfers }: Operation, argument: string): number {
  return transfers.flatMap((transfer) => transfer.units).flatMap((unit) => unit.splices)
    .filter((splice) => splice.argument === argument)
    .reduce((bits, { from, mask = 0 }) => bits | mask << from, 0);
}

/** Joins neighbouring units of one kind, so that they can share a transaction. */
function toTransfers(drafts: Draft[], pace: Pace): Transfer[] {
  const transfers: Transfer[] = [];
  for (const draft of drafts) {
    for (const [index, { isData, ...unit }] of (draft.units ?? []).entries()) {
      const last = transfers.at(-1);
      if (last?.isData !== isData || last.waitUs > 0) {
        const meaning = index === 0 ? draft.meaning : "";
        transfers.push({ isData, units: [unit], waitUs: 0, meaning });
        continue;
      }
      last.units.push(unit);
      if (index === 0) last.meaning += (last.meaning && "; ") + draft.meaning;
    }
    const last = transfers.at(-1);
    if (last !== undefined) last.waitUs += waitUsAfter(draft, pace);
  }
  return transfers;
}
