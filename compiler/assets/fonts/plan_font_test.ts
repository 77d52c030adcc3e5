import assert from "node:assert/strict";
import { diagnosticsOf } from "../../../dsl/diagnostic.ts";
import { bdfOf, block, dejaVu, otfOf } from "../../../testing/assets/font_files.ts";
import { compileText, familyOf, problemsOf } from "../../../testing/specs/plans.ts";

const [OLED, TFT] = ["ssd1306-128x64-i2c", "st7735-128x160"];
const OWN = "font: { file: own }";
const SANS = dejaVu();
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

/** The last font of a spec, which may name the file `own`. */
function fontOf(yaml, own = BDF) {
  return familyOf("color", TFT, yaml, { own }).assets.fonts.at(-1);
}

function findings(yaml, own = BDF) {
  return diagnosticsOf(compileText(`extends: ${TFT}\n${yaml}`, { own }))
    .map(({ code, message, help }) => `${code}: ${message}; ${help}`).join("\n");
}

function glyphOf({ ranges, glyphs }, character) {
  const point = character.codePointAt(0);
  const range = ranges.find(({ first, last }) => point >= first && point <= last);
  return range && glyphs[range.code + point - range.first];
}

function boxOf(font, character) {
  const { advance, left, top, width, height } = glyphOf(font, character);
  return { advance, left, top, width, height };
}

function picture(font, character) {
  const { dots, width } = glyphOf(font, character);
  return [...dots].map((dot) => ".#"[dot]).join("").match(new RegExp(`.{${width}}`, "g"));
}

const charactersOf = ({ glyphs }) => glyphs.map(({ label }) => label.slice(7)).join("");

Deno.test("the built-in font has printable ASCII and the degree sign, the right way round", () => {
  const font = fontOf("");
  assert.deepEqual([font.name, font.height, font.glyphs.length], [undefined, 8, 96]);
  assert.equal(font.glyphs[font.fallback].label, "U+003F ?");
  assert.deepEqual(picture(font, "F").slice(0, 4), ["#####", "#....", "#....", "####."]);
  assert.deepEqual(boxOf(font, "F"), { advance: 6, left: 0, top: 1, width: 5, height: 7 });
  assert.deepEqual(boxOf(font, " "), { advance: 6, left: 0, top: 0, width: 0, height: 0 });
});

Deno.test("a font is cut down to what is asked for, the space and the fallback", () => {
  const labels = fontOf('font: { characters: "1°1Ж" }').glyphs.map((glyph) => glyph.label);
  assert.deepEqual(labels, ["U+0020", "U+0031 1", "U+003F ?", "U+00B0 °", "U+0416 Ж"]);
});

Deno.test("`add` keeps the usual characters, and a list has ranges", () => {
  assert.equal(fontOf("font: { add: äł }").glyphs.length, 98);
  assert.deepEqual(picture(fontOf("font: { add: ż }"), "ż").slice(0, 3), [
    "..#..",
    ".....",
    "#####",
  ]);
  assert.equal(charactersOf(fontOf("font: { characters: [0-2, x-] }")), "-012?x");
  assert.equal(charactersOf(fontOf("font: { characters: [U+0041-U+0043, u+007a] }")), "?ABCz");
  for (const range of ["z-a", "U+0001", "U+110000", "U+0020-U+FFFF"]) {
    assert.deepEqual(problemsOf(OLED, `font: { add: [${range}] }`), ["invalid-value test.yaml:4"]);
  }
  const many = "font: { add: [U+4E00-U+9FFF, U+20000-U+24000] }";
  assert.deepEqual(problemsOf(OLED, many), ["over-limit test.yaml:4"]);
});

Deno.test("characters that were most likely not meant keep their meaning, with a warning", () => {
  assert.match(findings("font: { characters: äöüß }"), /^ascii-dropped: .*write `add`[^\n]*$/);
  assert.equal(findings("fonts: { german: { characters: äöüß } }"), "");
  for (const yaml of ["font: { characters: 0-9A-Z }", "fonts: { a: { characters: 0-9A-Z } }"]) {
    assert.match(findings(yaml), /^not-a-range: .*`characters: \[0-9, A-Z\]`/);
    assert.equal(charactersOf(fontOf(yaml)), "-09?AZ");
  }
});

