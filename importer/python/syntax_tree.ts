/** Python's syntax tree as the parser library gives it, in a form that is easy to take apart. */
import { parser } from "@lezer/python";
import { type Location, type LocationFinder, locationFinder } from "../../dsl/location.ts";
import { tooDeep } from "../refusal.ts";

const DEEPEST = 200;
/** The parser names what it could not read so. */
export const ERROR = "⚠";

/** A node, without the comments among its children. */
export interface Node {
  name: string;
  /** Of a string, an operator, or any node without children. */
  text: string;
  children: Node[];
  from: number;
  location: Location;
  /** The comment that ends its line. */
  comment?: string;
  /** The first place in it that is no Python. */
  error?: Node;
}

/** The tree of a file, and the way to locate a part of a node. */
export function syntaxTree(file: string, text: string): { top: Node; locate: LocationFinder } {
  const locate = locationFinder(file, text);
  const open: Node[] = [];
  let [line, top]: [Node[], Node | undefined] = [[], undefined];
  parser.parse(text).iterate({
    enter({ name, from, to }): boolean {
      const location = locate(from, to);
      if (line[0]?.location.line !== location.line) line = [];
      if (name === "Comment") {
        for (const node of line) node.comment = text.slice(from + 1, to);
        return false;
      }
      if (open.length > DEEPEST) throw tooDeep(location, DEEPEST);
      const node: Node = { name, text: "", children: [], from, location };
      open.at(-1)?.children.push(node);
      open.push(node);
      line.push(node);
      return true;
    },
    leave({ from, to }): void {
      top = open.pop()!;
      if (top.children.length === 0 || /^(String|ArithOp)$/.test(top.name)) {
        top.text = text.slice(from, to);
      }
      top.error = top.name === ERROR ? top : top.children.find(({ error }) => error)?.error;
    },
  });
  return { top: top!, locate };
}

/** The runs of nodes between those of one name. Empty runs are left out. */
export function splitNodes(nodes: Node[], separator: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else runs.at(-1)!.push(node);
  }
  return runs.filter((run) => run.length > 0);
}
