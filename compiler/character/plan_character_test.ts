import assert from "node:assert/strict";
import { familyOf, operationText, problemsOf, wireText } from "../../testing/specs/plans.ts";
import type { CharacterPlan } from "../plan/character.ts";

const CFAH = "cfah1602b-tmc-jp";
const SYNC = "50ms sync:3 4100us sync:3 100us sync:3 55us sync:2 55us";
const BELL = 'bell: { character: "🔔", rows: [1, 2, 3, 4, 5, 6, 7, 8] }';

function plan(id: string, yaml = ""): CharacterPlan {
  return familyOf("character", id, yaml);
}

function init(id: string, yaml = ""): string {
  return wireText(plan(id, yaml).init);
}

function codesOf({ charset }: CharacterPlan, text: string): number[] {
  const { direct, ranges, fallback } = charset!;
  return [...text].map((character) => character.codePointAt(0)!).map((point) => {
    if (point >= direct.first && point <= direct.last && !direct.holes.includes(point)) {
      return point;
    }
    const range = ranges.find(({ first, last }) => point >= first && point <= last);
    return range ? range.code + point - range.first : fallback;
  });
}

Deno.test("init follows the datasheets' flows", () => {
  assert.equal(init("amc2002c-i2c"), "50ms 38 100us 0C 100us 01 10ms 06 100us");
  assert.equal(init(CFAH), `${SYNC} 28 08 01 2087us 06 0C`);
  assert.equal(
    init(CFAH, "bus: { width: 8 }"),
    "50ms sync:30 4100us sync:30 100us sync:30 55us 38 08 01 2087us 06 0C",
  );
});

Deno.test("the gaps of synchronisation never count on the bus, and cover a slow clear", () => {
  assert.ok(init(CFAH, "bus: { kind: pcf8574 }").startsWith(SYNC));
  assert.ok(init(CFAH, "bus: { busy_flag: true }").startsWith(SYNC));
  assert.match(init(CFAH, "timing: { clear: 5 ms }"), /^50ms sync:3 7ms sync:3 /);
});

Deno.test("init is completed to a blank, lit screen in a known mode", () => {
  assert.equal(init(CFAH, "init: [function_set]"), `${SYNC} 28 01 2087us 06 0C`);
  const backwards = plan(CFAH, "init: [function_set, entry_mode: { direction: decrement }, clear]");
  assert.equal(wireText(backwards.init), `${SYNC} 28 04 01 2087us 04 0C`);
  assert.deepEqual(backwards.initial, { entryMode: 0x04, displayControl: 0x0C });
});

Deno.test("without a shadow, resync keeps the text", () => {
  const yaml = "features: { shadow: false }";
  assert.equal(wireText(plan(CFAH, yaml).resync!), `${SYNC} 28 08 02 2087us 06 0C`);
  assert.match(init("st7032-8x2-spi"), /reset/);
  assert.doesNotMatch(wireText(plan("st7032-8x2-spi", yaml).resync!), /reset| 01 /);
});

Deno.test("rows lie where each kind of glass has them", () => {
  const rows = (id: string): number[] => plan(id).rowAddresses.map((address) => address - 0x80);
  assert.deepEqual(rows("hd44780-20x4"), [0x00, 0x40, 0x14, 0x54]);
  assert.deepEqual(rows("hd44780-16x4"), [0x00, 0x40, 0x10, 0x50]);
  assert.deepEqual(rows("hd44780-40x4"), [0x00, 0x40, 0x00, 0x40]);
  assert.deepEqual(rows("us2066-20x4-i2c"), [0x00, 0x20, 0x40, 0x60]);
  assert.equal(plan("hd44780-40x4").secondChipRow, 2);
  assert.deepEqual(plan("hd44780-20x4").counterJumps, [{ from: 0xA8, to: 0xC0 }]);
  assert.deepEqual(plan("hd44780-16x4").counterJumps, []);
});

Deno.test("one row is one line, unless it is split", () => {
  const [linear, split] = [plan("hd44780-16x1"), plan("hd44780-16x1-split")];
  assert.match(wireText(linear.init), / 20 08 /);
  assert.match(wireText(split.init), / 28 08 /);
  assert.deepEqual([linear.shiftPeriod, split.shiftPeriod], [80, 40]);
  assert.deepEqual(split.split, { column: 8, jump: 0x38 });
});

Deno.test("a gap is resent only where an address costs as much", () => {
  const gaps = [CFAH, "amc2002c-i2c", "hd44780-16x2-pcf8574"].map((id) => plan(id).maxGap);
  assert.deepEqual(gaps, [0, 4, 1]);
});

Deno.test("Unicode maps through the module's ROM", () => {
  const text = "A\\~¥°\u00B5\u03BC\u2126\u03A9ｱ😀";
  const [a00, a02] = [codesOf(plan(CFAH), text), codesOf(plan("hd44780-16x2-a02"), text)];
  assert.deepEqual(a00, [0x41, 0x3F, 0x3F, 0x5C, 0xDF, 0xE4, 0xE4, 0xF4, 0xF4, 0xB1, 0x3F]);
  assert.deepEqual(a02, [0x41, 0x5C, 0x7E, 0xA5, 0xB0, 0xB5, 0xB5, 0x9A, 0x9A, 0x3F, 0x3F]);
  assert.deepEqual(codesOf(plan(CFAH, "rom: null"), "A\\°"), [0x41, 0x3F, 0x3F]);
});

Deno.test("declared glyphs are loaded, and come before the ROM", () => {
  const yaml = `glyphs: { ${BELL}, own_a: { character: A, rows: [0, 0, 0, 0, 0, 0, 0, 9] } }`;
  assert.deepEqual(codesOf(plan(CFAH, yaml), "🔔AB"), [0, 1, 0x42]);
  assert.match(init(CFAH, yaml), / 40 d:01 d:02 .* d:08( d:00){7} d:09 80$/);
  const backwards = `glyphs: { ${BELL} }\ninit: [entry_mode: { direction: decrement }]`;
  assert.match(init(CFAH, backwards), / 47 d:08 d:07 .* d:01 80 0C$/);

  const nine = [..."abcdefghi"].map((name) => `  ${name}: { rows: [0, 0, 0, 0, 0, 0, 0, 0] }`);
  assert.deepEqual(problemsOf(CFAH, `glyphs:\n${nine.join("\n")}`), [
    "too-many-glyphs test.yaml:13",
  ]);
});

Deno.test("an extended table is left before glyphs and after contrast", () => {
  assert.match(init("st7032-16x2-i2c", `glyphs: { ${BELL} }`), / 39 14 .* 06 38 40 d:01 /);
  const st7032 = plan("st7032-16x2-i2c").contrast!;
  assert.equal(st7032.max, 63);
  assert.equal(operationText(st7032.operation, { level: 0x1B }), "39 7B 5D 38");
  const us2066 = plan("us2066-20x4-i2c").contrast!;
  assert.equal(operationText(us2066.operation, { level: 0xC3 }), "2A 79 81 C3 78 28");
});

Deno.test("a chip that synchronises on zeros gets those, and then the way to its width", () => {
  const pulses = (yaml: string) => init("ws0010-16x2", yaml).match(/(?<=sync:)\w+/g).join(" ");
  assert.equal(pulses(""), "0 0 0 0 0 2");
  assert.equal(pulses("bus: { width: 8 }"), "0 0 0 0 0 20 30 0");
});
