import type { CharacterPlan, Charset } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex } from "../../dsl/figures.ts";
import { lettersOf } from "../shared/families/character.ts";
import { hasOffsets, needsMapping } from "../shared/families/color.ts";
import { alignColumns } from "../shared/layout.ts";
import { assetTables } from "./asset_tables.ts";
import { codeLookup } from "./code_lookup.ts";

/** The generated parts that a family's fixed code inserts, by name. */
export function familyTables(plan: Plan): Record<string, string> {
  const { family } = plan;
  return {
    ...family.kind === "character" && {
      ...codeLookup(plan),
      row_addresses: rowAddresses(family),
      counter_jumps: counterJumps(family),
      own_codes: ownCodes(family.charset),
      ...letterTables(family),
    },
    ..."packed" in family && assetTables(plan, family),
    ..."rotations" in family && { rotations: rotations(family) },
  };
}

/** A chain of conditions, which on a small CPU is quicker and smaller than a table. */
function rowAddresses({ rowAddresses }: CharacterPlan): string {
  const choice = rowAddresses.map((address) => hex(address))
    .reduceRight((others, address, row) => `row == ${row} ? ${address} : ${others}`);
  return `${rowAddresses.length > 1 ? "" : "(void)row;\n"}const uint8_t start = ${choice};`;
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
  const tests = [`>= ${hex(first)}`, `<= ${hex(last)}`, ...holes.map((hole) => `!= ${hex(hole)}`)];
  return `#define IS_OWN_CODE(byte) (${tests.map((test) => `(byte) ${test}`).join(" && ")})`;
}

function letterTables(family: CharacterPlan): Record<string, string> {
  const rows = lettersOf(family).map(({ label, rows, base }) => [
    `{{${rows.map((dots) => hex(dots)).join(", ")}}, ${hex(base)}},`,
    `/* ${label} */`,
  ]);
  const credit = `/* The dots are ${family.charset?.credit}. */`;
  return { letter_credit: credit, letters: alignColumns(rows).join("\n") };
}

function rotations(family: ColorPlan): string {
  const [maps, shifts] = [needsMapping(family), hasOffsets(family)];
  if (!maps && !shifts) return `${family.rotations.map(({ mode }) => hex(mode)).join(", ")},`;
  return family.rotations.map((turn) => {
    const mapping = maps ? `, {${turn.columnStep}, ${turn.rowStep}}, ${turn.swap}` : "";
    return `{${hex(turn.mode)}, {${turn.columnOrigin}, ${turn.rowOrigin}}${mapping}},`;
  }).join("\n");
}
