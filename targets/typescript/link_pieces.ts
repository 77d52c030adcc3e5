/**
 * Turns modules that were written one after the other into a single one. It works on the syntax
 * tree alone, by names: the type checker would cost a hundred times as much.
 */
import { ts } from "ts-morph";

/** A statement or a class member, which stays only if something that stays names it. */
interface Part {
  node: ts.Node;
  /** A member's name starts with a dot. A part with no name always stays. */
  name?: string;
  /** The class that must stay, for a member to stay. */
  owner?: Part;
  uses: Set<string>;
}

type Cut = [start: number, end: number];

/** What the linked module exports. */
export interface Exports {
  /** These stay, with the public members of their classes and of their base classes. */
  always: string[];
  /** These are exported if they are used, and then keep their public members too. */
  whenUsed: string[];
}

/** A module but for its imports. */
export interface Linked {
  code: string;
  /** The statement that imports each outside module which the code uses. */
  imports: Map<string, string>;
}

/** Drops imports, `declare` statements, inner exports, and all that is unused. */
export function linkPieces(source: string, exports: Exports): Linked {
  const file = ts.createSourceFile("driver.ts", source, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const statements = file.statements.filter((statement) => !isScaffolding(statement));
  const exported = [...exports.always, ...exports.whenUsed];
  const publicClasses = withBaseClasses(exported, statements);
  const parts = statements.flatMap((statement) => partsOf(statement, publicClasses));
  const kept = reachable(parts, exports.always);
  const cuts = file.statements.filter(isScaffolding).map((node) => wholeLines(node, file));
  for (const part of parts) {
    const keyword = modifier(part.node, ts.SyntaxKind.ExportKeyword);
    if (!kept.has(part)) {
      cuts.push(wholeLines(part.node, file));
    } else if (keyword && !exported.includes(part.name ?? "")) {
      cuts.push([keyword.getStart(file), keyword.end + 1]);
    }
  }
  return { code: withoutSpareLines(applyCuts(source, cuts)), imports: outsideImports(file, kept) };
}

function outsideImports(file: ts.SourceFile, kept: Set<Part>): Map<string, string> {
  const used = new Set([...kept].flatMap((part) => [...part.uses]));
  const imports = new Map<string, string>();
  for (const node of file.statements.filter(ts.isImportDeclaration)) {
    const specifier = node.moduleSpecifier.getText(file).slice(1, -1);
    const isUsed = [...namesIn([node])].some((name) => used.has(name));
    if (isUsed && !specifier.startsWith(".")) imports.set(specifier, node.getText(file));
  }
  return imports;
}

function modifier(node: ts.Node, kind: ts.SyntaxKind): ts.Modifier | undefined {
  if (!ts.canHaveModifiers(node)) return undefined;
  return ts.getModifiers(node)?.find((each) => each.kind === kind);
}

function isScaffolding(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) ||
    modifier(statement, ts.SyntaxKind.DeclareKeyword) !== undefined;
}

function nameOf(node: ts.Node): string | undefined {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && ts.isMemberName(name) ? name.text : undefined;
}

function withBaseClasses(names: string[], statements: ts.Statement[]): Set<string> {
  const found = new Set(names);
  // A class stands after its base class.
  for (const node of statements.filter(ts.isClassDeclaration).reverse()) {
    if (!found.has(nameOf(node) ?? "")) continue;
    for (const name of namesIn(node.heritageClauses ?? [])) found.add(name);
  }
  return found;
}

function partsOf(node: ts.Statement, publicClasses: Set<string>): Part[] {
  const name = nameOf(node);
  if (!ts.isClassDeclaration(node)) return [{ node, name, uses: namesIn([node]) }];
  const owner = { node, name, uses: namesIn(node.heritageClauses ?? []) };
  const members = node.members.map((member) => {
    const memberName = nameOf(member);
    const isHidden = !publicClasses.has(name ?? "") || memberName?.startsWith("#") ||
      modifier(member, ts.SyntaxKind.ProtectedKeyword);
    const isOptional = isHidden && memberName !== undefined;
    return {
      node: member,
      name: isOptional ? `.${memberName}` : undefined,
      owner,
      uses: namesIn([member]),
    };
  });
  return [owner, ...members];
}

/** Every name that the nodes mention, with a dot before those that may be members. */
function namesIn(nodes: readonly ts.Node[]): Set<string> {
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isPropertyAccessExpression(node)) {
      names.add(`.${node.name.text}`);
      return visit(node.expression);
    }
    if (ts.isObjectBindingPattern(node)) {
      for (const element of node.elements) names.add(`.${nameOf(element)}`);
    }
    if (ts.isIdentifier(node)) names.add(node.text);
    ts.forEachChild(node, visit);
  }
  nodes.forEach(visit);
  return names;
}

function reachable(parts: Part[], roots: string[]): Set<Part> {
  const used = new Set(roots);
  const kept = new Set<Part>();
  for (let count = -1; count !== kept.size;) {
    count = kept.size;
    for (const part of parts) {
      if (kept.has(part) || (part.owner && !kept.has(part.owner))) continue;
      if (part.name !== undefined && !used.has(part.name)) continue;
      kept.add(part);
      for (const name of part.uses) used.add(name);
    }
  }
  return kept;
}

/** The lines of a node, and of the comments that stand right above it. */
function wholeLines(node: ts.Node, file: ts.SourceFile): Cut {
  const { text } = file;
  let start = node.getStart(file);
  for (const comment of ts.getLeadingCommentRanges(text, node.pos)?.toReversed() ?? []) {
    if (text.slice(comment.end, start).includes("\n\n")) break;
    start = comment.pos;
  }
  return [text.lastIndexOf("\n", start) + 1, text.indexOf("\n", node.end) + 1];
}

function applyCuts(source: string, cuts: Cut[]): string {
  let output = "";
  let position = 0;
  for (const [start, end] of cuts.toSorted((a, b) => a[0] - b[0])) {
    output += source.slice(position, start);
    position = Math.max(position, end);
  }
  return output + source.slice(position);
}

function withoutSpareLines(source: string): string {
  return source.replace(/\n{3,}/g, "\n\n").replace(/(?<=^\w.*\{)\n\n|\n\n(?=\}$)/gm, "\n").trim() +
    "\n";
}
