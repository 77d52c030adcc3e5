/** Makes `letter_dots.txt` from the X11 fonts in Debian's xfonts-base, and holds it to them. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { parseBdf } from "../../compiler/assets/fonts/parse_bdf.ts";
import { assertCurrent } from "../../testing/host/golden.ts";
import { hasTool, runTool } from "../../testing/host/tools.ts";
import { valueOf } from "../../testing/specs/specs.ts";
import { letterDots } from "./letter_dots.ts";

const FONTS = "/usr/share/fonts/X11/misc";
const HEADER =
  `# 5x8 dots: a character, and its rows from the top in hex. letter_dots_test.ts writes this file.
# From the X11 misc-fixed fonts 6x10 and 5x8, which are in the public domain. A few are redrawn.`;
const BLOCKS = [[0x21, 0x7E], [0xA1, 0x17F], [0x218, 0x21B], [0x384, 0x3CE], [0x400, 0x45F]];
const OTHERS = "Ґґ€№…‘’“”„–—•←↑→↓≤≥≠";

/** Cut down, these would read as another character: Ū as O, Å as Â, ğ as 9. */
const REDRAWN = {
  Å: "040a040e111f1100",
  å: "040a040f11130d00",
  Ā: "0e000e111f111100",
  Ă: "0a040e111f111100",
  ă: "0a040e010f110f00",
  ď: "05050c1414140c00",
  Ē: "0e001f101e101f00",
  ĝ: "040a000f110f010e",
  ğ: "110e000f110f010e",
  ġ: "0004000f110f010e",
  ģ: "0204000f110f010e",
  Ĥ: "040a00111f111100",
  Ī: "0e000e0404040e00",
  Ō: "1f000e1111110e00",
  Ū: "1f00111111110e00",
};

const pointsIn = ([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const isBlank = (line) => !line.includes("1");
const transpose = (lines) => [...lines[0]].map((_, x) => lines.map((line) => line[x]).join(""));

function fontOf(name) {
  const { has, draw } = valueOf(
    parseBdf({ path: name }, runTool("pcf2bdf", [`${FONTS}/${name}.pcf.gz`])),
  );
  const rowsOf = ({ dots, width }) => dots.join("").match(new RegExp(`.{${width}}`, "g"));
  return { has, get: (point) => has(point) ? { rows: rowsOf(draw(point)) } : undefined };
}

/** Takes out a line that is not missed: the blank one at `blank`, or one that repeats. */
function shorten(lines, blank) {
  const at = blank >= 0 ? blank : lines.findLastIndex((line, at) => line === lines[at - 1]);
  return at < 0 ? undefined : lines.toSpliced(at, 1);
}

/** The letters of 6x10 have the size of a ROM's, with a row more above and a row more below. */
function fit(wide) {
  const columns = transpose(wide);
  const narrow = shorten(
    columns,
    columns.findLastIndex(isBlank) === 5 ? 5 : columns.findIndex(isBlank),
  );
  if (!narrow) return undefined;
  const rows = transpose(narrow);
  const body = shorten(rows.slice(0, 8), rows.slice(0, 8).findIndex(isBlank));
  const merged = [...rows[8]].map((dot, x) => dot | rows[9][x]).join("");
  const tail = merged === "11111" ? rows[9] : merged;
  return body && !(tail === "01110" && body[6] === tail) ? [...body, tail] : undefined;
}

Deno.test("the letters' dots are those of the X11 fonts", {
  ignore: !existsSync(`${FONTS}/6x10.pcf.gz`) || !hasTool("pcf2bdf"),
}, () => {
  const [large, small] = ["6x10", "5x8"].map(fontOf);
  const rowsOf = (character) => {
    const point = character.codePointAt(0);
    if (large.has(point)) return fit(large.get(point).rows) ?? small.get(point)?.rows;
    // The fonts lack the Cyrillic letters with a grave accent, and have their parts.
    const [base, accent] = character.normalize("NFD");
    if (accent !== "\u0300") return undefined;
    const body = large.get(base.codePointAt(0)).rows.slice(0, 8).filter((row) => !isBlank(row));
    while (body.length > 6) body.splice(1, 1);
    const grave = large.get(0xE8).rows.slice(0, 8 - body.length);
    return fit([...grave, ...body, "000000", "000000"]);
  };
  const characters = [...String.fromCodePoint(...BLOCKS.flatMap(pointsIn)), ...OTHERS];
  const lines = characters.filter((each) => each !== "\u00AD").flatMap((character) => {
    if (character in REDRAWN) return [`${character} ${REDRAWN[character]}`];
    const rows = rowsOf(character)?.map((row) => parseInt(row, 2).toString(16).padStart(2, "0"));
    return rows ? [`${character} ${rows.join("")}`] : [];
  });
  assertCurrent("dsl/letters/letter_dots.txt", [HEADER, ...lines, ""].join("\n"));
});

Deno.test("every letter of Latin-1, Latin Extended-A, Greek and Cyrillic has dots", () => {
  const letters = BLOCKS.flatMap(pointsIn).filter((at) => /\p{L}/u.test(String.fromCodePoint(at)));
  assert.deepEqual(letters.filter((point) => !letterDots().get(point)?.some(Boolean)), []);
});

Deno.test("no two letters of a script have the same dots, but for a capital and its small one", () => {
  const characters = [...letterDots().keys()].map((point) => String.fromCodePoint(point));
  for (const script of [/\p{sc=Latin}/u, /\p{sc=Greek}/u, /\p{sc=Cyrillic}/u]) {
    // Romanian has long been written with a cedilla for its comma.
    const letters = characters.filter((each) => script.test(each) && !"Șș".includes(each));
    const groups = Map.groupBy(letters, (each) => letterDots().get(each.codePointAt(0)).join());
    const isMixed = (group) => new Set(group.map((each) => each.toLowerCase())).size > 1;
    assert.deepEqual([...groups.values()].filter(isMixed), []);
  }
});
