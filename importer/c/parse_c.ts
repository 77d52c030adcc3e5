/**
 * The declarations and statements of C and C++. Most of a file has no bearing on the display, and
 * its types and attributes come from headers that are not at hand. So nothing fails here: what is
 * not understood becomes an expression that says why.
 */
import type { ImportContext } from "../context.ts";
import {
  type Declaration,
  emptyProgram,
  type Expression,
  newScope,
  type Program,
  type Scope,
  type Statement,
  TOP_LEVEL,
} from "../program/syntax.ts";
import { refusal, tooDeep } from "../refusal.ts";
import type { Token } from "../sources/tokenize.ts";
import {
  ATTRIBUTE,
  declareEnumerators,
  parseDeclarations,
  parseParameters,
} from "./parse_declarations.ts";
import { parseExpression, parseItems, unread } from "./parse_expression.ts";
import { Preprocessor } from "./preprocessor.ts";
import { TokenRange } from "./token_range.ts";
import { typeNameOf } from "./type_names.ts";

const DEEPEST = 150;
const CLASS = /^(struct|class|union)$/;

/** The source, after its headers. `predefined` are macros, as `--define` has them. */
export function parseC(
  context: ImportContext,
  headers: string[],
  predefined: string[] = [],
): Program {
  const preprocessor = new Preprocessor(context, predefined);
  const parser = new Parser();
  const { program } = parser;
  for (const path of headers) parser.file(preprocessor.tokens(path));
  parser.file(preprocessor.tokens(context.options.source));
  for (const [name, tokens] of preprocessor.variables) {
    const expanded = preprocessor.macros.expand(tokens);
    if (expanded.length > 0) program.given.set(name, parseExpression(TokenRange.of(expanded)));
  }
  return program;
}

class Parser {
  readonly program: Program = emptyProgram("c");
  #scope: Scope = this.program.globals;
  #isInFunction = false;
  #depth = 0;
  /** The parameters of prototypes, by `signatureOf`. C++ has its default arguments there. */
  readonly #prototypes = new Map<string, Declaration[]>();

  file(tokens: Token[]): void {
    const [first] = tokens;
    if (first === undefined) return;
    const { location } = first;
    const { routines, globals: scope, tables } = this.program;
    const range = TokenRange.of(tokens);
    if (
      !tokens.some(({ text }) => text === ";" || text === "=") &&
      tokens.some(({ text }) => text === ",")
    ) {
      // What was copied from between a table's braces.
      const items = parseItems(range.copy());
      const value: Expression = items.length === 1
        ? items[0]!.value
        : { kind: "list", items, location };
      tables.push({ name: "table", location, value, isArray: true, scope, doubts: range.doubts() });
    }
    const body = this.#statements(range);
    routines.push({ name: TOP_LEVEL, location, parameters: [], body, scope, doubts: [] });
  }

