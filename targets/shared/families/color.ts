import type { ColorPlan } from "../../../compiler/plan/color.ts";
import { ASSET_FLAGS } from "../assets.ts";
import { amount, code, type Constants } from "../constant.ts";
import type { FamilyNames } from "../names.ts";
import { fontConstants, glassConstants, pixelSequences } from "./common.ts";

/** RGB565 pixels. */
export const colorNames: FamilyNames<ColorPlan> = {
  flags: {
    COLOR: () => true,
    ...ASSET_FLAGS,
    INVERSION: (family) => family.inversion !== undefined,
    MAPPING: needsMapping,
    THREE_BYTES: (family) => family.pixelBits === 18,
    TURNED_PIXELS: (family) => family.turnsPixels,
    WRITE_COMMAND: (family) => family.writeMemory !== undefined,
    OFFSETS: hasOffsets,
    ORIGIN: (family) => family.origin !== undefined,
    FAST_WRITE: (family) => family.fastWrite !== undefined,
    SCROLL: (family) => family.scroll !== undefined,
    SLEEP: (family) => family.sleep !== undefined,
    STANDBY: (family) => family.standby !== undefined,
    UNLIT_STEPS: (family) => family.unlit.length > 0,
    OFF_FROM_SLEEP: (family) => family.sleep?.powerOff !== undefined,
    OFF_FROM_STANDBY: (family) => family.standby?.powerOff !== undefined,
    POWER_OFF: (family) => family.powerOff !== undefined,
  },
  constants: colorConstants,
  sequences: (family) => ({
    ...pixelSequences(family),
    sleep_steps: family.sleep?.enter,
    leave_sleep_steps: family.sleep?.leave,
    standby_steps: family.standby?.enter,
    leave_standby_steps: family.standby?.leave,
    power_off_steps: family.powerOff,
    off_from_sleep_steps: family.sleep?.powerOff,
    off_from_standby_steps: family.standby?.powerOff,
  }),
  operations: (family) => ({
    apply_mode: family.orient,
    apply_columns: family.columns,
    apply_rows: family.rows,
    apply_origin: family.origin,
    apply_scroll: family.scroll?.operation,
  }),
};

/** True where the driver turns coordinates itself, as the controller's addresses do not turn. */
export function needsMapping({ rotations }: ColorPlan): boolean {
  return rotations.some((turn) => turn.swap || turn.columnStep < 0 || turn.rowStep < 0);
}

/** True where the picture does not start at address 0 in every rotation. */
export function hasOffsets({ rotations }: ColorPlan): boolean {
  return rotations.some((turn) => turn.columnOrigin !== 0 || turn.rowOrigin !== 0);
}

function colorConstants(family: ColorPlan): Constants {
  const { scroll, fastWrite, afterInit, spanCodes, rotations, writeMemory } = family;
  return {
    exported: [[
      ...glassConstants(family),
      ...scroll ? [amount("SCROLL_LINES", scroll.lines)] : [],
    ]],
    internal: [
      [
        ...spanCodes
          ? [code("SET_COLUMNS", spanCodes.columns), code("SET_ROWS", spanCodes.rows)]
          : [],
        ...writeMemory === undefined ? [] : [code("WRITE_MEMORY", writeMemory)],
        code("TRANSPOSE", family.transpose, "in a mode: windows fill column by column"),
        amount("CLEAR_COUNT", family.clearCount, "pixels"),
        ...scroll ? [amount("SCROLL_BASE", scroll.base)] : [],
        ...fastWrite
          ? [
            code("FAST_MODE", fastWrite.modeBits),
            amount("FAST_ALIGNMENT", fastWrite.alignment),
            amount("FIRST_COLUMN", rotations[0].columnOrigin, "of rotation 0"),
            amount("COLUMN_STEP", rotations[0].columnStep),
          ]
          : [],
        ...fontConstants(family),
      ],
      [
        amount("INITIAL_COLUMN_START", afterInit.columns[0], "the window after init"),
        amount("INITIAL_COLUMN_END", afterInit.columns[1]),
        amount("INITIAL_ROW_START", afterInit.rows[0]),
        amount("INITIAL_ROW_END", afterInit.rows[1]),
      ],
    ],
  };
}
