/** Whatever text a spec holds, each language's own parser must see the same program. */
import assert from "node:assert/strict";
import process from "node:process";
import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { unzipSync } from "fflate";
import { ts } from "ts-morph";
import { compile } from "../compiler/compile.ts";
import type { Plan } from "../compiler/plan/plan.ts";
import { driverName } from "../dsl/driver_name.ts";
import { loadModule } from "../dsl/load_module.ts";
import { contentOf } from "../testing/drivers/generated_files.ts";
import { hasTool, runTool, temporaryFolder } from "../testing/host/tools.ts";
import { catalogIds } from "../testing/specs/catalog.ts";
import { planOf, sourceOf, valueOf } from "../testing/specs/specs.ts";
import { generateFiles } from "./generate_files.ts";
import type { PortName } from "./ports/ports.ts";
import type { GeneratedFile, Target } from "./target.ts";

const PIECES = [
  ...["*/", "/*", "//", "??/", "*??/\n/", "\\", '"', "'", '"""', "'''", "`", "${x}", "#", "\\N"],
  ...["\n", "\r", "\u2028", "\u200B", " ", "?", "*", "/", "$&", "word", "coding: utf-7"],
  ...["@ts-nocheck", "<script>", "](word)", "|", "\n#error\n", "```", "x".repeat(90)],
];
const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 });
const samples = await fc.sample(pieces, { seed: 1, numRuns: 10 });
const TEXTS = [
  PIECES.join(""),
  ...samples.map((parts) => `word${parts.join("")}`),
];

/** Prints a Python file's syntax tree without its docstrings. */
const DUMP_PYTHON = `
import ast, sys
class Strip(ast.NodeTransformer):
    def visit_Expr(self, node):
        return None if isinstance(node.value, ast.Constant) else node
print(ast.dump(Strip().visit(ast.parse(open(sys.argv[1], "rb").read()))))`;

/** The plan of a spec that holds `text` in every field that takes prose, its controller's too. */
function planWith(text: string): Plan {
  const quoted = JSON.stringify(text);
  const source = `{ reconstructed: ${quoted} }`;
  const { reference, files } = sourceOf(`extends: cfah1602b-tmc-jp
controller: chip.yaml
description: ${quoted}
pinout:
  4: { signal: RS, label: ${quoted}, note: ${quoted} }
  17: { signal: other, label: ${quoted}, note: ${quoted} }
timing: { source: ${source} }
cautions: [${quoted}]
waivers: [{ rule: busy, reason: ${quoted} }]
init:
  - { function_set: {}, note: ${quoted}, source: ${source} }
  - { command: 0x0C, note: ${quoted} }`);
  const chip = new TextEncoder().encode(`format: 1\nid: chip\nextends: hd44780\nname: ${quoted}`);
  const read = (path: string): Uint8Array | undefined =>
    path === "chip.yaml" ? chip : files.read(path);
  return valueOf(compile(valueOf(loadModule(reference, { ...files, read })), { name: "lcd" }));
}

function outputOf(files: GeneratedFile[], program: string, words: string[]): string {
  using folder = temporaryFolder(files);
  return runTool(program, words, folder.path);
}