Deno.test("BDF glyphs stand on one baseline, and either mu finds the other", () => {
  const font = fontOf('font: { file: own, characters: "\u03BC" }');
  assert.deepEqual([font.height, font.ascent, font.levels], [3, 2, 2]);
  assert.deepEqual(boxOf(font, "?"), { advance: 3, left: 0, top: 0, width: 2, height: 1 });
  assert.deepEqual(boxOf(font, "\u00B5"), { advance: 10, left: 1, top: 1, width: 9, height: 2 });
  assert.deepEqual(picture(font, "\u00B5"), ["#.......#", ".#######."]);
});

Deno.test("bearings, and ink beyond the advance or the line, are kept in BDF and OTF", () => {
  const blocks = [block(0x41, { left: -2, width: 7 }), block(0x42, { bottom: -4, height: 13 })];
  for (const [keys, file] of [["", bdfOf(blocks)], ["size: 10 px", otfOf(blocks)]]) {
    const font = fontOf(`font: { file: own, ${keys} }`, file);
    assert.deepEqual([font.height, font.ascent], [13, 9]);
    assert.deepEqual(boxOf(font, "A"), { advance: 3, left: -2, top: 6, width: 7, height: 3 });
    assert.deepEqual(boxOf(font, "B"), { advance: 3, left: 0, top: 0, width: 2, height: 13 });
  }
});

Deno.test("`left` always fits a signed byte", () => {
  const font = fontOf(OWN, bdfOf([block(0x41, { left: 129 }), block(0x42, { left: -200 })]));
  assert.deepEqual([glyphOf(font, "A").left, picture(font, "A")[2]], [127, "..##"]);
  assert.equal(glyphOf(font, "B").left, -128);
});

Deno.test("a font without the space and the fallback shows a blank for both", () => {
  const digits = bdfOf([..."0123456789"].map((digit) => block(digit.charCodeAt(0))));
  for (const yaml of [OWN, 'fallback: "*"\nfonts: { big: { file: own, characters: "01 " } }']) {
    const font = fontOf(yaml, digits);
    assert.equal(font.glyphs[font.fallback], glyphOf(font, " "));
    assert.deepEqual(boxOf(font, " "), { advance: 3, left: 0, top: 0, width: 0, height: 0 });
  }
});

Deno.test("a character that the font lacks is an error where it is named, and a warning in a range", () => {
  const problems = (yaml) => problemsOf(OLED, yaml, { own: BDF });
  const expected = ["missing-character test.yaml:4"];
  assert.deepEqual(problems("font: { file: own, characters: A }"), expected);
  assert.deepEqual(problems(`fallback: x\n${OWN}`), expected);
  assert.deepEqual(problems("fonts: { a: { file: own, add: [°-¹, A] } }"), expected);
  assert.deepEqual(problems("fonts: { a: { file: own, add: [A-Z] } }"), expected);
  assert.deepEqual(problems("fonts: { a: { file: own, add: [°-¹] } }"), [
    "gaps-in-range test.yaml:4",
  ]);
});

Deno.test("a font of icons says how to name them, and that way works", () => {
  const icons = bdfOf([block(0xE000), block(0xE001)]);
  const [, advice] = /^bad-font: .*`(characters: \[U\+E000-U\+E001\])`/.exec(findings(OWN, icons));
  assert.equal(glyphOf(fontOf(`font: { file: own, ${advice} }`, icons), "\uE001").width, 2);
});

