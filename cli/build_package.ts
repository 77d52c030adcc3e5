/** `deno task build`: bundles the command and the library into `dist/`, for Node and Deno alike. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { Project, ts } from "ts-morph";
import manifest from "../package.json" with { type: "json" };

/** They share a folder so that all output does: the worker and the catalog are found from there. */
const ENTRIES = {
  lcdgen: '#!/usr/bin/env node\nimport "../../cli/main.ts";',
  mod: 'export * from "../../mod.ts";',
  trial_worker: 'import "../../verify/trial/trial_worker.ts";',
};

rmSync("dist", { recursive: true, force: true });
bundle();
writeDeclarations();
copyLicence();

function bundle(): void {
  const entries = Object.entries(ENTRIES).map(([name, text]) => {
    return write(`dist/entries/${name}.ts`, text);
  });
  const externals = Object.keys(manifest.dependencies).flatMap((name) => {
    return [`--external=${name}`, `--external=${name}/*`];
  });
  const words = ["bundle", "--quiet", "--code-splitting", "--outdir=dist", ...externals];
  execFileSync(process.execPath, [...words, ...entries], { stdio: "inherit" });
  rmSync("dist/entries", { recursive: true });
}

/** `mpy-cross` is the one package that is bundled, as its own loader works only on a web server. */
function copyLicence(): void {
  const script = import.meta.resolve("@pybricks/mpy-cross-v6/build/mpy-cross-v6.js");
  copyFileSync(new URL("../LICENSE", script), "dist/mpy-cross.LICENSE");
}

/** Writes the declarations that `mod.ts` leads to. `deno bundle` cannot, given imports of text. */
function writeDeclarations(): void {
  const zod = fileURLToPath(import.meta.resolve("zod")).replace(/\.js$/, ".d.ts");
  const project = new Project({
    compilerOptions: {
      strict: true,
      declaration: true,
      allowImportingTsExtensions: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      paths: { zod: [zod] },
    },
  });
  const sources = new Set([project.addSourceFileAtPath("mod.ts")]);
  project.resolveSourceFileDependencies();
  for (const source of sources) {
    const path = source.getFilePath();
    const emitted = source.getEmitOutput({ emitOnlyDtsFiles: true });
    const [output] = emitted.getOutputFiles();
    if (!output) {
      throw new Error(project.formatDiagnosticsWithColorAndContext(emitted.getDiagnostics()));
    }
    let text = output.getText();
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      sources.add(project.getSourceFileOrThrow(join(dirname(path), fileName)));
      text = text.replaceAll(`"${fileName}"`, `"${fileName.replace(/\.ts$/, ".js")}"`);
    }
    write(join("dist/types", relative(".", output.getFilePath())), text);
  }
}

function write(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
