/** What a datasheet says of an e-paper chip, beyond its instructions. */

import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { time } from "../values/quantities.ts";
import { boolean, integer, oneOf, text } from "../values/scalars.ts";
import { condition } from "./role_schema.ts";

/** What the instructions of e-paper chips do, besides storing their fields. */
export const EPAPER_ACTIONS = [
  "write_new",
  "write_old",
  "activate",
  "power_on",
  "power_off",
  "refresh",
  "auto_refresh",
  "write_waveform",
  "write_temperature",
  "measure",
] as const;

/** The BUSY pin, the times of the glass, and the rules that protect it. */
export const epaperFacts = z.strictObject({
  busy: z.strictObject({
    level: oneOf("high", "low").describe("The pin's level while the chip is busy."),
    in_deep_sleep: boolean.default(false).describe("The pin has that level in deep sleep too."),
    accepts: z.array(text).default([]).describe("The instructions that may be sent meanwhile."),
    only_refresh_blocks: boolean.default(false)
      .describe("What is sent is lost during a refresh, but not while the voltages change."),
    source: citation,
  }).describe("The BUSY pin."),
  times: z.strictObject({
    reset: time.default(0).describe("A software reset."),
    power_on: time.describe("Switching the high voltages on."),
    power_off: time.describe("Switching them off."),
    full_refresh: time.describe("A full refresh."),
    partial_refresh: time.default(0).describe("A partial refresh."),
    source: citation,
  }).describe("How long the chip is busy, on a usual panel at room temperature."),
  resolutions: z.array(z.strictObject({
    when: condition.describe("The state that selects it."),
    width: integer(8, 1024).describe("Columns."),
    height: integer(1, 1024).describe("Rows."),
  })).default([]).describe("The sizes that a field selects."),
  exchanges_planes: z.strictObject({ source: citation }).optional()
    .describe("After a partial refresh, the new and the old picture have changed places."),
  high_voltage: z.strictObject({ source: citation })
    .describe("Where it is stated that the high voltages must not stay on."),
  waveform: z.strictObject({
    settings: z.array(text).default([]).describe(
      "Fields that set its voltages and times. Each must keep its default, or what the glass `needs`.",
    ),
    source: citation,
  }).describe("Where it is stated that the panel holds its waveforms, by temperature."),
  partial_refreshes: z.strictObject({
    most: integer(0, 254).describe("How many may follow a full refresh."),
    source: citation,
  }).optional().describe("For a chip with a partial waveform."),
});

/** The facts of an e-paper chip. */
export type EpaperFacts = z.output<typeof epaperFacts>;
