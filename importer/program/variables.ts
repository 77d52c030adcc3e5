/** What the names of a program hold, as its code assigns to them. */
import { diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Location } from "../../dsl/location.ts";
import { builtInConstant } from "./built_ins.ts";
import { type Evaluate, initialValue } from "./initial_value.ts";
import { fieldOf } from "./list_parts.ts";
import type { Lookup } from "./lookup.ts";
import { converted } from "./number_types.ts";
import { type Declaration, type Expression, nameOf, type Scope } from "./syntax.ts";
import { isFaulty, lacking, scalar, type Value } from "./values.ts";

type Named = Extract<Expression, { name: string }>;

/** The values of names that nothing else defines. */
export type Defaults = (name: string) => number | undefined;

/** The variables of one call of a function. */
export interface Frame {
  scope: Scope;
  locals: Map<string, Value>;
}

/** The locals, globals and members of one walk through a program. */
export class Variables {
  frame: Frame;
  readonly #lookup: Lookup;
  readonly #evaluate: Evaluate;
  readonly #defaults?: Defaults;
  /** Globals and members by their last word, and by `fullNameOf` as well. */
  readonly #assigned = new Map<string, Value>();
  readonly #declared = new Map<Declaration, Value>();
  #isElsewhere = false;

  constructor(lookup: Lookup, evaluate: Evaluate, defaults?: Defaults) {
    this.#lookup = lookup;
    this.#evaluate = evaluate;
    this.#defaults = defaults;
    this.frame = { scope: lookup.program.globals, locals: new Map() };
  }

  /** The value that a name is declared with. */
  declared(declaration: Declaration): Value {
    if (!this.#declared.has(declaration)) {
      const { name, location, scope } = declaration;
      // This is what a declaration finds that refers to itself.
      this.#declared.set(declaration, lacking(name, location));
      const value = this.within({ scope, locals: new Map() }, () => this.initial(declaration));
      this.#declared.set(declaration, value);
    }
    return this.#declared.get(declaration)!;
  }

