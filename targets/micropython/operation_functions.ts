import type { Plan } from "../../compiler/plan/plan.ts";
import type { Operation, Transfer } from "../../compiler/plan/sequence.ts";
import { flagsOf } from "../shared/flags.ts";
import { operationsOf, unitDigits, unitExpression } from "../shared/routines.ts";
import { comment, indented } from "./spelling.ts";

/** The plan's operations, as private functions that take the bus. */
export function operationFunctions(plan: Plan): string {
  return operationsOf(plan)
    .map(([name, operation]) => operationFunction(name, operation, plan))
    .join("\n\n\n");
}

function operationFunction(name: string, operation: Operation, plan: Plan): string {
  const wait = flagsOf(plan).FAILURES ? "bus.wait_us" : "_wait_us";
  const parameters = ['bus: "_Bus"', ...operation.arguments.map((each) => `${each}: int`)];
  const body = operation.transfers.flatMap((transfer) => [
    ...comment(transfer.meaning, 1),
    ...sendStatements(transfer, plan),
    ...transfer.waitUs > 0 ? [`${wait}(${transfer.waitUs})`] : [],
  ]);
  return [`def _${name}(${parameters.join(", ")}) -> None:`, ...indented(body)].join("\n");
}

function sendStatements({ isData, units }: Transfer, plan: Plan): string[] {
  const kind = isData ? "True" : "False";
  const values = units.map((unit) => unitExpression(unit, isData ? unitDigits(plan) : 2));
  if (values.length === 1 || !plan.bus.streamed || flagsOf(plan).WORDS) {
    return values.map((value) => `bus.send_unit(${kind}, ${value})`);
  }
  return [
    'bus.run[:] = b""',
    ...values.map((value) => `bus.run.append(${value})`),
    `bus.send_units(${kind}, bus.run)`,
  ];
}
