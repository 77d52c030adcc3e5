import { z } from "zod";
import { type Diagnostic, diagnostic, failure, type Result, resultOf } from "../diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Path } from "../location.ts";
import { descend, locate, plainValue, shapeOf, type SourceNode } from "./source_tree.ts";

type Issue = z.core.$ZodIssue;

const SHAPES: Record<string, string> = {
  string: "a single value",
  array: "a list",
  tuple: "a list",
  object: "a map",
  record: "a map",
};

/** Checks a tree against a schema, and words each of zod's issues at its place in the source. */
export function checkTree<T>(schema: z.ZodType<T>, tree: SourceNode): Result<T> {
  // Compiling a fast path for each object costs more than it saves on one small file.
  const parsed = schema.safeParse(plainValue(tree), { error: noteSchemaFacts, jitless: true });
  if (parsed.success) return resultOf(parsed.data);
  const issues = parsed.error.issues.flatMap((issue) => narrow(issue, []));
  const misspelt = new Set(issues.flatMap(misspeltPaths));
  const causes = issues.filter((issue) =>
    descend(tree, pathOf(issue)).found || !misspelt.has(JSON.stringify(issue.path))
  );
  return failure(causes.flatMap((issue) => explain(issue, tree)));
}

/** A finished issue has lost its schema, so its message carries what the remedy needs from it. */
function noteSchemaFacts(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
    return Object.keys(issue.inst.shape).join(" ");
  }
  return undefined;
}

/** Replaces a failed union by the issues of the option that the user came closest to. */
function narrow(issue: Issue, parent: PropertyKey[]): Issue[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "invalid_key") return issue.issues.flatMap((inner) => narrow(inner, path));
  if (issue.code !== "invalid_union") return [{ ...issue, path }];
  const options = issue.errors.filter((option) => !option.some(isWrongShape));
  const [closest] = options.sort((a, b) => distance(a) - distance(b));
  return closest?.flatMap((inner) => narrow(inner, path)) ?? [{ ...issue, path }];
}

function isWrongShape(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code !== "invalid_union") return issue.code === "invalid_type";
  return issue.errors.every((option) => option.some(isWrongShape));
}

/** Unknown keys count for more than wrong values, since they tell that another option was meant. */
function distance(issues: Issue[]): number {
  const unknown = issues.flatMap((issue) => issue.code === "unrecognized_keys" ? issue.keys : []);
  return issues.length + 10 * unknown.length;
}

/** The keys that unknown keys were meant to be. That those are missing is no second mistake. */
function misspeltPaths(issue: Issue): string[] {
  if (issue.code !== "unrecognized_keys") return [];
  const choices = issue.message.split(" ");
  return issue.keys.map((key) => JSON.stringify([...issue.path, nearest(key, choices)]));
}

function pathOf(issue: Issue): Path {
  return issue.path.filter((part) => typeof part !== "symbol");
}

function explain(issue: Issue, tree: SourceNode): Diagnostic[] {
  const path = pathOf(issue);
  const { node, found } = descend(tree, path);
  const location = locate(tree, path);
  if (node.kind === "invalid") return [];
  const worded: Diagnostic | undefined = issue.code === "custom" && issue.params?.diagnostic;
  if (worded) return [{ ...worded, location }];
  if (issue.code === "unrecognized_keys") {
    const choices = issue.message.split(" ");
    return issue.keys.map((key) =>
      diagnostic("unknown-key", descend(tree, [...path, key]).key, { key, choices })
    );
  }
  const choices = choicesOf(issue);
  if (!found && issue.code !== "custom") return [missingKey(tree, path, choices)];
  if (node.kind === "empty" || node.kind === "removal") {
    const comment = node.kind === "empty" && node.comment;
    return [diagnostic("empty-value", location, { comment })];
  }
  if (choices !== undefined && node.kind === "scalar") {
    return [diagnostic("unknown-choice", location, { text: node.text, choices })];
  }
  const expected = choices === undefined ? expectedShapes(issue) : [SHAPES.string];
  if (expected.length > 0) {
    const shapes = { expected: [...new Set(expected)].join(" or "), found: shapeOf(node) };
    return [diagnostic("wrong-shape", location, shapes)];
  }
  const remedy = "see this key in the spec reference";
  return [diagnostic("invalid-value", location, { cause: issue.message, remedy })];
}

function missingKey(tree: SourceNode, path: Path, choices: string[] | undefined): Diagnostic {
  const owner = path.at(-2);
  const named = typeof owner === "string" ? quote(owner) : "this item";
  const parent = owner === undefined ? "this spec" : named;
  const key = String(path.at(-1));
  const meaning = choices && `It is one of: ${choices.join(", ")}.`;
  return diagnostic("missing-key", locate(tree, path), { key, parent, meaning });
}

function choicesOf(issue: Issue): string[] | undefined {
  if (issue.code === "invalid_value") return issue.values.map(String);
  const options = issue.code === "invalid_union" && "options" in issue ? issue.options : undefined;
  return options?.map(String);
}

function expectedShapes(issue: Issue): string[] {
  if (issue.code === "invalid_union") {
    return issue.errors.flat().filter(isWrongShape).flatMap(expectedShapes);
  }
  const shape = issue.code === "invalid_type" ? SHAPES[issue.expected] : undefined;
  return shape === undefined ? [] : [shape];
}
