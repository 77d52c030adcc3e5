/** Whatever text a spec holds, each language's own parser must see the same program. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { ts } from "ts-morph";
import { compile } from "../compiler/compile.ts";
import type { Plan } from "../compiler/plan.ts";
import { driverName } from "../dsl/driver_name.ts";
import { loadModule } from "../dsl/load_module.ts";
import { catalogIds } from "../testing/catalog.ts";
import { contentOf } from "../testing/generated_files.ts";
import { planOf, sourceOf, valueOf } from "../testing/specs.ts";
import { hasTool, runTool, temporaryFolder } from "../testing/tools.ts";
import { generateFiles } from "./generate_files.ts";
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
import ast
class Strip(ast.NodeTransformer):
    def visit_Expr(self, node):
        return None if isinstance(node.value, ast.Constant) else node
print(ast.dump(Strip().visit(ast.parse(open("lcd.py", "rb").read()))))`;

/** The plan of a spec that holds `text` in every field that takes prose, its controller's too. */
function planWith(text: string): Plan {
  const quoted = JSON.stringify(text);
  const source = `{ reconstructed: ${quoted} }`;
  const { reference, files } = sourceOf(`extends: cfah1602b-tmc-jp
controller: chip.yaml
description: ${quoted}
pinout: { 17: { signal: other, label: ${quoted}, note: ${quoted} } }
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

async function assertSameProgram(
  target: Target,
  programOf: (files: GeneratedFile[]) => string,
): Promise<void> {
  const expected = programOf(await generateFiles(planWith("word"), target));
  assert.match(expected, /set_?cursor/i);
  for (const text of TEXTS) {
    const files = await generateFiles(planWith(text), target);
    assert.ok(programOf(files) === expected, `${JSON.stringify(text)} changed the program`);
    assert.doesNotMatch(contentOf(files, "README.md"), /<script|\]\(word/);
  }
}

Deno.test("a spec's text adds nothing to C", { ignore: !hasTool("cc") }, async () => {
  const words = ["-std=c99", "-trigraphs", "-Wall", "-Werror", "-E", "-P", "-dD", "lcd.c"];
  await assertSameProgram("c", (files) => outputOf(files, "cc", words).replace(/\s+/g, " "));
});

Deno.test("a spec's text adds nothing to TypeScript", async () => {
  await assertSameProgram("typescript", (files) => {
    const source = contentOf(files, "lcd.ts");
    assert.doesNotMatch(source, /@ts-nocheck/);
    return ts.transpile(source, { removeComments: true, target: ts.ScriptTarget.ESNext });
  });
});

Deno.test("a spec's text adds nothing to Python", { ignore: !hasTool("python3") }, async () => {
  await assertSameProgram(
    "micropython",
    (files) => outputOf(files, "python3", ["-c", DUMP_PYTHON]),
  );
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
