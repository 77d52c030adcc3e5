/** Python's expressions. */
import { diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { LocationFinder } from "../../dsl/location.ts";
import { type Expression, type Item, nameOf } from "../program/syntax.ts";
import { faultAt, unknowable } from "../program/values.ts";
import { attempt, Refusal, refusal } from "../refusal.ts";
import { unescapedBytes } from "../sources/escapes.ts";
import type { TableByte } from "../table.ts";
import { type Node, splitNodes } from "./syntax_tree.ts";

const OPERATORS: Record<string, string> = {
  "/": "true/",
  "%": "floor%",
  "is": "==",
  "is not": "!=",
};
const NUMBER = /^(0x[\da-f]+|0o[0-7]+|0b[01]+|0+|[1-9]\d*|(\d+\.\d*|\.\d+|\d+(?=e))(e[-+]?\d+)?)$/i;

/** The name that the evaluator has for an operator of Python. */
export function operatorOf(written: string): string {
  return OPERATORS[written] ?? written;
}

/** Turns the nodes of one file into expressions. */
export class ExpressionReader {
  readonly #locate: LocationFinder;

  constructor(locate: LocationFinder) {
    this.#locate = locate;
  }

  /** One value, or the tuple that several with commas make. */
  values(nodes: Node[]): Expression {
    if (nodes.length === 1) return this.value(nodes[0]!);
    return { kind: "list", items: this.#items(nodes), location: nodes[0]!.location };
  }

  value(node: Node): Expression {
    if (node.error !== undefined) return this.unread(node);
    const value = attempt(() => this.#read(node));
    if (!(value instanceof Refusal)) return value ?? this.unread(node);
    return { kind: "unread", fault: value.diagnostics[0]!, location: node.location };
  }

  /** A node that is no Python, or that needs running. */
  unread(node: Node): Expression {
    const { error, location } = node;
    const mentions: string[] = [];
    for (const pending = [node]; pending.length > 0;) {
      const { name, text, children } = pending.pop()!;
      if (name === "VariableName" || name === "PropertyName") mentions.push(text);
      for (const child of children) pending.push(child);
    }
    const fault = error === undefined
      ? unknowable("this", location).fault!
      : error.children.length === 0 && error.text === ""
      ? diagnostic("truncated-table", location, { missing: "this is whole" })
      : faultAt(error.location, "this is no Python", "check that the source was copied whole");
    return { kind: "unread", fault, mentions, location };
  }

  #read(node: Node): Expression | undefined {
    const { name, text, children, location, comment } = node;
    const [first, second, third] = children as [Node, Node, Node];
    const inside = children.slice(1, -1);
    switch (name) {
      case "Number": {
        const digits = text.replaceAll("_", "");
        if (!NUMBER.test(digits) || Number(digits) > Number.MAX_SAFE_INTEGER) return undefined;
        return {
          kind: "number",
          value: Number(digits),
          isDecimal: !/^0[xbo]/i.test(text),
          type: /^[\d_]*[.e]/i.test(text) ? "float" : undefined,
          location,
          comment,
        };
      }
      case "Boolean":
        return { kind: "number", value: Number(text === "True"), location, macro: text };
      case "None":
      case "VariableName":
        return { kind: "name", name: text, location, comment };
      case "String":
      case "ContinuedString":
        return this.#string(name === "String" ? [node] : children);
      case "ParenthesizedExpression":
        return this.value(second);
      case "TupleExpression":
      case "ArrayExpression":
        return { kind: "list", items: this.#items(inside), location };
      case "DictionaryExpression": {
        const parts = splitNodes(inside, ",");
        if (parts.some((part) => part[1]?.name !== ":")) return undefined;
        const pairs = parts.map((
          [key, , value],
        ): [Expression, Expression] => [this.value(key!), this.value(value!)]);
        return { kind: "map", pairs, location };
      }
      case "MemberExpression":
        if (second.name === ".") {
          return { kind: "member", of: this.value(first), name: third.text, location };
        }
        return this.#subscript(this.value(first), second);
      case "CallExpression": {
        const [callee, items] = [this.value(first), this.#items(second.children.slice(1, -1))];
        // `Base.method(self)` names the object, which is no parameter.
        if (callee.kind === "member" && items[0] && nameOf(items[0].value) === "self") {
          items.shift();
        }
        return { kind: "call", callee, items, location, comment };
      }
      case "ConditionalExpression": {
        const [yes, , test, , no] = children.map((child, at) =>
          at % 2 ? undefined : this.value(child)
        );
        return { kind: "choice", test: test!, yes: yes!, no: no!, location };
      }
      case "AwaitExpression":
        return this.value(second);
      case "UnaryExpression":
      case "BinaryExpression":
        return isLogic(node) ? this.#logic(flattened(node), "or") : this.#arithmetic(node);
    }
  }

  #arithmetic(node: Node): Expression {
    const { children, location } = node;
    // `a < b < c` does not compare `a < b` with `c`.
    if (isComparison(node) && isComparison(children[0]!)) return this.unread(node);
    const [left, right] = [children[0]!, children.at(-1)!];
    if (children.length === 2) {
      return { kind: "unary", operator: left.text, operand: this.value(right), location };
    }
    const written = children.slice(1, -1).map(({ text }) => text).join(" ");
    const operator = written === "not in" ? "in" : operatorOf(written);
    const at = children[1]!.location;
    const value: Expression = {
      kind: "binary",
      operator,
      left: this.value(left),
      right: this.value(right),
      location: at,
    };
    return written === "not in"
      ? { kind: "unary", operator: "!", operand: value, location }
      : value;
  }

  /** The library lets `not` take all that follows it, so these are put together anew. */
  #logic(nodes: Node[], operator: "or" | "and"): Expression {
    return splitNodes(nodes, operator).map((part): Expression => {
      if (operator === "or") return this.#logic(part, "and");
      const operand = this.value(part.at(-1)!);
      const isNegated = part.length % 2 === 0;
      return isNegated
        ? { kind: "unary", operator: "!", operand, location: operand.location }
        : operand;
    }).reduce((left, right) => ({
      kind: "binary",
      operator,
      left,
      right,
      location: left.location,
    }));
  }

  #subscript(of: Expression, { children, location }: Node): Expression | undefined {
    const [, index] = children as [Node, Node];
    if (children.length < 3) return undefined;
    if (children.length > 3 || index.name !== "Slice") {
      return { kind: "index", of, index: this.values(children.slice(1, -1)), location };
    }
    if (index.children.filter(({ name }) => name === ":").length > 1) return undefined;
    const [from, to] = [index.children[0]!, index.children.at(-1)!]
      .map((end) => end.name === ":" ? undefined : this.value(end));
    return { kind: "slice", of, from, to, location };
  }

  #items(nodes: Node[]): Item[] {
    return splitNodes(nodes, ",").flatMap(([first, ...rest]): Item[] => {
      const last = rest.at(-1);
      if (last === undefined) return [{ value: this.value(first!) }];
      if (first!.text === "**") return [];
      if (first!.text === "*") return [{ value: this.value(last), isSpread: true }];
      const isNamed = rest.length === 2 && rest[0]!.name === "AssignOp";
      return [
        isNamed ? { key: first!.text, value: this.value(last) } : { value: this.unread(first!) },
      ];
    });
  }

  #string(parts: Node[]): Expression {
    const { location } = parts[0]!;
    const isText = parts.map(({ text }) => !/^r?b/i.test(text));
    const odd = parts[isText.indexOf(!isText[0])];
    if (odd !== undefined) throw new Refusal([unknowable(quote(odd.text), odd.location).fault!]);
    return {
      kind: "string",
      bytes: parts.flatMap((part) => this.#bytes(part)),
      isText: isText[0]!,
      location,
    };
  }

  #bytes({ text, from, location, comment }: Node): TableByte[] {
    const [opening = "", prefix = "", mark = ""] = /^(\w*)("""|'''|"|')/.exec(text) ?? [];
    const inside = text.slice(opening.length, -mark.length);
    const isEscaped = /(?<!\\)(\\\\)*\\$/.test(inside.slice(-64));
    if (!text.endsWith(mark) || text.length < opening.length + mark.length || isEscaped) {
      throw refusal("truncated-table", location, { missing: "this literal is closed" });
    }
    const start = from + opening.length;
    const locate: LocationFinder = (first, last) => this.#locate(start + first, start + last);
    return unescapedBytes(inside, /r/i.test(prefix) ? "raw" : "bytes", locate, comment);
  }
}

function isLogic({ name, children: [first, second] }: Node): boolean {
  if (name === "UnaryExpression") return first!.name === "not";
  return name === "BinaryExpression" && /^(and|or)$/.test(second!.name);
}

function isComparison({ name, children }: Node): boolean {
  return name === "BinaryExpression" && children[1]!.name === "CompareOp";
}

function flattened(node: Node): Node[] {
  return isLogic(node) ? node.children.flatMap(flattened) : [node];
}
