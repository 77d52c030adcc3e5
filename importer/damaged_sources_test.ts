/** Every source reader on cut and damaged input: a located error or a reading, and never a crash. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { type Extras, readText } from "../testing/specs/import_text.ts";
import { COLOR_SOURCES, OLED_SOURCES } from "../testing/specs/init_sources.ts";
import { type Dialect, LITERAL_DIALECTS } from "./context.ts";

const TFT: Extras = { display: { controller: "st7735", size: [128, 160] } };
const MONO: Extras = { display: { controller: "ssd1306", size: [128, 64] } };
const SOURCES = [
  ...Object.entries(COLOR_SOURCES).map(([name, [_, text]]) => ({ name, text, extras: TFT })),
  ...Object.entries(OLED_SOURCES).map(([name, [_, text]]) => ({ name, text, extras: MONO })),
  { name: "panel.txt", text: "command 0x11 # wake\ndelay 120\ncommand 0x3A 5\n", extras: TFT },
  {
    name: "panel.bin",
    text: "MIPI DBI\0\0\0\0\0\0\0\x01\x11\0\0\x01\x78\x3A\x01\x05",
    extras: TFT,
  },
  {
    name: "table.py",
    text: String.raw`T = bytearray(b"\x11\x80\x78") + bytes([0x29, 0])`,
    extras: TFT,
  },
];
const PIECES = [
  ..."(){}[],;:=*&\"'\\#\n\t <>?.-/\0\xFF\x81",
  ...[
    "/*",
    "//",
    '"""',
    "#if X\n",
    "#endif\n",
    "#define cmd(",
    "struct ",
    "enum ",
    "case ",
    "for (",
    "while (1) ",
    "goto x;",
  ],
  ...[
    "def ",
    "class ",
    "lambda ",
    "not ",
    "0x",
    "99999999999999999999",
    "1e999",
    "sizeof ",
    "template <",
    "return ",
  ],
];

const damage = fc.tuple(
  fc.nat(2000),
  fc.oneof(fc.nat(3), fc.nat(2000)),
  fc.constantFrom("", "", ...PIECES),
);

function assertAnswered(name: string, content: string | Uint8Array, extras: Extras): string[] {
  const { sent, told } = readText(name, content, extras);
  assert.ok(sent !== "" || told.length > 0);
  for (const place of told) assert.match(place, /^[a-z-]+ [1-9]\d*:[1-9]\d*$/);
  assert.doesNotMatch(sent, /NaN|undefined|Infinity|-|\b[\da-f]{3,}\b(?![\d.]*ms)/);
  return told;
}

Deno.test("a damaged source is read, or refused at a place in it", async () => {
  const dialect = fc.oneof({ weight: 4, arbitrary: fc.constant<Dialect>("auto") }, {
    weight: 1,
    arbitrary: fc.constantFrom<Dialect>(...LITERAL_DIALECTS),
  });
  const property = fc.property(
    fc.constantFrom(...SOURCES),
    fc.array(damage, { minLength: 1, maxLength: 4 }),
    dialect,
    (source, edits, dialect) => {
      const text = edits.reduce((text, [at, length, piece]) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + piece + text.slice(start + length);
      }, source.text);
      assertAnswered(source.name, Uint8Array.from(text, (one) => one.charCodeAt(0)), {
        ...source.extras,
        dialect,
      });
    },
  );
  await fc.assert(property, {
    seed: Number(Deno.env.get("LCDGEN_SEED") ?? 15),
    numRuns: Deno.env.has("LCDGEN_DEEP") ? 30_000 : 1000,
  });
});

Deno.test("a C table or function that is cut anywhere inside its braces is refused", () => {
  for (const name of ["st77xx.cpp", "gfx.h", "rows.c", "idf.c"]) {
    const [_, text] = COLOR_SOURCES[name]!;
    for (let end = text.indexOf("{") + 1; end < text.lastIndexOf("}"); end += 3) {
      assert.equal(readText(name, text.slice(0, end), TFT).sent, "", text.slice(0, end));
    }
  }
});

Deno.test("code that would never end, or would fill the memory, is refused", () => {
  const calls = Array.from(
    { length: 30 },
    (_, n) => `void f${n}() { f${n + 1}(); f${n + 1}(); }\n`,
  );
  const sources = {
    "calls.c": `${calls.join("")}void f30() { n++; }\nvoid init() { cmd(0x11); f0(); }`,
    "loop.c": "void init() { cmd(0x11); for (;;) for (;;) for (;;) n++; }",
    "braces.c": `cmd(0x11); ${"{".repeat(5000)}`,
    "chain.c": `cmd(1${" + 1".repeat(5000)});`,
    "macros.c": `#define D(x) x x\ncmd(${"D(".repeat(30)}1${")".repeat(30)});`,
    "itself.c": "const int A = B, B = A; u8 init[] = { A };",
    "doubled.py": `T = b"\\x13\\x00"\n${"T = T + T\n".repeat(40)}send(T)`,
    "nested.py": `T = ${"[".repeat(500)}1${"]".repeat(500)}`,
    "circle.py":
      "init = [0x11, 0]\ninit.append(init)\nfor n in range(30):\n    init = [init, init]\nlcd_cmd(0x11)\nlcd_data(init)",
  };
  for (const [name, text] of Object.entries(sources)) {
    assert.match(
      assertAnswered(name, text, TFT)[0]!,
      /^(over-limit|unknown-macro|unreadable-table|unknown-table)/,
      name,
    );
  }
});
