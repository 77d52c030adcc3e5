import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { diagnostic } from "./diagnostic.ts";
import { renderDiagnostics } from "./render_diagnostic.ts";
import { memoryFiles } from "./spec_files.ts";

/** Renders `copies` of a mistake at the word `bad` of `line`. */
function render(line: string, color = false, copies = 1): string {
  const location = { file: "a.yaml", line: 1, column: line.indexOf("bad") + 1, length: 3 };
  const mistakes = Array(copies).fill(diagnostic("bad-number", location, { text: "bad" }));
  return renderDiagnostics(mistakes, memoryFiles({ "a.yaml": line }), { color });
}

function excerptOf(line: string): string[] {
  return render(line).split("\n").slice(3, 5);
}

Deno.test("colour adds escape sequences and nothing else", () => {
  assert.notEqual(render("a: bad", true), render("a: bad"));
  assert.equal(stripVTControlCharacters(render("a: bad", true)), render("a: bad"));
});

Deno.test("control characters in the source never reach the terminal", () => {
  assert.deepEqual(excerptOf("\x1B[2J\u202E\tbad"), ["1 | �[2J�→bad", "  |       ^^^"]);
});

Deno.test("the marker stands under its text after wide and combining characters", () => {
  assert.deepEqual(excerptOf("🔔温e\u0301 bad"), ["1 | 🔔温e\u0301 bad", "  |       ^^^"]);
});

Deno.test("a long line is cut around the marker", () => {
  const [source, marker] = excerptOf(`${"x".repeat(5000)}bad${"x".repeat(5000)}`);
  assert.ok(source!.length < 220);
  assert.equal(marker!.indexOf("^"), source!.indexOf("bad"));
});

Deno.test("a flood of diagnostics ends in a count", () => {
  assert.match(render("a: bad", false, 130), /\n\.\.\. and 30 more\n$/);
});

Deno.test("a diagnostic without a place has no excerpt", () => {
  const mistake = diagnostic("unknown-id", undefined, { kind: "rom", id: "a0", choices: ["a00"] });
  const lines = renderDiagnostics([mistake], memoryFiles({}), { color: false }).split("\n");
  assert.equal(lines[0], "error[unknown-id]: the catalog has no rom `a0`");
  assert.match(lines[1]!, /^ {2}= help: did you mean `a00`\?/);
});
