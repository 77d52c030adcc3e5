/** What a reviewer would mark in a generated driver. */
import assert from "node:assert/strict";
import { planOf } from "../testing/specs/specs.ts";
import { generateFiles } from "./generate_files.ts";
import { TARGETS } from "./target.ts";

const MODULES = [
  "hd44780-16x2-pcf8574",
  "st7735-128x160",
  "cog-t180mlh-02",
  "ssd1306-128x64-spi",
  "ssd1327-128x128-spi",
];

const drivers = [];
for (const id of MODULES) {
  for (const target of TARGETS) {
    const files = await generateFiles(planOf(id, "lcd"), target);
    const { path, content } = files.find(({ path }) => /^lcd\.(c|py|ts)$/.test(path));
    const code = content.replace(
      target === "micropython" ? /"""[^]*?"""|#.*/g : /\/\*[^]*?\*\/|\/\/.*/g,
      "",
    );
    drivers.push({ label: `${id} ${path}`, target, lines: content.split("\n"), code });
  }
}

Deno.test("no comment is said again within a few lines", () => {
  for (const { label, lines } of drivers) {
    const comments = lines.map((line) =>
      /(?:\/\*|\/\/|#) (?!Source|fmt|deno)(.*?)(?: \*\/.*)?$/.exec(line)?.[1]
    );
    const doubled = comments.filter((text, at) =>
      text && comments.slice(at + 1, at + 3).includes(text)
    );
    assert.deepEqual(doubled, [], label);
  }
});

Deno.test("a table of steps has its comments in one column", () => {
  for (const { label, lines } of drivers.filter(({ target }) => target !== "typescript")) {
    const tables = lines.join("\n").split("\n\n").filter((text) => /COMMAND(\(| \| )0x/.test(text));
    assert.ok(tables.length > 1, label);
    for (const table of tables) {
      const columns = table.split("\n").filter((line) => line.startsWith(" "))
        .map((line) => line.search(/\/\* |# /)).filter((at) => at > 4);
      assert.ok(new Set(columns).size <= 1, table);
    }
  }
});

Deno.test("no line passes 100 columns", () => {
  for (const { label, lines } of drivers) {
    assert.deepEqual(lines.filter((line) => line.length > 100), [], label);
  }
});

Deno.test("every private constant, member of an enum and import is used", () => {
  const DEFINED = {
    c: /(?<=^#define )\w+|(?<=^enum \{ [^}]*)\b[A-Z]\w+/gm,
    micropython: /^_[A-Z]\w*(?= = )|(?<=^from \w+ import .*)\w+/gm,
    typescript: /(?<=^const )\w+/gm,
  };
  for (const { label, target, code } of drivers) {
    const words = code.replace(/^#define \w+/gm, "").match(/\w+/g);
    const least = (name) => code.includes(`#define ${name}`) ? 1 : 2;
    const unused = code.match(DEFINED[target])
      .filter((name) => words.filter((word) => word === name).length < least(name));
    assert.deepEqual(unused, [], label);
  }
});

Deno.test("the code that runs steps has a branch only for the kinds that its tables hold", () => {
  const BRANCHES = [
    [/kind < STEP_WAIT_MS/, /WAIT_US\(\d/],
    [/kind == STEP_DATA/, /DATA\(0x/],
    [/kind == _DATA/, /_DATA \||_REGISTER \|/],
    [/isinstance\(step, tuple\)/, /^ +_\w+_STEPS,$/m],
  ];
  for (const [branch, step] of BRANCHES) {
    const having = drivers.filter(({ code }) => branch.test(code));
    assert.ok(having.length > 0, String(branch));
    for (const { label, code } of having) assert.ok(step.test(code), `${label}: ${branch}`);
  }
});
