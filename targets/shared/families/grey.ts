import type { GreyPlan } from "../../../compiler/plan/grey.ts";
import { amount, code, type Constants } from "../constant.ts";
import type { FamilyNames } from "../names.ts";
import {
  BUFFERED_FLAGS,
  contrastLimit,
  fontConstants,
  glassConstants,
  pixelSequences,
} from "./common.ts";

/** Four bits a pixel, in rows. */
export const greyNames: FamilyNames<GreyPlan> = {
  flags: {
    GREY: () => true,
    ...BUFFERED_FLAGS,
    WRITE_COMMAND: (family) => family.writeMemory !== undefined,
    WIDE_COLUMNS: (family) => family.columnBytes > 1,
  },
  constants: greyConstants,
  sequences: pixelSequences,
  operations: (family) => ({
    apply_columns: family.columns,
    apply_rows: family.rows,
    apply_contrast: family.contrast?.operation,
  }),
};

function greyConstants(family: GreyPlan): Constants {
  const { writeMemory } = family;
  return {
    exported: [[
      ...glassConstants(family),
      amount("ROW_BYTES", family.width / 2, "of the frame buffer"),
      amount("WHITE", 15, "the brightest level"),
      ...contrastLimit(family.contrast),
    ]],
    internal: [[
      amount("FIRST_COLUMN", family.firstColumn, "the address of the glass's left edge"),
      amount("FIRST_ROW", family.firstRow),
      amount("COLUMN_BYTES", family.columnBytes, "at one address"),
      ...writeMemory === undefined ? [] : [code("WRITE_MEMORY", writeMemory)],
      amount("MAX_GAP", family.maxGap, "bytes"),
      ...fontConstants(family),
    ]],
  };
}
