/** Python's statements. What is not understood becomes an expression that says why. */
import type { Location } from "../../dsl/location.ts";
import {
  type Declaration,
  type Expression,
  expressionsIn,
  nameOf,
  newScope,
  type Program,
  type Scope,
  setterOf,
  type Statement,
} from "../program/syntax.ts";
import { type ExpressionReader, operatorOf } from "./read_expression.ts";
import { type Node, splitNodes } from "./syntax_tree.ts";

const ENDS = {
  ReturnStatement: "return",
  RaiseStatement: "return",
  BreakStatement: "break",
  ContinueStatement: "continue",
} as const;

/** Turns the statements of one file into a program's routines, classes and tables. */
export class StatementReader {
  /** Each `from module import names`. */
  readonly imports: { module: string; names: string[]; location: Location }[] = [];
  readonly #program: Program;
  readonly #read: ExpressionReader;
  /** How many `if` statements are open. */
  #branches = 0;

  constructor(program: Program, expressions: ExpressionReader) {
    this.#program = program;
    this.#read = expressions;
  }

  block(nodes: Node[], scope: Scope): Statement[] {
    return nodes.flatMap((node) => this.#statement(node, scope));
  }

  #statement(node: Node, scope: Scope): Statement[] {
    const { name, children } = node;
    const bodies = children.filter((child) => child.name === "Body");
    const head = children.slice(1, children.indexOf(bodies[0]!));
    const body = (at = 0): Statement[] => this.block(bodies[at]?.children ?? [], scope);
    const isCompound = bodies.length > 0 || /^(StatementGroup|DecoratedStatement)$/.test(name);
    if (
      isCompound
        ? children.some((one) => one.error && !/Body|Statement|Definition/.test(one.name))
        : node.error
    ) {
      const value = this.#read.unread(node);
      if (name === "AssignStatement") this.#note(this.#read.value(children[0]!), value, scope);
      return [{ kind: "expression", value }];
    }
    if (/^(While|For)Statement$/.test(name) && bodies.length > 1) {
      // A loop's `else` runs unless the loop breaks.
      return [{ kind: "expression", value: this.#read.unread(node) }];
    }
    switch (name) {
      case "DeleteStatement": {
        const target = this.#read.values(children.slice(1));
        if (target.kind !== "index" && target.kind !== "slice") return [];
        const { of, location } = target;
        const callee: Expression = { kind: "member", of, name: "remove", location };
        return [{ kind: "expression", value: { kind: "call", callee, items: [], location } }];
      }
      case "ImportStatement":
        return children[0]!.name === "from" ? this.#import(children, scope) : [];
      case "StatementGroup":
        return this.block(children, scope);
      case "DecoratedStatement": {
        const statements = this.block(children, scope);
        const isSetter = children[0]!.children.some(({ text }) => text === "setter");
        const routine = this.#program.routines.at(-1);
        if (isSetter && routine) routine.name = setterOf(routine.name);
        return statements;
      }
      case "ClassDefinition":
        return this.#class(head, bodies[0]!, scope);
      case "FunctionDefinition":
        return this.#function(children, bodies[0]!, scope);
      case "IfStatement":
        return this.#if(children, bodies, scope);
      case "WhileStatement":
        return [{ kind: "loop", test: this.#read.value(head[0]!), body: body(), step: [] }];
      case "ForStatement": {
        const [target, of] = splitNodes(head, "in").map((part) => this.#read.values(part));
        return [{ kind: "each", target: target!, of: of!, body: body() }];
      }
      case "WithStatement":
        return body();
      case "TryStatement":
        return bodies.flatMap((own, at) => {
          return /^(try|else|finally)$/.test(children[children.indexOf(own) - 1]!.name)
            ? body(at)
            : [];
        });
      case "AssignStatement":
      case "UpdateStatement":
        return this.#assignment(children, scope);
      case "ExpressionStatement":
        return [{ kind: "expression", value: this.#read.values(children) }];
      case "ReturnStatement":
      case "RaiseStatement":
      case "BreakStatement":
      case "ContinueStatement": {
        const hasValue = name === "ReturnStatement" && children.length > 1;
        return [{
          kind: "leave",
          how: ENDS[name],
          isFailure: name === "RaiseStatement",
          value: hasValue ? this.#read.values(children.slice(1)) : undefined,
        }];
      }
      default:
        return isCompound || name === "MatchStatement"
          ? [{ kind: "expression", value: this.#read.unread(node) }]
          : [];
    }
  }

  #if(children: Node[], bodies: Node[], scope: Scope): Statement[] {
    this.#branches++;
    const blocks = bodies.map((body) => this.block(body.children, scope));
    this.#branches--;
    return bodies.reduceRight((no: Statement[], body, at): Statement[] => {
      const [test, yes] = [children[children.indexOf(body) - 1]!, blocks[at]!];
      return test.name === "else" ? yes : [{ kind: "if", test: this.#read.value(test), yes, no }];
    }, []);
  }

  /** `from a import b as c` is an assignment to `c`. */
  #import(nodes: Node[], scope: Scope): Statement[] {
    const [module = [], names = []] = splitNodes(nodes.slice(1), "import").map((part) =>
      part.map(({ text }) => text)
    );
    this.imports.push({ module: module.at(-1) ?? "", names, location: nodes[0]!.location });
    return nodes.flatMap(({ name, location }, at): Statement[] => {
      if (name !== "as") return [];
      const target = this.#read.value(nodes[at + 1]!);
      const value: Expression = { kind: "imported", name: nodes[at - 1]!.text, location };
      this.#note(target, value, scope);
      return [{ kind: "expression", value: { kind: "assign", target, value, location } }];
    });
  }

  #class([name, bases]: Node[], body: Node, parent: Scope): Statement[] {
    const scope = newScope(parent, name!.text, bases?.children.map(({ text }) => text));
    const { classes, globals } = this.#program;
    if (parent === globals || !classes.has(name!.text)) classes.set(name!.text, scope);
    this.block(body.children, scope);
    return [];
  }

  #function(children: Node[], body: Node, parent: Scope): Statement[] {
    const { text: name, location } = children.find((child) => child.name === "VariableName")!;
    const list = children.find((child) => child.name === "ParamList")!.children.slice(1, -1);
    const scope = newScope(parent, name);
    const parameters = splitNodes(list, ",").flatMap((part): Declaration[] => {
      const own = part.find((node) => node.name === "VariableName");
      if (own === undefined || part[0]!.text === "**" || /^(self|cls)$/.test(own.text)) return [];
      const value = part.at(-2)?.name === "AssignOp" ? this.#read.value(part.at(-1)!) : undefined;
      return [{
        name: own.text,
        location: own.location,
        value,
        isRest: part[0]!.text === "*",
        scope,
        doubts: [],
      }];
    });
    this.#program.routines.push({
      name,
      location,
      parameters,
      body: this.block(body.children, scope),
      scope,
      doubts: [],
    });
    return [];
  }

  #assignment(children: Node[], scope: Scope): Statement[] {
    const update = children.find(({ name }) => name === "UpdateOp");
    const nodes = children.filter(({ name }) => name !== "TypeDef");
    const parts = splitNodes(nodes, update?.name ?? "AssignOp").map((part) =>
      this.#read.values(part)
    );
    const right = parts.pop()!;
    return parts.map((target): Statement => {
      const { location } = target;
      const value: Expression = update
        ? {
          kind: "binary",
          operator: operatorOf(update.text.slice(0, -1)),
          left: target,
          right,
          location,
        }
        : right;
      const origin = update ? undefined : this.#note(target, right, scope);
      return { kind: "expression", value: { kind: "assign", target, value, origin, location } };
    });
  }

  /** Notes the first value of a name, and gives its declaration if that is a table's. */
  #note(target: Expression, value: Expression, scope: Scope): Declaration | undefined {
    const name = nameOf(target);
    if (name === undefined) return undefined;
    const declaration: Declaration = { name, location: target.location, value, scope, doubts: [] };
    const owner = target.kind === "member" && scope.parent?.parent ? scope.parent : scope;
    // A member that a branch sets has no value until that code is followed.
    const isOpen = owner !== scope && this.#branches > 0;
    if (!owner.declarations.has(name)) {
      owner.declarations.set(name, isOpen ? { ...declaration, value: undefined } : declaration);
    }
    if (!holdsTable(value)) return undefined;
    this.#program.tables.push(declaration);
    return declaration;
  }
}

/** Whether a value is written as bytes or a list, or was meant to be. */
function holdsTable(value: Expression): boolean {
  if (value.kind === "map") return false;
  if (value.kind === "unread") return value.fault.code === "truncated-table";
  if (
    value.kind === "call" &&
    !/^(bytes|bytearray|const|tuple|list)$/.test(nameOf(value.callee) ?? "")
  ) return false;
  return expressionsIn([{ kind: "expression", value }])
    .some((part) =>
      part.kind === "list" && part.items.length > 0 || part.kind === "string" && !part.isText
    );
}
