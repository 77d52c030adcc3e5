import type { Plan } from "../../../compiler/plan/plan.ts";
import { flagsOf } from "../../shared/flags.ts";

/** Only a 16-bit bus takes the lines of SPI. */
const DATA_LINES = [5, 6, 12, 13, 16, 19, 20, 21, 4, 7, 8, 9, 10, 11, 17, 18];

/**
 * For first programs on Linux: each pin that needs a GPIO line, with one of a Raspberry Pi's.
 * E-paper gets the lines of Waveshare's HATs.
 */
export function exampleLines(plan: Plan): [pin: string, line: number | number[]][] {
  const { bus } = plan;
  const flags = flagsOf(plan);
  return Object.entries({
    ...flags.RS_PIN && { rs: 25 },
    ...flags.PARALLEL && { e: 24, ...flags.TWO_CHIPS && { e2: 22 }, ...flags.READS && { rw: 23 } },
    ...flags.I8080 && { wr: 24, ...flags.WORD_READS && { rd: 23 } },
    ..."width" in bus && { data: DATA_LINES.slice(0, bus.width) },
    ...flags.RESET && { reset: flags.EPAPER ? 17 : 27 },
    ...flags.EPAPER && { busy: 24 },
    ...flags.BACKLIGHT_PIN && { backlight: 26 },
  });
}
