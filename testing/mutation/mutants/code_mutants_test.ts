import assert from "node:assert/strict";
import type { Target } from "../../../targets/target.ts";
import { codeMutants } from "./code_mutants.ts";

/** The mutated lines, in a list for each kind of change. */
function linesOf(target: Target, path: string, ...source: string[]): string[][] {
  return codeMutants("m", target, [{ path, content: source.join("\n") }])
    .map((group) => group.map(({ text }) => text.trim()));
}

Deno.test("C gets each kind of change, but not in comments or in the part for AVR", () => {
  const source = [
    "#ifdef __AVR__",
    "#define SIZE 2",
    "#endif",
    "static void wait(void)",
    "{",
    "    if (a < b) { /* 5 + 5 */",
    "        send(WAIT_US(1));",
    "    }",
    "}",
  ];
  assert.deepEqual(linesOf("c", "lcd.c", ...source), [
    ["send(WAIT_US(0));", "send(WAIT_US(3));"],
    ["send(WAIT_US(0));"],
    [";"],
    ["if (!(a < b)) { /* 5 + 5 */"],
    ["if (a <= b) { /* 5 + 5 */"],
  ]);
});

Deno.test("Python gets its own spellings, and its docstrings are left alone", () => {
  const source = ["def f(a):", '    """Add 1 + 1."""', "    if a and b:", "        g(a)"];
  assert.deepEqual(linesOf("micropython", "lcd.py", ...source), [
    [],
    [],
    ["pass"],
    ["if not (a and b):"],
    ["if a or b:"],
  ]);
});