  #statements(range: TokenRange): Statement[] {
    const statements: Statement[][] = [];
    while (!range.isEmpty) {
      const { text, location } = range.here;
      const yes = this.#statement(range);
      // A bare block stays one statement, as its variables end with it.
      const test: Expression = { kind: "number", value: 1, location };
      statements.push(
        text === "{" && this.#isInFunction ? [{ kind: "if", test, yes, no: [] }] : yes,
      );
    }
    return statements.flat();
  }

  #statement(range: TokenRange): Statement[] {
    if (range.isEmpty) return [];
    if (this.#depth >= DEEPEST) throw tooDeep(range.here.location, DEEPEST);
    this.#depth++;
    const statements = this.#control(range) ?? this.#type(range) ?? this.#simple(range);
    this.#depth--;
    return statements;
  }

  /** What a pair of braces holds. If they never close, that is a fault where the code has run. */
  #block(range: TokenRange): Statement[] {
    const { isClosed, here: { location } } = range;
    const inside = range.group();
    const [doubts, whole] = [this.#isInFunction ? [] : inside.doubts(), inside.copy()];
    const cut = isClosed
      ? []
      : [refusal("truncated-table", location, { missing: "this brace is closed" })];
    const statements = this.#statements(inside);
    const faults = cut.map((one): Statement => ({ kind: "expression", value: unread(whole, one) }));
    return [
      ...this.#isInFunction ? [] : [{ kind: "doubt", doubts } as const],
      ...statements,
      ...faults,
    ];
  }

  #control(range: TokenRange): Statement[] | undefined {
    const { text, location } = range.here;
    const condition = (): Expression => {
      range.skip("constexpr");
      return parseExpression(range.group());
    };
    if (text === "{") return this.#block(range);
    if (/^[;)\]}]$/.test(text) || text === "else" || text === "try") return range.take(), [];
    if (range.text(1) === ":" && text !== "default" && range.here.kind === "name") {
      return range.take(), range.take(), [];
    }
    if (!/^(if|while|do|for|switch|case|default|return|break|continue|goto)$/.test(text)) return;
    range.take();
    if (text === "if") {
      const [test, yes] = [condition(), this.#statement(range)];
      return [{ kind: "if", test, yes, no: range.skip("else") ? this.#statement(range) : [] }];
    }
    if (text === "switch") {
      return [{ kind: "switch", test: condition(), body: this.#statement(range) }];
    }
    if (text === "while") {
      return [{ kind: "loop", test: condition(), body: this.#statement(range), step: [] }];
    }
    if (text === "for") return this.#for(range.group(), range);
    if (text === "do") {
      const body = this.#statement(range);
      range.skip("while");
      return [{ kind: "loop", body, test: condition(), step: [], isTestedLast: true }];
    }
    const rest = range.until(/^(case|default)$/.test(text) ? ":" : ";");
    range.take();
    const value = rest.isEmpty ? undefined : parseExpression(rest);
    if (text === "case" || text === "default") return [{ kind: "case", value }];
    if (text !== "goto") return [{ kind: "leave", how: text as "return", value }];
    const jump = refusal("unreadable-table", location, {
      cause: "`goto` is not followed",
      remedy: "choose a function or a table without it, with `--table`",
    });
    return [{
      kind: "expression",
      value: { ...unread(rest, jump), mentions: ["command"] } as Expression,
    }, { kind: "leave", how: "return" }];
  }

  #for(head: TokenRange, range: TokenRange): Statement[] {
    const { location } = head.here;
    const start = head.until(";", ":");
    if (head.skip(":") && !head.tokens().some(({ text }) => text === ";")) {
      const target: Expression = {
        kind: "name",
        name: start.tokens().at(-1)?.text ?? "",
        location,
      };
      return [{ kind: "each", target, of: parseExpression(head), body: this.#statement(range) }];
    }
    head.skip(";");
    const [first, middle] = [this.#line(start), head.until(";")];
    const test: Expression = middle.isEmpty
      ? { kind: "number", value: 1, location }
      : parseExpression(middle);
    head.skip(";");
    return [...first, { kind: "loop", test, step: this.#line(head), body: this.#statement(range) }];
  }

  /** A namespace, a class or an enumeration. What follows its braces is left to be a statement. */
  #type(range: TokenRange): Statement[] | undefined {
    if (range.text() === "template") return range.until(">"), range.skip(">"), [];
    const ahead = range.copy();
    const words = ahead.until("{", ";", "(", "=").tokens().map(({ text }) => text);
    if (ahead.text() !== "{") return undefined;
    const isOpen = words.includes("namespace") || words[1] === '"C"';
    if (!isOpen && !words.some((word) => word === "enum" || CLASS.test(word))) return undefined;
    const { location } = range.until("{").here;
    const inside = range.group();
    const [own = "", bases = ""] = words.join(" ").split(" : ");
    if (isOpen || words.includes("enum")) {
      return this.#qualified(own.split(" ").at(-1)!, () => {
        return isOpen ? this.#statements(inside) : (declareEnumerators(inside, this.#scope), []);
      });
    }
    const tag = /(?:struct|class|union) (?:.* )?(\w+)/.exec(own.replace(/ final$/, ""))?.[1];
    const alias = words.includes("typedef") ? range.text() : undefined;
    const name = alias ?? tag ?? `struct at ${location.line}`;
    const scope = newScope(this.#scope, name, bases.match(/\w+/g) ?? []);
    for (const one of [name, tag ?? name]) this.program.classes.set(one, scope);
    this.#inside(scope, false, () => this.#statements(inside));
    const variables = range.until(";");
    return alias === undefined && !variables.isEmpty ? this.#declarations(variables, name) : [];
  }

  /** What a namespace or an enumeration declares is known by its bare name, and by its full one. */
  #qualified(qualifier: string, read: () => Statement[]): Statement[] {
    const { declarations } = this.#scope;
    const own = this.#scope.declarations = new Map<string, Declaration>();
    const statements = read();
    this.#scope.declarations = declarations;
    for (const [name, declaration] of own) {
      if (declaration.value || !declarations.has(name)) declarations.set(name, declaration);
      this.program.qualified.set(`${qualifier}::${name}`, declaration);
    }
    return statements;
  }

  #inside<T>(scope: Scope, isFunction: boolean, read: () => T): T {
    const outer = [this.#scope, this.#isInFunction] as const;
    [this.#scope, this.#isInFunction] = [scope, isFunction];
    const result = read();
    [this.#scope, this.#isInFunction] = outer;
    return result;
  }

  /** A function, a declaration or an expression. */
  #simple(range: TokenRange): Statement[] {
    const ahead = range.copy();
    const head = ahead.until(";", "{", "=");
    const before = head.copy();
    before.until("(");
    if (ahead.text() === "{" && !before.isEmpty) {
      range.until("{");
      return this.#isInFunction
        ? [...this.#line(head), ...this.#block(range)]
        : this.#function(head, range);
    }
    const line = range.until(";");
    range.skip(";");
    return this.#line(line);
  }

  #function(head: TokenRange, range: TokenRange): Statement[] {
    let before = head.until("(").tokens();
    while (ATTRIBUTE.test(before.at(-1)?.text ?? "")) {
      [, before] = [head.group(), head.until("(").tokens()];
    }
    const { text: name, location } = before.at(-1) ?? range.here;
    const owner = before.at(-2)?.text === "::"
      ? this.program.classes.get(before.at(-3)?.text ?? "")
      : undefined;
    const scope = newScope(owner ?? this.#scope, name);
    const doubts = range.copy().group().doubts();
    const list = head.group();
    this.#inside(scope, true, () => {
      const parameters = parseParameters(list, scope);
      const promised = this.#prototypes.get(signatureOf(scope, parameters));
      for (const [at, parameter] of parameters.entries()) {
        parameter.value ??= promised?.[at]?.value;
        scope.declarations.set(parameter.name, parameter);
      }
      this.program.routines.push({
        name,
        location,
        parameters,
        type: typeNameOf(before.slice(0, owner ? -3 : -1).map(({ text }) => text)),
        body: this.#block(range),
        scope,
        doubts,
      });
    });
    return [];
  }

  #line(line: TokenRange): Statement[] {
    if (line.isEmpty || /^(using|friend)$/.test(line.text())) return [];
    if (line.skip("typedef")) {
      const { types } = this.program;
      for (const { name, type = "", isPointer } of parseDeclarations(line, this.#scope)) {
        if (!isPointer) types.set(name, types.get(type) ?? type);
      }
      return [];
    }
    const ahead = line.copy();
    const start = ahead.until("(", "[", "=", ",", "{").tokens();
    const spelled = start.map(({ kind, text }) => kind === "name" ? "n" : text).join("")
      .replace(/<.*>/, "").replaceAll("::n", "");
    const hasType = /^n[n*&]*n$/.test(spelled) || (/^n+<n+$/.test(spelled) && ahead.text() === ",");
    if (hasType && ahead.text() === "(" && !ATTRIBUTE.test(start.at(-1)!.text)) {
      if (!this.#isInFunction) {
        const scope = newScope(this.#scope, start.at(-1)!.text);
        const parameters = parseParameters(ahead.group(), scope);
        this.#prototypes.set(signatureOf(scope, parameters), parameters);
        return [];
      }
      // A macro that stands for a whole statement has no semicolon before this call.
      for (const _ of start.slice(1)) line.take();
    } else if (hasType || (spelled === "n" && line.text(1) === "[" && line.text(2) === "]")) {
      return this.#declarations(line);
    }
    const doubts = this.#isInFunction
      ? []
      : line.doubts().filter(({ severity }) => severity === "warning");
    return [{ kind: "doubt", doubts }, { kind: "expression", value: parseExpression(line) }];
  }

  /** Notes each name that a line declares. */
  #declarations(line: TokenRange, type?: string): Statement[] {
    const { declarations } = this.#scope;
    return parseDeclarations(line, this.#scope, type).flatMap((declaration): Statement[] => {
      const { name, value, isArray } = declaration;
      if (value || !declarations.has(name)) declarations.set(name, declaration);
      if (isArray && value) this.program.tables.push(declaration);
      return this.#isInFunction ? [{ kind: "declare", declaration }] : [];
    });
  }
}

function signatureOf({ parent, name }: Scope, parameters: Declaration[]): string {
  return `${parent?.name}::${name}(${parameters.map(({ type }) => type)})`;
}