/** What the preprocessor leaves of C or C++. Includes go first, as they need a board's headers. */
function preprocessed({ path, content }: GeneratedFile): string {
  const language = /\.[ch]$/.test(path) ? ["-x", "c", "-std=c99"] : ["-x", "c++", "-std=c++11"];
  const file = { path: "source", content: String(content).replace(/^#include .*/gm, "") };
  const flags = ["-trigraphs", "-Wall", "-Werror", "-DF_CPU=16000000", "-E", "-P", "-dD"];
  return outputOf([file], "cc", [...language, ...flags, file.path]).replace(/\s+/g, " ");
}

/** All that a file's readers act on: the file without its comments and prose. */
function meaningOf(file: GeneratedFile): unknown {
  const { path } = file;
  const text = String(file.content);
  if (/\.(c|h|cpp|ino)$/.test(path)) return preprocessed(file);
  if (path.endsWith(".py")) return outputOf([file], "python3", ["-c", DUMP_PYTHON, path]);
  if (path.endsWith(".zip")) return Object.keys(unzipSync(file.content as Uint8Array));
  if (path.endsWith(".properties")) return text.replace(/^(sentence|paragraph)=.*/gm, "$1");
  if (path.endsWith(".ts")) {
    assert.doesNotMatch(text, /@ts-nocheck/);
    return ts.transpile(text, { removeComments: true, target: ts.ScriptTarget.ESNext });
  }
  if (path.endsWith(".md")) {
    assert.doesNotMatch(text, /<script|\]\(word/);
    return text.match(/^(#+ |```.*)/gm);
  }
  return text;
}

const OUTPUTS: [target: Target, port: PortName | undefined, tool: string][] = [
  ["c", undefined, "cc"],
  ["c", "arduino", "g++"],
  ["c", "avr", "cc"],
  ["c", "linux", "cc"],
  ["typescript", undefined, process.execPath],
  ["typescript", "linux", process.execPath],
  ["micropython", undefined, "python3"],
];

for (const [target, port, tool] of OUTPUTS) {
  const name = `a spec's text adds nothing to ${target} with ${port ?? "no"} port`;
  Deno.test(name, { ignore: !hasTool(tool) }, async () => {
    const plain = await generateFiles(planWith("word"), target, { port });
    const expected = plain.map(meaningOf);
    assert.match(expected.join(), /set_?cursor/i);
    for (const text of TEXTS) {
      const files = await generateFiles(planWith(text), target, { port });
      assert.deepEqual(files.map(({ path }) => path), plain.map(({ path }) => path));
      for (const [at, file] of files.entries()) {
        if (isDeepStrictEqual(file.content, plain[at]?.content)) continue;
        const isSame = isDeepStrictEqual(meaningOf(file), expected[at]);
        assert.ok(isSame, `${JSON.stringify(text)} changed ${file.path}`);
      }
    }
  });
}

Deno.test("a name that looks like the fixed code's own is put in once, in every port", async () => {
  const filesOf = (spec: string, name: string, port?: PortName): Promise<GeneratedFile[]> =>
    generateFiles(planOf(spec, name), "c", { port });
  const codeOf = (files: GeneratedFile[]): string =>
    files.filter(({ path }) => !path.endsWith(".zip")).map(({ content }) => content).join();
  for (const spec of ["hd44780-16x2", "hd44780-16x2-pcf8574", "st7789-240x240"]) {
    for (const [, port] of OUTPUTS.filter(([target]) => target === "c")) {
      for (const name of ["LCD_1", "lcd_1", "LcdA"]) {
        // The same name with other letters, which no fixed code has.
        const other = await filesOf(spec, name.replace("C", "Q").replace("c", "q"), port);
        const expected = codeOf(other).replaceAll("LQD", "LCD").replace(/(?<=l)q(?=d)/gi, "c");
        assert.ok(codeOf(await filesOf(spec, name, port)) === expected, `${name}, ${port}`);
      }
    }
  }
});

Deno.test("glyphs with the names of keywords or constants still compile", {
  ignore: !hasTool("cc"),
}, async () => {
  const glyphs = ["class", "default", "slots", "rows", "address"]
    .map((name) => `${name}: { rows: [1, 2, 3, 4, 5, 6, 7, 8] }`);
  const plan = planOf(`extends: cfah1602b-tmc-jp\nglyphs: { ${glyphs.join(", ")} }`, "lcd");
  const words = ["-std=c99", "-Wall", "-Werror", "-fsyntax-only", "lcd.c"];
  assert.equal(outputOf(await generateFiles(plan, "c"), "cc", words), "");
});

Deno.test("no name that is allowed turns a public C name into a private one", async () => {
  const clashes = new Set<string>();
  for (const id of catalogIds()) {
    const files = await generateFiles(planOf(id, "lcd"), "c");
    const code = (contentOf(files, "lcd.h") + contentOf(files, "lcd.c")).replace(
      /\/\*.*?\*\//gs,
      "",
    );
    const identifiers = [...new Set(code.match(/\w+/g))];
    const isPublic = (word: string): boolean => /^lcd_/i.test(word);
    for (const suffix of identifiers.filter(isPublic).map((word) => word.slice("lcd".length))) {
      const rivals = identifiers.filter((word) => !isPublic(word) && word.endsWith(suffix));
      for (const rival of rivals) clashes.add(rival.slice(0, -suffix.length));
    }
  }
  const allowed = [...clashes].filter((name) => driverName("lcd", name).ok);
  assert.deepEqual(allowed, [], "add these to dsl/reserved_names.ts");
});
