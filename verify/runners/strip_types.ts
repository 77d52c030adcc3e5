import { ts } from "ts-morph";

/** Turns a TypeScript module into JavaScript, for an engine that cannot import it as it is. */
export function stripTypes(source: string): string {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
