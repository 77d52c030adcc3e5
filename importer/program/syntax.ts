/** What C, C++ and Python have in common, as far as init code uses it. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import type { TableByte } from "../table.ts";

/** An item of a list or of a call, with its name if the source gives one. */
export interface Item {
  value: Expression;
  key?: string;
  /** It stands for all of its own items, as Python's `*data` does. */
  isSpread?: boolean;
}

/** Something with a value. What cannot be read is an error only where its value is needed. */
export type Expression =
  & { location: Location; macro?: string; comment?: string }
  & (
    | { kind: "number"; value: number; isDecimal?: boolean; type?: "long" | "float" | "ms" }
    | { kind: "string"; bytes: TableByte[]; isText: boolean }
    /** `qualifier` is the word before C++'s `::`. */
    | { kind: "name"; name: string; qualifier?: string }
    /** A name in another file, whatever this one means by it. */
    | { kind: "imported"; name: string }
    | { kind: "cast"; type: string; operand: Expression }
    | { kind: "member"; of: Expression; name: string }
    | { kind: "index"; of: Expression; index: Expression }
    | { kind: "slice"; of: Expression; from?: Expression; to?: Expression }
    | { kind: "list"; items: Item[] }
    /** Python's `{key: value}`. */
    | { kind: "map"; pairs: [Expression, Expression][] }
    | { kind: "call"; callee: Expression; items: Item[] }
    | { kind: "unary"; operator: string; operand: Expression }
    | { kind: "binary"; operator: string; left: Expression; right: Expression }
    | { kind: "choice"; test: Expression; yes: Expression; no: Expression }
    /** `origin` is the table that a Python assignment makes. */
    | {
      kind: "assign";
      target: Expression;
      value: Expression;
      givesOld?: boolean;
      origin?: Declaration;
    }
    /** `mentions` has the names that are called in it. */
    | { kind: "unread"; fault: Diagnostic; mentions?: string[] }
  );

/** A variable, a constant or a parameter. */
export interface Declaration {
  name: string;
  location: Location;
  value?: Expression;
  /** The name of its type. */
  type?: string;
  isArray?: boolean;
  /** What stands in the brackets of an array. */
  size?: Expression;
  isPointer?: boolean;
  /** Python's `*name`, or C's `...`. */
  isRest?: boolean;
  scope: Scope;
  /** What the preprocessor guessed or could not read on the way through it. */
  doubts: Diagnostic[];
}

/** One step of a function. */
export type Statement =
  | { kind: "expression"; value: Expression }
  | { kind: "declare"; declaration: Declaration }
  | { kind: "if"; test: Expression; yes: Statement[]; no: Statement[] }
  | { kind: "loop"; test: Expression; body: Statement[]; step: Statement[]; isTestedLast?: boolean }
  | { kind: "each"; target: Expression; of: Expression; body: Statement[] }
  | { kind: "switch"; test: Expression; body: Statement[] }
  /** Without a value it is `default`. */
  | { kind: "case"; value?: Expression }
  /** What the preprocessor guessed about the code that follows, outside any function. */
  | { kind: "doubt"; doubts: Diagnostic[] }
  /** Python's `raise` is a `return` that `isFailure`. */
  | {
    kind: "leave";
    how: "return" | "break" | "continue";
    value?: Expression;
    isFailure?: boolean;
  };

/** A file, a class or a function, with the names that it declares. */
export interface Scope {
  name?: string;
  parent?: Scope;
  /** The classes that it inherits from. */
  bases: string[];
  declarations: Map<string, Declaration>;
}

/** A function, or the code outside any. */
export interface Routine {
  name: string;
  location: Location;
  parameters: Declaration[];
  /** The name of the type of its result. */
  type?: string;
  body: Statement[];
  scope: Scope;
  doubts: Diagnostic[];
}

/** A source file with the files that it includes. */
export interface Program {
  language: "c" | "python";
  globals: Scope;
  classes: Map<string, Scope>;
  /** The members of namespaces and enumerations, as `Outer::name`. */
  qualified: Map<string, Declaration>;
  /** The names that `typedef` gives to other types. */
  types: Map<string, string>;
  routines: Routine[];
  /** Each declaration whose value is written as a list, wherever it stands. */
  tables: Declaration[];
  /** The values that the user gives with `--define`. */
  given: Map<string, Expression>;
}

/** How `--table` names the code that stands outside any function. */
export const TOP_LEVEL = "top-level";

/** The name of the routine that runs when a property of Python is assigned to. */
export function setterOf(property: string): string {
  return `${property}.setter`;
}

/** A program with nothing in it yet. */
export function emptyProgram(language: Program["language"]): Program {
  const globals = newScope();
  return {
    language,
    globals,
    classes: new Map(),
    qualified: new Map(),
    types: new Map(),
    routines: [],
    tables: [],
    given: new Map(),
  };
}

/** A scope with nothing in it yet. */
export function newScope(parent?: Scope, name?: string, bases: string[] = []): Scope {
  return { name, parent, bases, declarations: new Map() };
}

/** The last word of what is called or assigned to, such as `write` of `bus->write`. */
export function nameOf(expression: Expression): string | undefined {
  return "name" in expression ? expression.name : undefined;
}

const found = new WeakMap<Statement[], Expression[]>();

/** Every expression in some statements, however deep. */
export function expressionsIn(statements: Statement[]): Expression[] {
  if (found.has(statements)) return found.get(statements)!;
  const expressions: Expression[] = [];
  const pending = new Set<object>([statements]);
  for (const node of pending) {
    if ("kind" in node && "location" in node) expressions.push(node as Expression);
    for (const [key, part] of Object.entries(node)) {
      const isCode = !/^(location|scope|doubts|fault|bytes|origin)$/.test(key);
      if (isCode && typeof part === "object") pending.add(part);
    }
  }
  found.set(statements, expressions);
  return expressions;
}
