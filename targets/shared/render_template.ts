/**
 * Fixed target code is kept in source files of its own language. Two kinds of line vary it:
 *
 * - `#if WITH_A && !WITH_B`, `#elif`, `#else` and `#endif` keep or drop lines. Any other
 *   condition is left for the C preprocessor.
 * - `#insert name` is replaced by another piece or by generated text, at the line's indentation.
 *
 * Either may follow `// ` or `# `, so that it is a comment to the file's own tools.
 */

/** What a template may refer to. */
export interface TemplateContext {
  /** `WITH_SHADOW` reads `flags.SHADOW`. */
  flags: Readonly<Record<string, boolean>>;
  /** Fixed code, which is rendered in its turn. */
  pieces?: Readonly<Record<string, string>>;
  /** Generated text. It is copied as it is, so nothing in a spec can act as a directive. */
  generated?: Readonly<Record<string, string>>;
  /** Applied to each line of fixed code. It returns nothing to drop the line. */
  rewrite?: (line: string) => string | undefined;
}

interface Branch {
  /** False for a condition that stays in the output. */
  isOurs: boolean;
  isActive: boolean;
  wasTaken: boolean;
}

const DIRECTIVE = /^(\s*)(?:\/\/ |# )?#(if|ifdef|ifndef|elif|else|endif|insert)\b\s*(.*)$/;

/** Renders a template. A fault in the template itself throws. */
export function renderTemplate(template: string, context: TemplateContext): string {
  return renderLines(template, context).join("\n") + "\n";
}

function renderLines(template: string, context: TemplateContext): string[] {
  const output: string[] = [];
  const branches: Branch[] = [];
  for (const line of linesOf(template)) {
    const [, indent = "", keyword, argument = ""] = DIRECTIVE.exec(line) ?? [];
    const isCondition = keyword !== undefined && keyword !== "insert";
    if (isCondition && followCondition(branches, keyword, argument, context)) continue;
    if (!branches.every((branch) => branch.isActive)) continue;
    if (keyword === "insert") {
      for (const each of insertion(argument, context)) output.push(each && indent + each);
    } else {
      const rewritten = context.rewrite ? context.rewrite(line) : line;
      if (rewritten !== undefined) output.push(rewritten);
    }
  }
  if (branches.length > 0) throw new Error("A template has an #if with no #endif");
  return output;
}

/** Updates the open branches. Returns true if the line is ours, and so is dropped. */
function followCondition(
  branches: Branch[],
  keyword: string,
  condition: string,
  { flags }: TemplateContext,
): boolean {
  if (keyword.startsWith("if")) {
    const isOurs = condition.includes("WITH_");
    const isActive = !isOurs || holds(condition, flags);
    branches.push({ isOurs, isActive, wasTaken: isActive });
    return isOurs;
  }
  const branch = keyword === "endif" ? branches.pop() : branches.at(-1);
  if (!branch) throw new Error(`A template has an #${keyword} with no #if`);
  if (branch.isOurs && keyword !== "endif") {
    branch.isActive = !branch.wasTaken && (keyword === "else" || holds(condition, flags));
    branch.wasTaken ||= branch.isActive;
  }
  return branch.isOurs;
}

function holds(condition: string, flags: TemplateContext["flags"]): boolean {
  return condition.split("||").some((alternative) =>
    alternative.split("&&").every((term) => {
      const [, not, name = ""] = /^(!?)WITH_(\w+)$/.exec(term.trim()) ?? [];
      const value = flags[name];
      if (value === undefined) throw new Error(`A template asks for an unknown flag: ${term}`);
      return not ? !value : value;
    })
  );
}

function insertion(name: string, context: TemplateContext): string[] {
  const piece = context.pieces?.[name];
  if (piece !== undefined) return renderLines(piece, context);
  const text = context.generated?.[name];
  if (text === undefined) throw new Error(`A template inserts an unknown piece: ${name}`);
  return linesOf(text);
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}
