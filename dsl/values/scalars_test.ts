import assert from "node:assert/strict";
import * as fc from "fast-check";
import type { Diagnostic } from "../diagnostic.ts";
import { frequency, percent, time, voltage } from "./quantities.ts";
import { boolean, character, id, integer, oneOf, type Scalar, text } from "./scalars.ts";

/** The value that a schema reads, or the code with which it refuses. */
function read(schema: Scalar<unknown>, written: string): unknown {
  const parsed = schema.safeParse(written);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  return issue?.code === "custom" && (issue.params?.diagnostic as Diagnostic).code;
}

function assertReads(schema: Scalar<unknown>, expected: unknown, ...spellings: string[]): void {
  for (const written of spellings) assert.equal(read(schema, written), expected, written);
}

Deno.test("integers read as datasheets print them", () => {
  const word = integer(0, 0xFFFF);
  assertReads(word, 0x3C, "60", "0x3C", "0X3c", "3Ch", "3CH", "03Ch", "0b0011_1100", "R3C", "R3Ch");
  assertReads(word, 1, "1", "01", "R01", "0001");
  assertReads(word, 0x10, "R10", "10h");
  assertReads(word, 0x0B11, "0B11h", "0b11h");
});

Deno.test("integers that could mean two numbers are refused", () => {
  const word = integer(0, 0xFFFF);
  assertReads(word, "ambiguous-number", "010", "0115", "00111000", "3C", "1e3", "0B01", "1010b");
  assertReads(word, "bad-number", "", "1.5", "0x", "0o17", "1,000", "1:30", ".inf", "_1", "true");
  assertReads(word, "out-of-range", "-1", "0x10000", "9".repeat(400));
});

Deno.test("every spelling of a number reads as that number", async () => {
  const word = integer(0, 0xFFFF);
  const property = fc.property(fc.nat(0xFFFF), (value) => {
    const digits = value.toString(16);
    assertReads(word, value, `${value}`, `0x${digits}`, `${digits}h`, `0b${value.toString(2)}`);
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("times are exact nanoseconds", () => {
  assertReads(time, 48_000, "48us", "48 µs", "48μs", "48 uS", "48\u00A0µs", "48 usec", "0.048 ms");
  assertReads(time, 1_980_000, "1.98ms", "1.98 mS", "1980 us");
  assertReads(time, 4_100_000, "4.1 ms", ".0041 s");
  assertReads(time, 63, "62.5 ns");
  assertReads(time, "missing-unit", "48", "0", "1.5");
  assertReads(time, "ambiguous-number", "1,53 ms", "1,500 us");
  assertReads(time, "bad-quantity", "ms", "", "5 kHz", "1.2.3 ms", "5 constructor", "1e3 us");
  assertReads(time, "out-of-range", "-1 ms", "61 s");
});

Deno.test("frequencies, voltages and percentages take their units in any case", () => {
  assertReads(frequency, 400_000, "400KHz", "400 kHz", "0.4 MHz", "400000 Hz", "400khz");
  assertReads(frequency, "out-of-range", "0 Hz");
  assertReads(voltage, 3.3, "3.3V", "+3.3 v", "3300 mV");
  assertReads(percent, 0.4, "40%", "40 %");
  assertReads(percent, "missing-unit", "0.4");
});

Deno.test("switches and choices ignore case", () => {
  assertReads(boolean, true, "true", "on", "ON", "Yes", "TRUE");
  assertReads(boolean, false, "false", "off", "Off", "no");
  assertReads(boolean, "unknown-choice", "2", "maybe");
  assertReads(oneOf("rgb", "bgr"), "bgr", "BGR");
  assertReads(oneOf(4, 8), 8, "8", "0x08");
  assertReads(oneOf(4, 8), "unknown-choice", "5");
});

Deno.test("text becomes one line without control characters", () => {
  assertReads(text, "a b", "a\nb\n", "a\u2028b", " a\t b");
  assertReads(text, "é \u2126 한", "e\u0301 \u2126 \u1112\u1161\u11AB");
  assertReads(text, "unsafe-text", "a\x1B[2J", "a\0", "a\x85", "a\u202Eb", "a\uD800");
  assertReads(text, "over-limit", "a".repeat(1001));
});

Deno.test("a character is one code point, composed", () => {
  assertReads(character, "é", "é", "e\u0301");
  assertReads(character, "\u2126", "\u2126");
  assertReads(character, "❤", "❤\uFE0F");
  assertReads(character, "🔔", "🔔");
  assertReads(character, "invalid-value", "", "ab");
  assertReads(character, "unsafe-text", "\n");
});

Deno.test("an id is one harmless folder name", () => {
  assertReads(id, "cfah1602b-tmc-jp", "CFAH1602B-TMC-JP");
  assertReads(id, "1602a", "1602A");
  assertReads(id, "bad-id", "..", "../a", "a/b", "a\\b", "/a", "c:", "-a", "a.", "a b", "a\n", "");
  assertReads(id, "bad-id", "NUL", "com1.a", "a".repeat(65));
});
