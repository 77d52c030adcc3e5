import { printStructure, StructureKind } from "ts-morph";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Step, Transfer } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { camelCase } from "../shared/functions.ts";
import { operationsOf, unitDigits, unitExpression } from "../shared/routines.ts";
import { isStep, sourceLines, type StepList, stepListsOf } from "../shared/step_lists.ts";
import { LINE_WIDTH, lineComments } from "./comments.ts";

const INDENT = 2;
const UNITS_IN_A_LINE = 8;

/** The plan's sequences and operations, as functions that plan their traffic on a bus. */
export function routineFunctions(plan: Plan): string[] {
  const digits = unitDigits(plan);
  return [
    ...stepListsOf(plan).map((list) => routine(list.name, [], listStatements(list, digits))),
    ...operationsOf(plan).map(([name, { arguments: parameters, transfers }]) =>
      routine(name, parameters, transfers.flatMap((each) => transferStatements(each, plan)))
    ),
  ];
}

function routine(name: string, numbers: string[], lines: string[]): string {
  const code = lines.filter((line) => !line.startsWith("//")).join("\n");
  const parameter = (name: string, type: string): { name: string; type: string } => (
    { name: new RegExp(`\\b${name}\\b`).test(code) ? name : `_${name}`, type }
  );
  return printStructure({
    kind: StructureKind.Function,
    name: camelCase(name),
    parameters: [parameter("bus", "Bus"), ...numbers.map((each) => parameter(each, "number"))],
    returnType: "void",
    statements: lines.join("\n"),
  }, { indentNumberOfSpaces: INDENT });
}

/** A blank line parts the steps of one source from what stands before them. */
function listStatements(list: StepList, digits: number): string[] {
  const sources = sourceLines(list);
  return list.entries.flatMap((entry, at) => {
    const source = sources[at];
    return [
      ...at > 0 && (source || !isStep(entry)) ? [""] : [],
      ...lineComments(source ?? "", INDENT),
      ...isStep(entry) ? stepStatements(entry, digits) : [`${camelCase(entry.name)}(bus);`],
    ];
  });
}

function stepStatements(step: Step, digits: number): string[] {
  const calls: { method: string; values: string[] }[] = [];
  for (const action of step.actions) {
    const [method, value] = callOf(action, digits);
    const last = calls.at(-1);
    const joins = method === "data" && last?.method === method;
    if (joins && last.values.length < UNITS_IN_A_LINE) last.values.push(value);
    else calls.push({ method, values: [value] });
  }
  return [
    ...lineComments(step.meaning, INDENT),
    ...calls.map(({ method, values }) => `bus.${method}(${values.join(", ")});`),
  ];
}

/** The method of a bus that an action calls, and its argument. */
export function callOf({ kind, value }: Action, digits: number): [method: string, value: string] {
  switch (kind) {
    case "command":
    case "sync":
      return [kind, hex(value)];
    case "data":
      return [kind, paddedHex(value, digits)];
    case "reset":
      return ["setReset", String(value === 1)];
    case "wait_busy":
      return value ? ["waitForRefresh", ""] : ["waitWhileBusy", ""];
    case "wait_us":
      return ["waitUs", String(value)];
    case "wait_ms":
      return ["waitMs", String(value)];
  }
}

function transferStatements({ isData, units, waitUs, meaning }: Transfer, plan: Plan): string[] {
  const values = units.map((unit) => unitExpression(unit, isData ? unitDigits(plan) : 2));
  const calls = units.length > 1 && plan.bus.streamed
    ? [[`bus.sendUnits(${isData}, [`, ...values.map((value) => `  ${value},`), "]);"]]
    : values.map((value) => [`bus.${isData ? "data" : "command"}(${value});`]);
  return [
    ...lineComments(meaning, INDENT),
    ...calls.flatMap((lines) => {
      const fits = lines.every((line) => INDENT + line.length <= LINE_WIDTH);
      return fits ? lines : ["// deno-fmt-ignore", ...lines];
    }),
    ...waitUs > 0 ? [`bus.waitUs(${waitUs});`] : [],
  ];
}
