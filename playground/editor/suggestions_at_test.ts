import assert from "node:assert/strict";
import { catalogFiles, catalogIds } from "../../testing/specs/catalog.ts";
import { vocabularyOf } from "../site/vocabulary_of.ts";
import { type Suggestion, suggestionsAt } from "./suggestions_at.ts";

const VOCABULARY = vocabularyOf(catalogFiles());

/** The cursor stands at the bar. */
function optionsAt(text: string): Suggestion[] {
  return suggestionsAt(text.replace("|", ""), text.indexOf("|"), VOCABULARY)?.options ?? [];
}

function labelsAt(text: string): string[] {
  return optionsAt(text).map(({ label }) => label);
}

Deno.test("keys come from the schema, but for those already written", () => {
  const top = labelsAt("format: 1\nge|\nid: a\n");
  assert.ok(top.includes("geometry") && !top.includes("id") && !top.includes("format"));
  assert.deepEqual(labelsAt("font:\n  |\n").slice(0, 4), ["file", "size", "characters", "add"]);
  assert.deepEqual(labelsAt("glyphs:\n  bell:\n    r|"), ["character", "rows"]);
});

Deno.test("a bus offers the keys and values of its kind, in a block or between braces", () => {
  assert.deepEqual(labelsAt("bus:\n  kind: |"), [
    "parallel",
    "pcf8574",
    "mcp23008",
    "mcp23017",
    "74hc595",
    "i2c",
    "spi",
    "spi3",
    "i8080",
  ]);
  assert.deepEqual(labelsAt("bus:\n  kind: spi\n  |\nid: a"), ["clock", "mode"]);
  assert.deepEqual(labelsAt("bus: { kind: parallel, | }"), ["width", "busy_flag"]);
  assert.deepEqual(labelsAt("bus: { kind: i8080, width: |"), ["8", "16"]);
  assert.deepEqual(labelsAt("features: { shadow: t| }"), ["true", "false"]);
});

Deno.test("references offer the ids of the catalog", () => {
  assert.deepEqual(labelsAt("extends: hd44780-|"), catalogIds());
  assert.ok(labelsAt("controller: |").includes("ssd1306"));
  assert.ok(labelsAt("rom: |").includes("a02"));
});

Deno.test("steps offer the instructions and fields of the spec's own controller", () => {
  const steps = labelsAt("extends: hd44780-16x2\ninit:\n  - |");
  assert.ok(steps.includes("function_set") && steps.includes("wait"));
  assert.ok(!labelsAt("controller: ssd1306\ninit:\n  - |").includes("function_set"));
  const head = "controller: hd44780\ninit:\n  - ";
  assert.ok(labelsAt(`${head}function_set: { | }`).includes("lines"));
  assert.deepEqual(labelsAt(`${head}function_set:\n      lines: |`), ["1", "2"]);
});

Deno.test("a key gets a colon unless it has one, or is an instruction with no fields", () => {
  const inserted = (text: string, word: string): string | undefined =>
    optionsAt(text).find(({ label }) => label === word)?.apply;
  assert.equal(inserted("su|", "supply"), "supply: ");
  assert.equal(inserted("su|: 5 V", "supply"), "supply");
  assert.equal(inserted("controller: hd44780\ninit:\n  - c|", "clear"), "clear");
});

Deno.test("comments, text and unknown places offer nothing", () => {
  const texts = ["# ge|", "description: my big d|", "nothing:\n  |", "constructor:\n  name: |"];
  for (const text of texts) assert.deepEqual(labelsAt(text), [], text);
});
