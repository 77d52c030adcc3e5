import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { z } from "zod";
import { diagnosticsOf, type Result } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { type Loaded, loadSpec } from "./load_spec.ts";
import { memoryFiles } from "./spec_files.ts";
import { specHeader } from "./values/spec_header.ts";
import { steps } from "./values/step_schema.ts";

type Contents = Record<string, string | Uint8Array>;

const HEADER = "format: 1\nid: a\n";
const schema = z.object({ ...specHeader, init: steps.optional() }).catchall(z.json());

function load(contents: Contents): Result<Loaded<z.output<typeof schema>>> {
  return loadSpec("module", schema, Object.keys(contents)[0]!, memoryFiles(contents));
}

function loaded(contents: Contents): Loaded<Record<string, unknown>> {
  const result = load(contents);
  assert.ok(result.ok, JSON.stringify(result));
  return result.value;
}

function codesOf(body: string): string[] {
  return diagnosticsOf(load({ "a.yaml": HEADER + body })).map((item) => item.code);
}

Deno.test("a file reads the same however it was saved", () => {
  const clean = `${HEADER}note: 48 µs, 21 °C\nmap:\n  key: value\n`;
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
  const variants = {
    mark: `\uFEFF${clean}`,
    utf16le: utf16(`\uFEFF${clean}`),
    utf16be: utf16(`\uFEFF${clean}`).swap16(),
    unmarkedUtf16le: utf16(clean),
    unmarkedUtf16be: utf16(clean).swap16(),
    windows1252: Buffer.from(clean, "latin1"),
    crlf: clean.replaceAll("\n", "\r\n"),
    cr: clean.replaceAll("\n", "\r"),
    markers: `%YAML 1.1\n---\n${clean}...\n`,
    closingRule: `---\n${clean}---\n`,
    dosEnd: `${clean}\x1A`,
    noLastNewline: clean.trimEnd(),
  };
  const expected = { format: 1, id: "a", note: "48 µs, 21 °C", map: { key: "value" } };
  for (const [name, content] of Object.entries(variants)) {
    assert.deepEqual(loaded({ "écran 1/a b.yml": content }).value, expected, name);
  }
});

Deno.test("Windows-1252 is not taken for Latin-1", () => {
  const bytes = Buffer.from(`${HEADER}note: \x80\x96`, "latin1");
  assert.equal(loaded({ "a.yaml": bytes }).value.note, "€–");
});

Deno.test("YAML retypes nothing, whatever version the file declares", () => {
  const list = ["0800", "1e3", "1.10", "no", "off", "1:30", "2026-01-02", ".inf", "0x1F"];
  const content = `%YAML 1.1\n---\n${HEADER}list: [${list.join(", ")}]\nquoted: ["null", '~']`;
  const { value } = loaded({ "a.yaml": content });
  assert.deepEqual([value.list, value.quoted], [list, ["null", "~"]]);
});

Deno.test("merge keys yield to own keys, and an aliased value keeps its anchor's place", () => {
  const body = "x-a: &a { p: 1, q: 1 }\nx-b: &b { q: 2, r: 2 }\nmap: { p: 0, <<: [*a, *b] }";
  const { value, locate } = loaded({ "a.yaml": HEADER + body });
  assert.deepEqual(value, { format: 1, id: "a", map: { p: "0", q: "1", r: "2" } });
  assert.deepEqual(locate(["map", "r"]), { file: "a.yaml", line: 4, column: 20, length: 1 });
});

Deno.test("extends merges maps, replaces lists and other kinds, and removes with null", () => {
  const { value, locate } = loaded({
    "top/a.yaml": `${HEADER}extends: ..\\lib\\b.yml\nmap: { q: 3, r: null }\nlist: [3]`,
    "lib/b.yml": "format: 1\nid: b\nextends: BASE-1\nbus: { kind: spi }\nsame: { kind: a, q: 2 }",
    "specs/modules/base-1.yaml": "format: 1\nid: base-1\ndescription: Base\nlist: [1, 2]\n" +
      "map: { p: 1, q: 1, r: 1 }\nbus: { kind: i2c, address: 1 }\nsame: { kind: a, p: 1 }",
  });
  assert.deepEqual(value, {
    format: 1,
    id: "a",
    extends: "..\\lib\\b.yml",
    map: { p: "1", q: "3" },
    list: ["3"],
    bus: { kind: "spi" },
    same: { kind: "a", p: "1", q: "2" },
  });
  const holders = [["map", "p"], ["map", "q"], ["same", "q"]].map((path) => locate(path).file);
  assert.deepEqual(holders, ["specs/modules/base-1.yaml", "top/a.yaml", "lib/b.yml"]);
});

