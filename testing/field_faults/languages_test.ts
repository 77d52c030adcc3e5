/** Letters that the ROM lacks. Each test reads the glass by its dots, and not by the model. */
import assert from "node:assert/strict";
import { lookAlikesOf } from "../../compiler/assets/stand_ins.ts";
import { letterDots } from "../../dsl/letters/letter_dots.ts";
import { glyphAt } from "../../simulator/picture/glyph_at.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { nameFallbacks } from "../../verify/preview/name_fallbacks.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, runsOf, valuesOf } from "../drivers/runs.ts";
import { factsOf, moduleOf, planOf } from "../specs/specs.ts";

const ADDED = "ÄąćęłńóśźżŁŻПиветШ";
const SPEC = `extends: hd44780-16x2-pcf8574\nfont: { add: ${ADDED}р }`;
const BELL = [4, 14, 14, 14, 31, 0, 4, 0];

/** The rows, with * for the bell. */
function read({ glass }) {
  const dots = [...ADDED].map((each) => [each, letterDots().get(each.codePointAt(0))]);
  return glass.cells.map((codes, row) =>
    codes.map((code, column) => {
      const rows = glyphAt(glass, column, row)?.rows;
      if (!rows) return String.fromCharCode(code);
      return [...dots, ["*", BELL]].find(([, each]) => each.join() === rows.join())?.[0] ?? "#";
    }).join("").trimEnd()
  );
}

Deno.test("added letters print, and share the slots with the program", ALL_TARGETS, async (t) => {
  await using drivers = await driversOf(SPEC);
  const shows = (name, calls, rows, conditions = {}) =>
    t.step(name, async () => {
      for (const run of await runsOf(drivers, calls, conditions)) assert.deepEqual(read(run), rows);
    });
  const full = ["print", "ąćęłńóśź"];
  await shows("glyphs", [["print", "Äpfel\nZażółć"]], ["Äpfel", "Zażółć"]);
  await shows("the Latin p and e stand in", [["print", "Привет"]], ["Пpивeт", ""]);
  await shows("a ninth shows its base", [full, ["print", "żŁШą"]], ["ąćęłńóśźzLSą", ""]);
  await shows("overwritten letters free their slots", [full, ["home"], ["print", "żŁŻПивтШ"]], [
    "żŁŻПивтШ",
    "",
  ]);
  await shows("a defined slot stays", [["define_glyph", 7, BELL], full, ["write", [7]]], [
    "ąćęłńóśz*",
    "",
  ]);
  await shows("a letter makes way", [["print", "ąą"], ["write", [7]], ["define_glyph", 7, BELL]], [
    "ąą*",
    "",
  ]);
  const scrolled = [["set_cursor", 15, 0], ["set_entry_mode", false, true], full, ["print", "ż"]];
  await shows("letters that autoscroll brought in stay", scrolled, ["      ąćęłńóśźz", ""]);

  await t.step("a letter is loaded once, and again after a refresh", async () => {
    const dots = letterDots().get(0x142);
    for (const run of await runsOf(drivers, [["print", "łł"], ["home"], ["print", "łł"]])) {
      assert.deepEqual(valuesOf(run), [0x40 | 56, ...dots, 0x80, 7, 7, 0x02]);
    }
    for (const run of await runsOf(drivers, [["print", "ł"], ["refresh"]])) {
      assert.ok(valuesOf(run, 2).join().includes([0x40 | 56, ...dots].join()));
    }
  });
  const [{ marks }] = await runsOf(drivers, []);
  const fault = { transfer: marks[0].transfers, delivered: "none" };
  await shows("a failed load is made up for", [["print", "ł"], ["print", "!"]], ["ł!", ""], {
    fault,
  });
});

Deno.test("more glyphs than slots may be declared", ALL_TARGETS, async () => {
  const glyphs = [..."①②③④⑤⑥⑦⑧⑨⑩"].map((character, index) => {
    return `  n${index}: { character: ${character}, rows: [${Array(8).fill(index + 1)}] }`;
  });
  await using drivers = await driversOf(
    `extends: hd44780-16x2\nglyphs:\n  bell: { rows: [${BELL}] }\n${glyphs.join("\n")}`,
  );
  for (const { glass } of await runsOf(drivers, [["print", "⑩①\b"]])) {
    assert.deepEqual([0, 1, 2].map((column) => glyphAt(glass, column, 0).rows[0]), [10, 1, 4]);
  }
});

Deno.test("look-alikes, and a ROM that has the letters, need no slots", async () => {
  for (const keys of ["font: { add: АВЕΑΒ’ }", "rom: cyrillic\nfont: { add: [А-я, Ёё] }"]) {
    const files = await generateFiles(planOf(`extends: hd44780-16x2\n${keys}`), "c", {});
    assert.doesNotMatch(files.map(({ content }) => content).join(), /slot_letters/);
  }
});

Deno.test("a base letter does not read as another letter of Russian or Greek", () => {
  for (const script of ["А-я", "Α-Ω, α-ω"]) {
    const spec = `extends: hd44780-16x2\nfont: { add: [${script}] }`;
    const alphabet = moduleOf(spec).font.add;
    const misread = planOf(spec).family.charset.letters.flatMap(({ point, base }) => {
      const letter = String.fromCodePoint(point);
      const own = `${letter}${letter.toUpperCase()}`.normalize("NFD");
      return lookAlikesOf(String.fromCharCode(base))
        .filter((other) => alphabet.includes(other) && !own.includes(other))
        .map((other) => `${letter} as ${other}`);
    });
    assert.deepEqual(misread, []);
  }
});

Deno.test("a small Cyrillic letter falls back on its capital where the ROM has that", () => {
  const [{ base }] = planOf("extends: hd44780-16x2-a02\nfont: { add: ж }").family.charset.letters;
  assert.equal(base, 0x82);
});

Deno.test("the apostrophe of Ukrainian and the narrow space of French can be added", () => {
  const { ranges } = planOf(`extends: hd44780-16x2\nfont: { add: "ʼ\u202F" }`).family.charset;
  const codeOf = (point) => ranges.find(({ first }) => first === point).code;
  assert.deepEqual([0x2BC, 0x202F].map(codeOf), [0x27, 0x20]);
});

Deno.test("a preview names what fell back, and the remedy", () => {
  const said = (spec, text) => {
    const module = moduleOf(spec);
    return nameFallbacks({ module, facts: factsOf(module), plan: planOf(spec) }, text).join("\n");
  };
  assert.equal(said("hd44780-16x2", "21°C µ\r\n\x03"), "");
  assert.match(said("hd44780-16x2", "Zażółć"), /lacks ż ó ł ć, .*font: \{ add: "żółć" \}/);
  assert.match(said("hd44780-16x2", "😀"), /lacks 😀, .*`glyphs`/);
  assert.match(said(SPEC, "ąćęłńóśźż"), /^no glyph slot is free for ż,/);
  assert.match(said("ssd1306-128x64-i2c", "Äł"), /font lacks Ä ł, .*add: "Äł"/);
  assert.equal(said("extends: ssd1306-128x64-i2c\nfont: { add: Äł }", "Äłx"), "");
});
