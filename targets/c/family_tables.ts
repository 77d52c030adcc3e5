import type { CharacterPlan, Charset, ColorPlan, Font } from "../../compiler/family_plan.ts";
import type { Plan } from "../../compiler/plan.ts";
import { needsMapping } from "../shared/flags.ts";
import { hex } from "../shared/hex.ts";
import { alignColumns, fillLines } from "../shared/layout.ts";
import { codeRangesOf } from "../shared/routines.ts";

/** The generated parts that a family's fixed code inserts, by name. */
export function familyTables(plan: Plan): Record<string, string> {
  const { family } = plan;
  const entries = codeRangesOf(plan).map(({ first, last, code }) =>
    `{${hex(first, 4)}, ${last - first}, ${family.kind === "character" ? hex(code) : code}},`
  );
  const ranges = fillLines(entries, 92).join("\n");
  switch (family.kind) {
    case "character":
      return { ranges, counter_jumps: counterJumps(family), own_codes: ownCodes(family.charset) };
    case "color":
      return { ranges, ...fontTables(family.font), rotations: rotations(family) };
    case "monochrome":
      return { ranges, ...fontTables(family.font) };
  }
}

function counterJumps({ counterJumps }: CharacterPlan): string {
  return counterJumps.map(({ from, to }) =>
    `if (counter == ${hex(from)}) {\n    return ${hex(to)};\n}`
  )
    .join("\n");
}

function ownCodes(charset: Charset | undefined): string {
  if (!charset) return "";
  const { first, last, holes } = charset.direct;
  const tests = [`byte >= ${hex(first)}`, `byte <= ${hex(last)}`];
  return `return ${[...tests, ...holes.map((hole) => `byte != ${hex(hole)}`)].join(" && ")};`;
}

function rotations(family: ColorPlan): string {
  return family.rotations.map((turn) => {
    const fields = [hex(turn.mode), turn.columnOrigin, turn.rowOrigin];
    const mapping = needsMapping(family) ? [turn.columnStep, turn.rowStep, turn.swap] : [];
    return `{${[...fields, ...mapping].join(", ")}},`;
  }).join("\n");
}

function fontTables(font: Font): Record<string, string> {
  const rows = font.glyphs.map(({ label, width, bitmap }) => [
    `{${width}, {${bitmap.map((byte) => hex(byte)).join(", ")}}},`,
    `/* ${label} */`,
  ]);
  const credit = fillLines(["/*", ...font.credit.split(" "), "*/"], 96).join("\n * ");
  return { font_credit: credit, glyphs: alignColumns(rows).join("\n") };
}