Deno.test("a source replaces the inherited one", () => {
  const { value } = loaded({
    "a.yaml": `${HEADER}extends: b.yaml\nsource: { chip: p.1 }`,
    "b.yaml": `${HEADER}source: { module: p.2 }`,
  });
  assert.deepEqual(value.source, { chip: "p.1" });
});

Deno.test("an id is not inherited, so an heir cannot overwrite its parent's output", () => {
  const result = load({ "a.yaml": "format: 1\nextends: b.yaml", "b.yaml": HEADER });
  assert.deepEqual(diagnosticsOf(result).map((item) => item.code), ["missing-key"]);
});

Deno.test("each form of step reads as its kind", () => {
  const { value } = loaded({
    "a.yaml": `${HEADER}init:
      - clear
      - { home: null, wait: 2 ms }
      - { function_set: { lines: 2 }, source: { chip: p.32 }, note: Why }
      - gamma: [1, 2]
      - { command: 38h, data: 0x01 }
      - { register: R01, value: 0x0115 }
      - run: power_up
      - wait: 5 ms`,
  });
  const source = { standing: "chip", text: "p.32" };
  assert.deepEqual(JSON.parse(JSON.stringify(value.init)), [
    { kind: "instruction", name: "clear" },
    { kind: "instruction", name: "home", wait: 2e6 },
    { kind: "instruction", name: "function_set", operands: { lines: "2" }, source, note: "Why" },
    { kind: "instruction", name: "gamma", operands: ["1", "2"] },
    { kind: "command", command: 0x38, data: [1] },
    { kind: "register", register: 1, value: 0x0115 },
    { kind: "run", sequence: "power_up" },
    { kind: "wait", wait: 5e6 },
  ]);
});

Deno.test("steps and total wait pass at their limits and are refused past them", () => {
  const list = (count: number): string => `init:\n${"  - clear\n".repeat(count)}`;
  assert.deepEqual(codesOf(list(LIMITS.steps)), []);
  assert.deepEqual(codesOf(list(LIMITS.steps + 1)), ["over-limit"]);
  assert.deepEqual(codesOf("init: [{ wait: 30 s }, { wait: 30 s }]"), []);
  assert.deepEqual(codesOf("init: [{ wait: 60 s }, { wait: 1 ns }]"), ["over-limit"]);
});

Deno.test("nesting is refused in every style, and through aliases, before the stack runs out", () => {
  const nested = (levels: number, inner: string): string =>
    "[".repeat(levels) + inner + "]".repeat(levels);
  assert.deepEqual(codesOf(`list: ${nested(LIMITS.nesting - 1, "1")}`), []);
  assert.deepEqual(codesOf(`list: ${nested(LIMITS.nesting, "1")}`), ["too-deep"]);
  assert.deepEqual(codesOf(`list: ${"[".repeat(100_000)}`), ["too-deep"]);
  assert.deepEqual(codesOf(`list:\n${"- ".repeat(100_000)}`), ["too-deep"]);
  assert.deepEqual(codesOf(`x-a: &a ${nested(20, "1")}\nb: ${nested(20, "*a")}`), ["too-deep"]);
  assert.deepEqual(codesOf("list: &a [*a]"), ["yaml-syntax"]);
});

Deno.test("aliases of a long text count by its length", () => {
  const body = `x-a: &a ${"a".repeat(100_000)}\nlist: [${"*a, ".repeat(100)}]`;
  assert.deepEqual(codesOf(body), ["too-many-values"]);
});
