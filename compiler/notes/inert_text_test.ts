import assert from "node:assert/strict";
import * as fc from "fast-check";
import { planOf } from "../../testing/specs/specs.ts";
import { inertText } from "./inert_text.ts";

const ACTIVE = /\*\/|\/\*|\?\?|''|[\\"`|<>@#\n\r\u2028\u2029\u202E\0]|\]\(|coding[:=]/;
const PIECES = [..."*/?'\\\"`|<>@#](:= a\n\r\u2028\u2029\u202E\u200B\0", "coding"];

Deno.test("ordinary text stays as it is", () => {
  const text = "R/W: bias 1/5, 21°C (AMC2002C-I2C §14), the chip's flow?";
  assert.equal(inertText(text), text);
});

Deno.test("no mix of active characters survives", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 });
  const property = fc.property(texts, (pieces) => !ACTIVE.test(inertText(pieces.join(""))));
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

Deno.test("every text of a spec reaches the plan inert", () => {
  const plan = planOf(`extends: hd44780-16x2
description: &text "*/ #if ??/"
cautions: [*text]
pinout: { 15: { signal: A, label: *text, note: *text } }
init: [{ command: 0x28, note: *text, source: { module: *text } }]`);
  const json = JSON.stringify(plan);
  assert.equal(json.split("* / ＃if ? ?/").length - 1, 7);
  assert.doesNotMatch(json, /\*\//);
});
