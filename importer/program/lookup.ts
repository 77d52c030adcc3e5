/** Finds what a name in a program stands for. */
import { LIMITS } from "../../dsl/limits.ts";
import { isSender, isTransfer, roleOfFlag } from "./call_names.ts";
import { type NumberType, numberTypeOf } from "./number_types.ts";
import {
  type Declaration,
  type Expression,
  expressionsIn,
  nameOf,
  type Program,
  type Routine,
  type Scope,
  type Statement,
} from "./syntax.ts";

/** An assignment to a member of a C struct. */
export interface Setting {
  value: Expression;
  scope: Scope;
}

/** The names of one program, indexed once for all that follow its functions. */
export class Lookup {
  readonly program: Program;
  readonly #routines = new Map<string, Routine[]>();
  readonly #members = new Map<string, Declaration[]>();
  readonly #settings = new Map<string, Setting>();
  /** The functions that send, by themselves or through others. */
  readonly #sending = new Set<string>();

  constructor(program: Program) {
    this.program = program;
    const callers = new Map<string, string[]>();
    for (const routine of program.routines) {
      add(this.#routines, routine.name, routine);
      const takesCommand = routine.parameters.some(({ name }) => /^(cmd|command)$/.test(name));
      if (takesCommand && isTransfer(routine.name)) this.#sending.add(routine.name);
      for (const name of new Set(callsIn(routine.body))) add(callers, name, routine.name);
      for (const name of expressionsIn(routine.body).flatMap(flaggedCallee)) {
        this.#sending.add(name);
      }
      if (program.language === "c") this.#noteSettings(routine);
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

  /**
   * The function that a call means: by the caller's class, and by its number of arguments. A call
   * on another object, as `self.cs.init()`, is of no method of the caller's own. Nor is a bare call
   * in Python.
   */
  routine(name: string, count: number, from: Scope, receiver?: string): Routine | undefined {
    const { classes, language } = this.program;
    const owner = classes.get(receiver ?? "");
    const scopes = this.#scopesOf(owner ?? from);
    if (receiver === "super") scopes.delete(from.parent!);
    const isOwn = receiver === undefined
      ? language === "c"
      : /^(self|this|cls|super)$/.test(receiver) || classes.has(receiver);
    const isMethod = ({ scope: { parent } }: Routine): boolean =>
      scopes.has(parent!) && classes.get(parent!.name ?? "") === parent;
    const named = (this.#routines.get(name) ?? []).slice(0, LIMITS.nesting)
      .filter((routine) => isOwn || !isMethod(routine));
    const fitting = named.filter(({ parameters }) =>
      (count <= parameters.length || parameters.some(({ isRest }) => isRest)) &&
      parameters.filter(({ value, isRest }) => !value && !isRest).length <= count
    );
    const choices = fitting.length > 0 ? fitting : named;
    for (const scope of scopes) {
      const own = choices.find((routine) => routine.scope.parent === scope);
      if (own !== undefined) return own;
    }
    return choices.length === 1 && receiver !== "super" ? choices[0] : undefined;
  }

  /** The first assignment to a member of a struct, as in the function that makes the struct. */
  setting(member: string): Setting | undefined {
    return this.#settings.get(member);
  }

  #noteSettings({ body, scope }: Routine): void {
    const inOrder = expressionsIn(body).filter((one) => one.kind === "assign")
      .toSorted((one, other) => one.location.line - other.location.line);
    for (const { target, value } of inOrder) {
      if (target.kind !== "member" || this.#settings.has(target.name)) continue;
      this.#settings.set(target.name, { value, scope });
    }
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
    // Those of its file come last. A Python module has its own.
    for (const { parent } of [...scopes]) if (parent !== undefined) scopes.add(parent);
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

/** The function of a call such as `put(0xAE, OLED_CMD)`, whose argument says that it sends. */
function flaggedCallee(call: Expression): string[] {
  if (call.kind !== "call" || call.items.length !== 2) return [];
  const names = call.items.map(({ value }) => value.macro ?? nameOf(value) ?? "");
  const isFlagged = names.some((name) => !/[a-z]/.test(name) && roleOfFlag(name));
  const name = nameOf(call.callee) ?? "";
  return isFlagged && isTransfer(name) ? [name] : [];
}

function add<T>(map: Map<string, T[]>, key: string, item: T): void {
  if (map.has(key)) map.get(key)!.push(item);
  else map.set(key, [item]);
}
