import type { MonochromePlan } from "../../../compiler/plan/monochrome.ts";
import { amount, type Constant, type Constants } from "../constant.ts";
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
    WORD_ROWS: (family) => family.wordRows !== undefined,
    FOLD: (family) => family.wordRows?.foldPage !== undefined,
    COLUMN_WRAP: (family) => family.columnWraps,
  },
  constants: monochromeConstants,
  byteTables: (family) => ({ page_addresses: family.column && family.pageAddresses }),
  sequences: pixelSequences,
  operations: (family) => ({
    apply_column: family.column,
    apply_address: family.wordRows?.address,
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
      ...family.wordRows ? wordConstants(family.wordRows) : [],
      amount("MAX_GAP", family.maxGap, "bytes"),
      ...fontConstants(family),
    ]],
  };
}

function wordConstants({ words, foldPage }: NonNullable<MonochromePlan["wordRows"]>): Constant[] {
  const fold = "from this one on, pages lie to the right of the first ones";
  return [
    amount("ROW_WORDS", words, "of 16 pixels"),
    ...foldPage === undefined ? [] : [amount("FOLD_PAGE", foldPage, fold)],
  ];
}
