import type { MonochromePlan } from "../../../compiler/plan/monochrome.ts";
import { amount, type Constants } from "../constant.ts";
import type { FamilyNames } from "../names.ts";
import {
  BUFFERED_FLAGS,
  contrastLimit,
  fontConstants,
  glassConstants,
  pixelSequences,
} from "./common.ts";

/** One bit a pixel, in pages. */
export const monochromeNames: FamilyNames<MonochromePlan> = {
  flags: {
    MONOCHROME: () => true,
    ...BUFFERED_FLAGS,
    UNBUFFERED: (family) => family.unbuffered !== undefined,
    COLUMN_WRAP: (family) => family.columnWraps,
  },
  constants: monochromeConstants,
  byteTables: (family) => ({ page_addresses: family.pageAddresses }),
  sequences: pixelSequences,
  operations: (family) => ({
    apply_column: family.column,
    apply_contrast: family.contrast?.operation,
  }),
};

function monochromeConstants(family: MonochromePlan): Constants {
  return {
    exported: [
      [...glassConstants(family), amount("PAGES", family.pages), ...contrastLimit(family.contrast)],
    ],
    internal: [[
      amount("COLUMN_OFFSET", family.columnOffset),
      ...family.unbuffered
        ? [amount("RUN_BYTES", family.unbuffered.runBytes, "the most that go out together")]
        : [],
      amount("MAX_GAP", family.maxGap, "bytes"),
      ...fontConstants(family),
    ]],
  };
}