  /** Does some work among the variables of another call. */
  within<T>(frame: Frame, work: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return work();
    } finally {
      this.frame = outer;
    }
  }

  /** The first value of a variable, in the present frame. */
  initial(declaration: Declaration): Value {
    return initialValue(declaration, this.#lookup, this.#evaluate);
  }

  /** Gives a variable or a member a new value. */
  assign(target: Named, value: Value): void {
    const { name } = target;
    const { scope, locals } = this.frame;
    const isLocal = locals.has(name) ||
      (this.#lookup.program.language === "python" && !!scope.parent);
    if (target.kind === "name" && isLocal) {
      locals.set(name, converted(value, this.#lookup.typeOf(scope.declarations.get(name))));
    } else {
      const kept = converted(value, this.#lookup.typeOf(this.#lookup.declaration(name, scope)));
      this.#assigned.set(name, kept).set(fullNameOf(target), kept);
    }
  }

  /** What the user gives holds for all but a function's own variables that have a value. */
  named(name: string, location: Location, locals?: Map<string, Value>): Value {
    const local = locals?.get(name);
    const given = this.#lookup.program.given.get(name);
    let value = given && (!local || isFaulty(local)) ? this.#evaluate(given) : local;
    value ??= (locals && this.#ofOwnModule(name)) ?? this.#assigned.get(name);
    if (value === undefined) {
      const declaration = this.#lookup.declaration(name, this.frame.scope);
      value = declaration ? this.declared(declaration) : builtInConstant(name, location);
    }
    if (value === undefined || (isFaulty(value) && value.lacks === name)) {
      const usual = this.#defaults?.(name);
      value = usual === undefined ? lacking(name, location) : scalar(usual, location);
    }
    return asWritten(value, name, location);
  }

  /** The code of a Python module that the source imports sees that module's names first. */
  #ofOwnModule(name: string): Value | undefined {
    let { scope } = this.frame;
    while (scope.parent !== undefined) scope = scope.parent;
    const declaration = scope.declarations.get(name);
    return declaration && scope !== this.#lookup.program.globals
      ? this.declared(declaration)
      : undefined;
  }

  /** A name with its owner, as `Command::WAKE`. Others may have the same name. */
  constant(owner: string | undefined, name: string, location: Location): Value | undefined {
    const declaration = this.#lookup.member(owner, name);
    const isChanged = this.#assigned.has(name) || this.#lookup.program.given.has(name);
    if (declaration?.value === undefined || isChanged) return undefined;
    const value = this.declared(declaration);
    return asWritten(value, name, location);
  }

  /** The value of `of.name`. */
  member({ of, name, location }: Extract<Expression, { kind: "member" }>): Value {
    const constant = this.constant(nameOf(of), name, location);
    if (constant !== undefined) return constant;
    const whole = this.#evaluate(of);
    // Two objects may have a member of one name. One that was not assigned may be another's alias.
    const own = this.#assigned.get(`${nameOf(of)}.${name}`);
    const isShared = /^(self|this)$/.test(nameOf(of) ?? "") || this.#lookup.program.given.has(name);
    if (whole.kind === "scalar" && own?.kind === "scalar" && !isFaulty(own) && !isShared) {
      return asWritten(own, name, location);
    }
    if (whole.kind === "list") return fieldOf(whole, name, location);
    const value = this.named(name, location);
    const isUnset = isFaulty(value) && value.lacks === name && !this.#assigned.has(name);
    return (isUnset && !isShared ? this.#asSetElsewhere(name, location) : undefined) ?? value;
  }

  /** A struct that init code is handed was filled in by other code, as esp_lcd's panels are. */
  #asSetElsewhere(name: string, location: Location): Value | undefined {
    const setting = this.#lookup.setting(name);
    if (setting === undefined || this.#isElsewhere) return undefined;
    const { value: written, scope } = setting;
    this.#isElsewhere = true;
    try {
      // In `config ? config->level : 128`, only the default is known.
      const ways = written.kind === "choice" ? [written, written.no, written.yes] : [written];
      const value = this.within(
        { scope, locals: new Map() },
        () => ways.map((one) => this.#evaluate(one)),
      )
        .find((one) => !isFaulty(one));
      if (value?.kind !== "scalar") return undefined;
      const doubt = diagnostic("assumed-reading", written.location, {
        assumed: `${quote(name)} was taken to be ${value.value}, which it is first set to here`,
        remedy: `if it has another value, give \`--define ${name}=VALUE\``,
      });
      return asWritten({ ...value, doubts: [doubt] }, name, location);
    } finally {
      this.#isElsewhere = false;
    }
  }

  /** What the name of a function was bound to, as by `import sleep_ms as sleep`. */
  bindingOf(callee: Expression): Value | undefined {
    if (!("name" in callee)) return undefined;
    const { scope, locals } = this.frame;
    const isMember = callee.kind === "member";
    const value = (isMember ? undefined : locals.get(callee.name)) ??
      this.#assigned.get(fullNameOf(callee));
    const declaration = isMember
      ? /^(self|this)\./.test(fullNameOf(callee)) && this.#lookup.declaration(callee.name, scope)
      : this.#lookup.program.globals.declarations.get(callee.name);
    const isAlias = declaration && declaration.value !== undefined && "name" in declaration.value;
    return value ?? (isAlias ? this.declared(declaration) : undefined);
  }
}

/** A number is told of by the name and the place where it is used. */
function asWritten(value: Value, name: string, location: Location): Value {
  return value.kind === "list" ? value : { ...value, name, location, comment: undefined };
}

/** A name after its owner, if it has one, and a dot. */
function fullNameOf(named: Expression): string {
  return `${named.kind === "member" ? nameOf(named.of) : ""}.${nameOf(named)}`;
}
