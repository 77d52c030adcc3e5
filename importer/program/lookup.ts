/** Finds what a name in a program stands for. */
import { LIMITS } from "../../dsl/limits.ts";
import { isSender } from "./call_names.ts";
import { type NumberType, numberTypeOf } from "./number_types.ts";
import {
  type Declaration,
  expressionsIn,
  nameOf,
  type Program,
  type Routine,
  type Scope,
  type Statement,
} from "./syntax.ts";

/** The names of one program, indexed once for all that follow its functions. */
export class Lookup {
  readonly program: Program;
  readonly #routines = new Map<string, Routine[]>();
  readonly #members = new Map<string, Declaration[]>();
  /** The functions that send, by themselves or through others. */
  readonly #sending = new Set<string>();

  constructor(program: Program) {
    this.program = program;
    const callers = new Map<string, string[]>();
    for (const routine of program.routines) {
      add(this.#routines, routine.name, routine);
      for (const name of new Set(callsIn(routine.body))) add(callers, name, routine.name);
    }
    for (const { declarations } of program.classes.values()) {
      for (const [name, declaration] of declarations) add(this.#members, name, declaration);
    }
    for (const [name, its] of callers) {
      if (isSender(name)) its.forEach((one) => this.#sending.add(one));
    }
    for (const name of this.#sending) {
      for (const one of callers.get(name) ?? []) this.#sending.add(one);
    }
  }

  /** The nearest declaration of a name. One in another class counts if it is the only one. */
  declaration(name: string, from: Scope): Declaration | undefined {
    for (const scope of this.#scopesOf(from)) {
      if (scope.declarations.has(name)) return scope.declarations.get(name);
    }
    const members = this.#members.get(name) ?? [];
    return members.length === 1 ? members[0] : undefined;
  }

  /** The declaration of a name in a class, a namespace or an enumeration. */
  member(owner = "", name: string): Declaration | undefined {
    const { qualified, classes } = this.program;
    return qualified.get(`${owner}::${name}`) ?? classes.get(owner)?.declarations.get(name);
  }

  /** The function that a call means: by the caller's class, and by its number of arguments. */
  routine(name: string, count: number, from: Scope): Routine | undefined {
    const named = (this.#routines.get(name) ?? []).slice(0, LIMITS.nesting);
    const fitting = named.filter(({ parameters }) =>
      (count <= parameters.length || parameters.some(({ isRest }) => isRest)) &&
      parameters.filter(({ value, isRest }) => !value && !isRest).length <= count
    );
    const choices = fitting.length > 0 ? fitting : named;
    for (const scope of this.#scopesOf(from)) {
      const own = choices.find((routine) => routine.scope.parent === scope);
      if (own !== undefined) return own;
    }
    return choices.length === 1 ? choices[0] : undefined;
  }

  /** The names of a struct's fields, in order. */
  fields(type = ""): string[] | undefined {
    const scope = this.program.classes.get(type);
    return scope && [...scope.declarations.keys()];
  }

  /** The type of number that a name stands for. */
  numberType(name = ""): NumberType | undefined {
    return numberTypeOf(this.program.types.get(name) ?? name);
  }

  /** The type of number that a variable holds, or each of its items. */
  typeOf(declaration?: Declaration): NumberType | undefined {
    return declaration?.isPointer ? undefined : this.numberType(declaration?.type);
  }

  /** Whether some statements call anything that sends, as far as names tell. */
  sends(statements: Statement[]): boolean {
    return callsIn(statements).some((name) => isSender(name) || this.#sending.has(name));
  }

  #scopesOf(from: Scope): Set<Scope> {
    const scopes = new Set([from]);
    for (const { bases, parent } of scopes) {
      if (scopes.size > LIMITS.nesting) break;
      for (const base of bases) scopes.add(this.program.classes.get(base) ?? from);
      if (parent?.parent !== undefined) scopes.add(parent);
    }
    return scopes.add(this.program.globals);
  }
}

const calls = new WeakMap<Statement[], string[]>();

/** The name of each call with arguments, or of a function that may make such calls. */
export function callsIn(statements: Statement[]): string[] {
  const names = calls.get(statements) ?? expressionsIn(statements).flatMap((expression) => {
    if (expression.kind === "unread") return expression.mentions ?? [];
    return expression.kind === "call" ? nameOf(expression.callee) ?? [] : [];
  });
  calls.set(statements, names);
  return names;
}

function add<T>(map: Map<string, T[]>, key: string, item: T): void {
  if (map.has(key)) map.get(key)!.push(item);
  else map.set(key, [item]);
}
