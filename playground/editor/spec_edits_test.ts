import assert from "node:assert/strict";
import { starterSpec, withBus, withEntry, withoutFile } from "./spec_edits.ts";

Deno.test("a wiring replaces the bus and nothing else", () => {
  const yaml = "id: a # mine\nbus:\n  kind: pcf8574\n  address: 0x3F\nfallback: '0x10'\n";
  assert.equal(
    withBus(yaml, { kind: "parallel", width: "8" }),
    "id: a # mine\nbus: { kind: parallel, width: 8 }\nfallback: '0x10'\n",
  );
});

Deno.test("going back to the module's own wiring gives the first text again", () => {
  const starter = starterSpec("hd44780-16x2");
  assert.equal(withBus(withBus(starter, { kind: "pcf8574" })!, undefined), starter);
});

Deno.test("broken YAML is left alone", () => {
  for (const yaml of ["a: [", "- a", "a: *b"]) {
    assert.equal(withBus(yaml, { kind: "spi" }), undefined);
  }
});

Deno.test("an entry is renamed in its place, as a glyph's place gives its slot", () => {
  const yaml = "glyphs:\n  a: { rows: [] }\n  b: { rows: [] } # mine\n";
  assert.equal(
    withEntry(yaml, "glyphs", "c", { rows: ["....."] }, "a"),
    'glyphs:\n  c: { rows: [ "....." ] }\n  b: { rows: [] } # mine\n',
  );
});

Deno.test("an entry goes under a key that is missing or has no value yet", () => {
  for (const yaml of ["id: a\n", "id: a\nfonts:\n"]) {
    assert.equal(withEntry(yaml, "fonts", "b", { size: "9" }), "id: a\nfonts:\n  b: { size: 9 }\n");
  }
});

Deno.test("a file takes all that come from it along, and then the empty map", () => {
  const images = "images:\n  c: { file: ./aa.ttf }\n";
  const yaml = `fonts:\n  a: { file: ./a.ttf }\n  b: { file: a.ttf }\n${images}`;
  assert.equal(withoutFile(yaml, "a.ttf"), images);
});
