import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { resolvePath } from "../../dsl/yaml/read_text_file.ts";
import type { ImportContext } from "../context.ts";
import {
  emptyProgram,
  expressionsIn,
  nameOf,
  newScope,
  type Program,
  type Scope,
  type Statement,
  TOP_LEVEL,
} from "../program/syntax.ts";
import { readSource } from "../sources/read_source.ts";
import { ExpressionReader } from "./read_expression.ts";
import { StatementReader } from "./read_statements.ts";
import { syntaxTree } from "./syntax_tree.ts";

const MOST_MODULES = 16;

/** The source, with what it takes by `from ... import` from the modules beside it. */
export function parsePython(context: ImportContext): Program {
  const { source, defines = [] } = context.options;
  const program = emptyProgram("python");
  const { globals: scope, routines, given } = program;
  const seen = new Set([source]);

  function load(module: string, location: Location): Scope | undefined {
    const path = resolvePath(`${module}.py`, context.files, location);
    const size = context.files.read(path)?.length ?? Infinity;
    // A file that is too large holds a font or a picture.
    if (seen.has(path) || seen.size >= MOST_MODULES || size > LIMITS.specBytes) return undefined;
    seen.add(path);
    const own = newScope();
    const assigned = expressionsIn(read(path, own).body).flatMap((one) =>
      one.kind === "assign" ? nameOf(one.target) ?? [] : []
    );
    // The module's own code is not followed, so a name that it changes has no known value.
    const once = new Set<string>();
    for (const name of assigned) {
      if (once.has(name)) own.declarations.delete(name);
      once.add(name);
    }
    return own;
  }

  function read(path: string, own: Scope): { body: Statement[]; location: Location } {
    const { top, locate } = syntaxTree(path, readSource(context, path));
    const reader = new StatementReader(program, new ExpressionReader(locate));
    const body = reader.block(top.children, own);
    for (const { module, names, location } of reader.imports) {
      for (const [name, declaration] of load(module, location)?.declarations ?? []) {
        const isTaken = names.includes(name) || names.includes("*");
        if (isTaken && !own.declarations.has(name)) own.declarations.set(name, declaration);
      }
    }
    return { body, location: locate(0, 0) };
  }

  const { body, location } = read(source, scope);
  routines.push({
    name: TOP_LEVEL,
    location,
    parameters: [],
    body,
    scope,
    doubts: [],
  });
  for (const define of defines) {
    const [, name = "", value = "1"] = /^([^=]*)(?:=([^]*))?$/.exec(define)!;
    const tree = syntaxTree("--define", value);
    given.set(
      name,
      new ExpressionReader(tree.locate).value(tree.top.children[0]?.children[0] ?? tree.top),
    );
  }
  return program;
}
