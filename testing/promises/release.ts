/** The files that were kept of a release, under `testdata/released/`. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hex } from "../../dsl/figures.ts";
import type { Glass } from "../../simulator/glass.ts";
import { readTree } from "../host/read_tree.ts";
import { ROOT } from "../host/root.ts";

/** The folder of the first release. */
export const RELEASE: string = join(ROOT, "testdata/released/c071a84");

/** The text of one of its files. */
export function released(path: string): string {
  return readFileSync(join(RELEASE, path), "utf8");
}

/** Its spec files below `folder`, by the paths at which they hide the catalog's. */
export function releasedSpecs(folder: string): Record<string, string> {
  const entries = Object.entries(readTree(join(RELEASE, folder)));
  return Object.fromEntries(entries.map(([path, text]) => [`${folder}/${path}`, text]));
}

/** A lit glass as text. Each row is runs of `count*value`, and equal rows stand once. */
export function pictureText(glass: Glass): string {
  assert.ok(glass.on, glass.problems.join("; "));
  const { width, height } = glass;
  const values = glass.kind === "character" ? glass.cells.flat() : Array.from(glass.pixels);
  const rows = Array.from({ length: height }, (_, y) => {
    return runsOf(values.slice(y * width, (y + 1) * width).map(hex), "*").join(" ");
  });
  const lines = runsOf(rows, " rows: ");
  if (glass.kind === "character" && values.includes(1)) {
    lines.push(
      `glyph 1: ${glass.glyphs[0]?.[1]?.slice(0, 8)}`,
      `cursor: ${JSON.stringify(glass.cursors)}`,
    );
  }
  return `${lines.join("\n")}\n`;
}

function runsOf(items: string[], times: string): string[] {
  const starts = [...items.keys()].filter((at) => items[at] !== items[at - 1]);
  return starts.map((at, run) => `${(starts[run + 1] ?? items.length) - at}${times}${items[at]}`);
}