Deno.test("a BDF font's encoding is turned into Unicode", () => {
  const cases = [
    ["KOI8", "R", 0xF6, "Ж"],
    ["KOI8", "U", 0xA4, "є"],
    ["ISO8859", "2", 0xB3, "ł"],
    ["ISO8859", "16", 0xBA, "ș"],
    ["microsoft", "cp1252", 0x80, "€"],
    ["ISO-8859", "1", 0xE4, "ä"],
    ["microsoft", "cp1251", 0xC6, "Ж"],
    ["RAWIN", "R", 0xC6, "Ж"],
    ["IBM", "CP437", 0xFE, "■"],
    ["tis620", "0", 0xA1, "ก"],
    ["GB2312.1980", "0", 0x5650, "中"],
    ["JISX0208.1983", "0", 0x467C, "日"],
    ["JISX0201.1976", "0", 0xB1, "ｱ"],
    ["KSC5601.1987", "0", 0x3021, "가"],
    ["Big5", "0", 0xA4A4, "中"],
    ["Adobe", "FontSpecific", 0xA1, "\uF0A1"],
  ];
  for (const [registry, encoding, code, character] of cases) {
    const properties = [`CHARSET_REGISTRY "${registry}"`, `CHARSET_ENCODING "${encoding}"`];
    const bdf = bdfOf([block(0x41), block(code, { width: 5 })], ...properties);
    const font = fontOf(`font: { file: own, add: "${character}" }`, bdf);
    assert.deepEqual([glyphOf(font, "A").width, glyphOf(font, character).width], [2, 5], registry);
  }
  const unknown = bdfOf([block(0x41), block(0xE4)], 'CHARSET_REGISTRY "Ours"');
  assert.match(findings("font: { file: own, add: ä }", unknown), /encoding, Ours, is unknown/);
});

Deno.test("a BDF font may lack ENDFONT, and have any line ends and comments in any encoding", () => {
  const mixed = new TextEncoder().encode(`COMMENT é ~\n${BDF}`).map((at) =>
    at === 0x7E ? 0xF6 : at
  );
  for (const file of [BDF.replace("ENDFONT", ""), BDF.replaceAll("\n", "\r\n"), mixed]) {
    assert.deepEqual(fontOf(OWN, file), fontOf(OWN));
    assert.equal(findings(OWN, file), "");
  }
});

Deno.test("a broken BDF font is reported on its own line", () => {
  const faults = [
    ["STARTFONT", "START", 1],
    ["BBX 2 1 0 1", "BBX 2 1", 8],
    ["BBX 2 1 0 1", "BBX 2 99999 0 1", 8],
    ["ENCODING 63", "", 9],
    ["C0", "GG", 10],
    ["8080\n", "", 18],
    ["ENDCHAR\nENDFONT", "", 18],
  ];
  for (const [from, to, line] of faults) {
    const problems = problemsOf(OLED, OWN, { own: BDF.replace(from, to) });
    assert.deepEqual(problems, [`bad-font own:${line}`], `${from} to ${to}`);
  }
});

Deno.test("a small TTF font is hinted, and proportional", () => {
  const font = fontOf("font: { file: own, size: 11 px }", SANS);
  assert.deepEqual([font.height, font.ascent, font.levels], [14, 11, 2]);
  assert.deepEqual(
    picture(font, "g"),
    ".#### #...# #...# #...# #...# .#### ....# .###.".split(" "),
  );
  assert.deepEqual([glyphOf(font, "i").advance, glyphOf(font, "m").advance], [3, 11]);
  for (const hinting of ["auto", "none"]) {
    const other = fontOf(`font: { file: own, size: 11, hinting: ${hinting} }`, SANS);
    assert.notDeepEqual(other.glyphs, font.glyphs);
  }
});

Deno.test("`size` is the em, and `trim` leaves only the rows that have ink", () => {
  const keys = 'file: own, size: 48 px, characters: "H—"';
  const font = fontOf(`fonts: { big: { ${keys} } }`, SANS);
  // An em dash is an em wide, and DejaVu's capitals are 1493 of its 2048 units high.
  assert.deepEqual([font.name, glyphOf(font, "—").advance, glyphOf(font, "H").height], [
    "big",
    48,
    35,
  ]);
  const trimmed = fontOf(`fallback: H\nfonts: { big: { ${keys}, trim: true } }`, SANS);
  assert.deepEqual([font.height, trimmed.height, glyphOf(trimmed, "H").top], [57, 35, 0]);
});

Deno.test("anti-aliasing gives 16 levels, and only on a colour display", () => {
  const yaml = "fonts: { a: { file: own, size: 24 px, antialias: true } }";
  const font = fontOf(yaml, SANS);
  const levels = new Set(font.glyphs.flatMap(({ dots }) => [...dots]));
  assert.deepEqual([font.levels, levels.size, Math.max(...levels)], [16, 16, 15]);
  assert.deepEqual(problemsOf(OLED, yaml, { own: SANS }), ["wrong-family test.yaml:4"]);
});

