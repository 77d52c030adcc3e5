import type { EpaperPlan } from "../../../compiler/plan/epaper.ts";
import { ASSET_FLAGS } from "../assets.ts";
import { amount, type Constants } from "../constant.ts";
import type { FamilyNames } from "../names.ts";
import { fontConstants, glassConstants } from "./common.ts";

/** Black and white e-paper. */
export const epaperNames: FamilyNames<EpaperPlan> = {
  flags: {
    EPAPER: () => true,
    ...ASSET_FLAGS,
    PARTIAL: (family) => family.partial !== undefined,
    BANDS: (family) => family.bandRows !== undefined,
  },
  constants: epaperConstants,
  sequences: (family) => ({
    init_steps: family.init,
    write_new_steps: family.writeNew,
    write_old_steps: family.writeOld,
    full_refresh_steps: family.fullRefresh,
    partial_refresh_steps: family.partial?.refresh,
    sleep_steps: family.sleep,
    abort_steps: family.abort,
  }),
  operations: () => ({}),
};

function epaperConstants(family: EpaperPlan): Constants {
  const { rowBytes, bandRows, partial, busy } = family;
  return {
    exported: [[
      ...glassConstants(family),
      amount("ROW_BYTES", rowBytes),
      ...bandRows === undefined ? [] : [amount("BAND_ROWS", bandRows, "only C draws in bands")],
      amount("PARTIALS_MAX", partial?.most ?? 0, "between two full refreshes"),
      amount("BUSY_LEVEL", busy.level, "while the controller is busy"),
    ]],
    internal: [[
      amount("BUSY_POLL_US", busy.pollUs),
      amount("BUSY_POLLS", busy.polls, "until a timeout"),
      ...fontConstants(family),
    ]],
  };
}
