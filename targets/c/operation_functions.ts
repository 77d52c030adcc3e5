import type { Plan } from "../../compiler/plan/plan.ts";
import type { Operation, Transfer, Unit } from "../../compiler/plan/sequence.ts";
import { operationsOf, unitDigits, unitExpression } from "../shared/routines.ts";

/** These stand beside their one caller, which a port may replace. */
const WINDOW = ["apply_columns", "apply_rows"];

/** The plan's operations, as static functions. */
export function operationFunctions(plan: Plan): Record<string, string> {
  const functions = (ofWindow: boolean): string =>
    operationsOf(plan).filter(([name]) => WINDOW.includes(name) === ofWindow)
      .map(([name, operation]) => operationFunction(name, operation, plan)).join("\n\n");
  return { operations: functions(false), window_operations: functions(true) };
}

function operationFunction(name: string, operation: Operation, plan: Plan): string {
  const parameters = [
    `${plan.name}_t *lcd`,
    ...operation.arguments.map((each) => `uint16_t ${each}`),
  ];
  const arrays = operation.transfers.filter((transfer) => isArray(transfer, plan));
  const body = operation.transfers.flatMap((transfer) => {
    const array = arrays.length > 1 ? `units_${arrays.indexOf(transfer) + 1}` : "units";
    return statements(transfer, array, plan);
  });
  const lines = body.map((line) => `    ${line}\n`).join("");
  return `static void ${name}(${parameters.join(", ")})\n{\n${lines}}`;
}

function isArray({ units }: Transfer, plan: Plan): boolean {
  return units.length > 1 && plan.bus.streamed;
}

/** An array gets a name, as a C++ compiler that is given the file refuses an array literal. */
function statements(transfer: Transfer, array: string, plan: Plan): string[] {
  const { isData, units, waitUs, meaning } = transfer;
  const digits = unitDigits(plan);
  const type = digits === 4 ? "uint16_t" : "uint8_t";
  const values = units.map((unit) => narrowed(unit, type, isData ? digits : 2));
  const calls = isArray(transfer, plan)
    ? [
      `const ${type} ${array}[] = {`,
      ...values.map((value) => `    ${value},`),
      "};",
      `send_units(lcd, ${isData}, ${array}, ${units.length});`,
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
