import assert from "node:assert/strict";
import { starterSpec, withBus } from "./spec_edits.ts";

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
