import type { Plan } from "../../compiler/plan.ts";
import type { Operation, Transfer, Unit } from "../../compiler/sequence.ts";
import { operationsOf, unitDigits, unitExpression } from "../shared/routines.ts";

/** The plan's operations, as static functions. */
export function operationFunctions(plan: Plan): string {
  return operationsOf(plan).map(([name, operation]) => operationFunction(name, operation, plan))
    .join("\n\n");
}

function operationFunction(name: string, operation: Operation, plan: Plan): string {
  const parameters = [
    `${plan.name}_t *lcd`,
    ...operation.arguments.map((each) => `uint16_t ${each}`),
  ];
  const body = operation.transfers.flatMap((transfer) => statements(transfer, plan));
  const lines = body.map((line) => `    ${line}\n`).join("");
  return `static void ${name}(${parameters.join(", ")})\n{\n${lines}}`;
}

function statements({ isData, units, waitUs, meaning }: Transfer, plan: Plan): string[] {
  const digits = unitDigits(plan);
  const type = digits === 4 ? "uint16_t" : "uint8_t";
  const values = units.map((unit) => narrowed(unit, type, isData ? digits : 2));
  const calls = units.length > 1 && plan.bus.streamed
    ? [
      `send_units(lcd, ${isData}, (const ${type}[]){`,
      ...values.map((value) => `    ${value},`),
      `}, ${units.length});`,
    ]
    : values.map((value) => `send_unit(lcd, ${isData}, ${value});`);
  return [
    ...meaning === "" ? [] : [`/* ${meaning} */`],
    ...calls,
    ...waitUs > 0 ? [`wait_us(lcd, ${waitUs});`] : [],
  ];
}

function narrowed(unit: Unit, type: string, digits: number): string {
  const expression = unitExpression(unit, digits);
  if (unit.splices.length === 0) return expression;
  if (expression.includes(" ")) return `(${type})(${expression})`;
  return type === "uint16_t" ? expression : `(${type})${expression}`;
}
