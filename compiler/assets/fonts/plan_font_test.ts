import assert from "node:assert/strict";
import { familyOf, problemsOf } from "../../../testing/specs/plans.ts";
import type { Font } from "../../plan/features.ts";

const OLED = "ssd1306-128x64-i2c";
const OWN = "font: { file: own.bdf }";
const BDF = `STARTFONT 2.1
FONT tiny
FONT_ASCENT 2
FONT_DESCENT 1
STARTCHAR question
ENCODING 63
DWIDTH 3 0
BBX 2 1 0 1
BITMAP
C0
ENDCHAR
STARTCHAR mu
ENCODING 181
DWIDTH 10 0
BBX 9 2 1 -1
BITMAP
8080
7F00
ENDCHAR
ENDFONT
`;

function fontOf(yaml: string, bdf = BDF): Font {
  return familyOf("monochrome", OLED, yaml, { "own.bdf": bdf }).font;
}

function picture({ ranges, glyphs, stride, height }: Font, character: string): string[] {
  const point = character.codePointAt(0)!;
  const range = ranges.find(({ first, last }) => point >= first && point <= last)!;
  const { width, bitmap } = glyphs[range.code + point - range.first]!;
  const dots = bitmap.map((byte) => byte.toString(2).padStart(8, "0")).join("")
    .replaceAll("0", ".").replaceAll("1", "#");
  return Array.from({ length: height }, (_, y) => dots.slice(y * stride * 8).slice(0, width));
}

Deno.test("the built-in font has printable ASCII and the degree sign, the right way round", () => {
  const font = fontOf("");
  assert.equal(font.glyphs.length, 96);
  assert.equal(font.glyphs[font.fallback]!.label, "U+003F ?");
  assert.deepEqual(picture(font, "F").slice(0, 5), [
    "......",
    "#####.",
    "#.....",
    "#.....",
    "####..",
  ]);
});

Deno.test("a font is cut down to what is asked for, the space and the fallback", () => {
  const labels = fontOf('font: { characters: "1°1Ж" }').glyphs.map((glyph) => glyph.label);
  assert.deepEqual(labels, ["U+0020", "U+0031 1", "U+003F ?", "U+00B0 °", "U+0416 Ж"]);
});

Deno.test("BDF glyphs stand on one baseline, and either mu finds the other", () => {
  const font = fontOf('font: { file: own.bdf, characters: "\u03BC" }');
  assert.deepEqual(picture(font, "?"), ["##.", "...", "..."]);
  assert.deepEqual(picture(font, "\u00B5"), ["..........", ".#.......#", "..#######."]);
  assert.deepEqual([font.credit, font.stride], ["tiny; it names no licence", 2]);
});

Deno.test("a character that the font lacks is reported where it is asked for", () => {
  const files = { "own.bdf": BDF };
  const expected = ["missing-character test.yaml:4"];
  assert.deepEqual(problemsOf(OLED, "font: { file: own.bdf, characters: A }", files), expected);
  assert.deepEqual(problemsOf(OLED, `fallback: x\n${OWN}`, files), expected);
  const cyrillic = BDF.replace("FONT tiny", 'CHARSET_REGISTRY "KOI8"');
  const yaml = 'font: { file: own.bdf, add: "µ" }';
  assert.deepEqual(problemsOf(OLED, yaml, { "own.bdf": cyrillic }), expected);
});

Deno.test("a broken font is reported on its own line", () => {
  const faults: [string, string, number][] = [
    ["STARTFONT", "START", 1],
    ["BBX 2 1 0 1", "BBX 2 1", 8],
    ["BBX 2 1 0 1", "BBX 2 99999 0 1", 8],
    ["ENCODING 63", "", 9],
    ["C0", "GG", 10],
    ["8080\n", "", 18],
    ["ENDCHAR\nENDFONT", "", 18],
  ];
  for (const [from, to, line] of faults) {
    const problems = problemsOf(OLED, OWN, { "own.bdf": BDF.replace(from, to) });
    assert.deepEqual(problems, [`bad-font own.bdf:${line}`], `${from} to ${to}`);
  }
});

Deno.test("`add` keeps the usual characters, and a list has ranges", () => {
  assert.equal(fontOf("font: { add: äł }").glyphs.length, 98);
  assert.deepEqual(picture(fontOf("font: { add: ż }"), "ż").slice(0, 4), [
    "......",
    "..#...",
    "......",
    "#####.",
  ]);
  const labels = fontOf("font: { characters: [0-2, x-] }").glyphs.map(({ label }) =>
    label.slice(7)
  );
  assert.equal(labels.join(""), "-012?x");
  assert.deepEqual(problemsOf(OLED, "font: { add: [z-a] }"), ["invalid-value test.yaml:4"]);
});

Deno.test("a font may end without its ENDFONT", () => {
  assert.deepEqual(fontOf(OWN, BDF.replace("ENDFONT", "")), fontOf(OWN));
});
