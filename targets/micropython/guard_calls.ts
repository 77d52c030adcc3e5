/** Makes each public method that works the bus or its buffers refuse to start inside another. */
import { indented } from "./spelling.ts";

/** A method: its head and docstring, its name, and its statements. */
const METHOD = /^( {4}def (\w+)\([^]*?:\n(?: {8}"""[^]*?"""\n)?)((?:\n* {8}.*\n)*)/gm;
const DISPLAY_CLASS = /^class Display\b.*\n(?:\n* .*\n)*/m;

const CLAIM = ["self._claim()"];
/** A method that draws makes its own claim, and begins to send only at its first pixel. */
const DRAWING = /^([^]*?self\._start_drawing\(.*\n)([^]*)/;
const END_DRAWING = "        if self._has_begun:\n            self._end()\n";

/** The private methods whose work another call would spoil. */
const EXCLUSIVE = ["_begin", "_read_page", "_copy_rows", "_safely", "_adopt_defaults"];

/** Wraps those methods of a driver's `Display` in `_claim`. */
export function guardCalls(source: string): string {
  return source.replace(DISPLAY_CLASS, (display) => {
    const bodies = new Map([...display.matchAll(METHOD)].map(([, , name, body]) => [name!, body!]));
    const exclusive = new Set(EXCLUSIVE);
    for (const callee of exclusive) {
      // A method that only calls guarded ones needs no guard, and would refuse itself with one.
      if (!callee.startsWith("_")) continue;
      for (const [name, body] of bodies) if (body.includes(`self.${callee}(`)) exclusive.add(name);
    }
    return display.replace(METHOD, (method, head: string, name: string, body: string) => {
      if (!exclusive.has(name) || name.startsWith("_")) return method;
      const [, checks, rest] = DRAWING.exec(body) ?? [];
      return checks ? head + checks + guarded([], rest + END_DRAWING) : head + guarded(CLAIM, body);
    });
  });
}

function guarded(claim: string[], body: string): string {
  const statements = body.trimEnd().split("\n").map((line) => line.slice(4));
  const lines = [...claim, "try:", ...statements, "finally:", "    self._is_busy = False"];
  return indented(indented(lines)).join("\n") + "\n";
}