Deno.test("the keys of an outline font are needed for one, and refused for others", () => {
  assert.match(findings(OWN, SANS), /^missing-key: .*`size`/);
  assert.match(findings("font: { file: own, size: 12 pt }", SANS), /^bad-quantity: .*48 px/);
  assert.match(findings("font: { file: own, size: 12 px }"), /^invalid-value: .* a BDF font/);
  assert.match(findings("font: { antialias: true }"), /^invalid-value: .* the built-in font/);
});

Deno.test("ASCII at 48 px fits, and so do thousands of CJK characters", () => {
  assert.equal(fontOf("font: { file: own, size: 48 px }", SANS).glyphs.length, 96);
  const cjk = Array.from(
    { length: 3000 },
    (_, at) => block(0x4E00 + at, { width: 16, height: 16 }),
  );
  const font = fontOf("fonts: { cjk: { file: own, characters: [U+4E00-U+59B7] } }", bdfOf(cjk));
  assert.deepEqual([font.glyphs.length, font.ranges.length], [3001, 2]);
});

Deno.test("what a driver cannot hold is refused, and only if the spec keeps it", () => {
  const wide = bdfOf([block(0x41, { width: 255, advance: 255 }), block(0x100, { width: 256 })]);
  assert.equal(findings(OWN, wide), "");
  assert.match(findings("font: { file: own, add: Ā }", wide), /^over-limit: a glyph of 256 pixels/);
  const far = bdfOf([block(0x41, { left: 100, width: 200 })]);
  assert.match(findings(OWN, far), /^over-limit: a glyph of 300 pixels/);
  const tall = "fonts: { a: { file: own, size: 250 px, characters: [0-9]";
  assert.match(findings(`${tall} } }`, SANS), /^over-limit: a line of 292 pixels.*`trim: true`/);
  assert.equal(findings(`${tall}, trim: true } }`, SANS), "");
  const all =
    "font: { file: own, size: 160 px, trim: true, add: [U+0100-U+02AF, U+0400-U+0513, U+1E00-U+1EFB, U+2500-U+269C, U+2800-U+28FF, U+2A0C-U+2A1C] }";
  assert.match(findings(all, SANS), /^over-limit: .* 16000000 pixels[^\n]*$/);
});

Deno.test("a file that is no usable font is named for what it is", () => {
  const cases = [
    ["wOF2\0\0\0\0", "is a WOFF2 font"],
    ["wOFF\0\0\0\0", "is a WOFF font"],
    ["<!DOCTYPE html>", "is a web page"],
    ["", "is not a TTF, OTF or BDF file"],
    ["\x7FELF\0", "is not a TTF, OTF or BDF file"],
    [SANS.subarray(0, 100_000), "is cut short"],
    [`OTTO${"\0".repeat(20)}`, "has no outlines"],
  ];
  for (const [file, cause] of cases) {
    assert.match(
      findings("font: { file: own, size: 9 }", file),
      new RegExp(`^bad-font: .*${cause}`),
    );
  }
});

Deno.test("the credit has the font's name, copyright and licence, and is inert", () => {
  const creditOf = (file, keys = "") => fontOf(`font: { file: own, ${keys} }`, file).credit;
  const letter = [block(0x41)];
  assert.match(
    creditOf(SANS, "size: 9"),
    /^DejaVu Sans, Copyright .*Bitstream.*; licence: .*License$/,
  );
  const names = { copyright: "Us */", license: "MIT", licenseURL: "https://example.org/mit" };
  assert.equal(
    creditOf(otfOf(letter, names), "size: 9"),
    "Blocks Regular, Us * /; licence: MIT https://example.org/mit",
  );
  const cases = [
    ['COPYRIGHT "Public domain"', "blocks, Public domain"],
    ['NOTICE "Under the OFL"', "blocks; licence: Under the OFL"],
    ["COMMENT * SPDX-License-Identifier: BSD-2-Clause", "blocks; licence: BSD-2-Clause"],
    ["COMMENT Permission is granted", "blocks; licence: see the comments in its BDF file"],
    ['COPYRIGHT "Us."', "blocks, Us; it names no licence"],
  ];
  for (const [line, credit] of cases) assert.equal(creditOf(bdfOf(letter, line)), credit);
});
