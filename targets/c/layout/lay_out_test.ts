import assert from "node:assert/strict";
import { planOf } from "../../../testing/specs/specs.ts";
import { generateFiles } from "../../generate_files.ts";
import { layOut } from "./lay_out.ts";

const LONG = "kitchen_front_panel_zzz";
const DRIVERS = [
  ["hd44780-16x2-pcf8574", "arduino"],
  ["hd44780-40x4", "linux"],
  ["cog-t180mlh-02", "avr"],
  ["st7735-128x160", "arduino"],
  ["st7789-135x240", "esp-idf"],
  ["ssd1306-128x64-i2c", "pico"],
  ["ssd1322-256x64-spi", "stm32"],
  ["ssd1680-122x250", undefined],
];

async function sourcesOf(name, pattern = /\.(c|h|cpp|ino)$/) {
  const all = DRIVERS.map(([id, port]) => generateFiles(planOf(id, name), "c", { port }));
  return (await Promise.all(all)).flat().filter(({ path }) => pattern.test(path))
    .map(({ content }) => content);
}

const sources = {
  z: await sourcesOf("z"),
  zzz: await sourcesOf("zzz"),
  [LONG]: await sourcesOf(LONG),
};

function withoutComments(code) {
  return code.replace(/\/\*[^]*?\*\//g, "");
}

Deno.test("a name changes the layout, and no token or word", () => {
  const said = (code) => {
    const renamed = code.replace(/kitchen_?front_?panel_?/gi, "").toLowerCase();
    const words = renamed.match(/\w+/g);
    return [withoutComments(renamed).match(/"(?:\\.|[^"\\\n])*"|\w+|\S/g), words.sort()];
  };
  assert.deepEqual(sources[LONG].map(said), sources.zzz.map(said));
});

Deno.test("whatever the name, only a directive or a string passes 100 columns", () => {
  const lines = Object.values(sources).flat().join("").split("\n");
  assert.deepEqual(lines.filter((line) => line.length > 100 && !/^ *["#]|^ \* \d/.test(line)), []);
});

Deno.test("whatever the name, a continued list stands under its first item", () => {
  let count = 0;
  for (const code of Object.values(sources).flat()) {
    const pairs = withoutComments(code).matchAll(/^([^#"\n]*\([^"\n]*,)\n( +)(?=\w)/gm);
    for (const [text, line, indent] of pairs) {
      const open = [];
      for (const { 0: sign, index } of line.matchAll(/[(){}]/g)) {
        if ("({".includes(sign)) open.push(index);
        else open.pop();
      }
      if (open.length === 0) continue;
      assert.equal(indent.length, open.at(-1) + 1, text);
      count++;
    }
  }
  assert.ok(count > 500);
});

Deno.test("whatever the name, the comments beside the members of a type share a column", () => {
  const types = Object.values(sources).flat().join("").match(
    /^(typedef struct|enum).*\{\n[^]*?^\}/gm,
  );
  assert.ok(types.length > 100);
  for (const type of types) {
    const columns = type.split("\n").filter((line) => /\S +\/\*/.test(line))
      .map((line) => line.indexOf("/*"));
    assert.ok(new Set(columns).size <= 1, type);
  }
});

Deno.test("CMake, directives and strings are never broken", () => {
  const long = "word, ".repeat(20);
  const kept = [
    `target_sources(lcd INTERFACE ${"${DIR}/lcd.c ".repeat(9)})\nproject(lcd)`,
    `#define LIST f(${long}end);`,
    `#define LIST \\\n    f(${long}end);`,
    `    "${long}";`,
  ];
  for (const code of kept) assert.equal(layOut(code, () => true), code);
});

Deno.test("a statement breaks at its loosest joint", () => {
  const [a, b, c] = ["a", "b", "c"].map((letter) => letter.repeat(40));
  const cases = [
    [`f(${a}, ${b},`, `  ${c});`],
    [`${a}_t ${b}(`, `    int ${c}, int y);`],
    [`if (${a} && ${b} ||`, `    ${c}) {`],
    [`return ${a}`, `    ? (int)${b}`, `    : ${c};`],
    [`int ${a} =`, `    (int)${b} + (int)${c};`],
  ];
  for (const lines of cases) {
    const joined = lines.map((line) => line.trim()).join(" ").replace("( ", "(");
    assert.equal(layOut(joined, () => false), lines.join("\n"));
  }
});
