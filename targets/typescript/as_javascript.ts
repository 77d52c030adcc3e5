import { Project, ts } from "ts-morph";
import type { GeneratedFile } from "../target.ts";
import { setAssetsAside } from "./table_layout.ts";

/** The compiler drops empty lines, but keeps comments. */
const EMPTY_LINE = "/** empty line */";

const compilerOptions: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  strict: true,
  declaration: true,
  newLine: ts.NewLineKind.LineFeed,
};

/**
 * A generated TypeScript module as `.mjs` and `.d.mts`. Those endings need no setting in the
 * package that holds them. Both files start with the module's own comment.
 */
export function asJavaScript({ path, content }: GeneratedFile): GeneratedFile[] {
  const stem = path.replace(/\.ts$/, "");
  const [module, putBack] = setAssetsAside(String(content));
  const [, comment = "", code = ""] = /^(\/\*[^]*?\*\/\n)([^]*)$/.exec(module)!;
  const head = comment.replace(/\b(port of \w+)\.ts\b/, "$1.mjs");
  const source = code.replace(/^$/gm, EMPTY_LINE);
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions });
  const emitted = project.createSourceFile(path, source).getEmitOutput().getOutputFiles();
  const textOf = (ending: string): string => {
    return tidy(emitted.find((file) => file.getFilePath().endsWith(ending))!.getText());
  };
  const link = `// @ts-self-types="./${stem}.d.mts"\n`;
  return [
    { path: `${stem}.mjs`, content: `${link}${head}\n${putBack(textOf(".js"))}` },
    { path: `${stem}.d.mts`, content: `${head}\n${textOf(".d.ts")}` },
  ];
}

/** Gives the compiler's output the empty lines and the indentation of its source. */
function tidy(output: string): string {
  return output.replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replaceAll(EMPTY_LINE, "").replace(/ +$/gm, "").replace(/\n{3,}/g, "\n\n").trim() + "\n";
}
