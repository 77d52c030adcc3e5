import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { locationFinder } from "../../dsl/location.ts";
import type { ImportContext } from "../context.ts";
import { attempt, refusal } from "../refusal.ts";
import type { Table, TableByte } from "../table.ts";
import { type Candidate, chooseTables, labelAt, tableOf } from "./choose_tables.ts";
import { evaluateBytes, isBytesLiteral } from "./python_bytes.ts";
import { splitTokens, type Syntax, type Token, tokenize } from "./tokenize.ts";

const STRINGS = ['"', "'"].flatMap((mark) => [
  String.raw`${mark}{3}(?:\\[^]|[^\\])*?(?:${mark}{3}|\\?$)`,
  String.raw`${mark}(?:\\[^]|[^\\\n${mark}])*${mark}?`,
]);
const PYTHON: Syntax = {
  comment: /#[^\n]*/,
  string: new RegExp(`[bBrRfFuU]{0,2}(?:${STRINGS.join("|")})`),
};
const DEPTHS: Record<string, number> = { "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 };

/** `name = value` or `name += value`. */
interface Assignment {
  name: Token;
  isAddition: boolean;
  value: Token[];
}

/** The chosen tables of a Python file, and whether it passes `data_as_commands=True`. */
export function readPython(
  { options, warnings }: ImportContext,
  text: string,
): { tables: Table[]; dataAsCommands: boolean } {
  const statements = statementsOf(tokenize(options.source, text, PYTHON));
  const found = findTables(statements, options.source, text);
  const chosen = chooseTables([...found.values()], options);
  const tables = chosen.map(tableOf);
  for (const change of changesAtRunTime(statements, found, chosen)) warnings.push(change);
  const dataAsCommands = statements.some((tokens) =>
    spell(tokens).includes("data_as_commands=True")
  );
  return { tables, dataAsCommands };
}

function spell(tokens: Token[]): string {
  return tokens.map(({ kind, text }) => kind === "string" ? '""' : text).join("");
}

function statementsOf(tokens: Token[]): Token[][] {
  const open: Token[] = [];
  const statements = splitTokens(tokens, (token) => {
    if (DEPTHS[token.text] === 1) open.push(token);
    if (DEPTHS[token.text] === -1) open.pop();
    return open.length === 0 && (token.kind === "newline" || token.text === ";");
  });
  if (open[0] !== undefined) {
    throw refusal("truncated-table", open[0].location, { missing: "this bracket is closed" });
  }
  return statements.map((statement) => statement.filter(({ kind }) => kind !== "newline"));
}

function assignmentOf(statement: Token[]): Assignment | undefined {
  const at = statement.findIndex(({ text }) => text === "=" || text === "+=");
  const target = statement.slice(0, Math.max(at, 0));
  const colon = target.findIndex(({ text }) => text === ":");
  const path = colon < 0 ? target : target.slice(0, colon);
  const isPath = path.every(({ kind, text }, index) => index % 2 ? text === "." : kind === "name");
  const name = path.at(-1);
  if (!isPath || name === undefined || /^(else|try|finally)$/.test(name.text)) return undefined;
  return { name, isAddition: statement[at]!.text === "+=", value: statement.slice(at + 1) };
}

function holdsBytes(tokens: Token[]): boolean {
  return tokens.some(isBytesLiteral) || /\b(bytes|bytearray)\([[(]\d/.test(spell(tokens));
}

/** The tables by their statements. A file of nothing but literals is one table. */
function findTables(statements: Token[][], file: string, text: string): Map<Token[], Candidate> {
  const locate = locationFinder(file, text);
  const found = new Map<Token[], Candidate>();
  const latest = new Map<string, Candidate>();
  let copied = 0;

  // Each line could double a table, so all uses of names share one limit.
  function lookUp({ text, location }: Token): TableByte[] | undefined {
    const bytes = latest.has(text) ? tableOf(latest.get(text)!).bytes : undefined;
    copied += bytes?.length ?? 0;
    if (copied <= LIMITS.values) return bytes;
    const limit = `${LIMITS.values} bytes`;
    throw refusal("over-limit", location, {
      found: "what is copied from table to table",
      limit,
      remedy: "write the init table out as one value",
    });
  }

  function add(statement: Token[], { name, isAddition, value }: Assignment): void {
    const { location } = name;
    const table = attempt(() => {
      const bytes = evaluateBytes(value, locate, lookUp);
      return { bytes, location, warnings: [] };
    });
    const candidate = { name: name.text, location, table, isAddition };
    found.set(statement, candidate);
    if (!isAddition) latest.set(name.text, candidate);
  }

  if (statements.length > 0 && statements.every((one) => holdsBytes(one) && !assignmentOf(one))) {
    const value = statements.flat();
    add(value, { name: { ...value[0]!, text: "table" }, isAddition: false, value });
  }
  for (const statement of statements) {
    const assignment = assignmentOf(statement);
    if (assignment && holdsBytes(assignment.value)) add(statement, assignment);
  }
  return found;
}

/** Drivers patch and extend their tables by their arguments, which only the user knows. */
function changesAtRunTime(
  statements: Token[][],
  found: Map<Token[], Candidate>,
  chosen: Candidate[],
): Diagnostic[] {
  const names = new Set<string>();
  return statements.flatMap((statement) => {
    const candidate = found.get(statement);
    const assignment = assignmentOf(statement);
    const uses = statement.flatMap(({ text }, index) => names.has(text) ? [index] : []);
    if (assignment && (candidate || uses.length > 0)) names.add(assignment.name.text);
    if (candidate && (chosen.includes(candidate) || !candidate.isAddition)) return [];
    const isChanged = uses.some((index) => /^(\+=?|\[|\.)$/.test(statement[index + 1]?.text ?? ""));
    if (!candidate && !isChanged && !(uses.length > 0 && holdsBytes(statement))) return [];
    const remedy = candidate
      ? `if it runs for your display, add it: \`--table ${labelsWith(chosen, candidate)}\``
      : "if it runs for your display, make the same change in the spec";
    const what = "a change that the program makes to the table";
    return diagnostic("not-imported", statement[0]!.location, { what, remedy });
  });
}

function labelsWith(chosen: Candidate[], addition: Candidate): string {
  return [...chosen, addition].map((one) => one.isAddition ? labelAt(one) : one.name).join(",");
}
