/** The limits of each bus, one row for each column of the datasheet's timing tables. */
import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { frequency, time, voltage } from "../values/quantities.ts";
import { boolean, integer, oneOf } from "../values/scalars.ts";
import { condition } from "./role_schema.ts";

/** The key by which one row of a table is chosen. */
export const fromSupply = voltage.default(0).describe(
  "The lowest supply that the row holds for. The highest row that the supply reaches is taken.",
);

const row = {
  from: fromSupply,
  requires: condition.optional().describe("Values that fields must keep on this bus."),
  source: citation,
};

const strobe = {
  cycle: time.describe("The least time from one strobe to the next."),
  address_setup: time.describe("The least time from a change of RS or R/W to the strobe."),
  address_hold: time.describe("The least time that RS and R/W stay after the strobe."),
  data_setup: time.describe("The least time that data stands before it is latched."),
  data_hold: time.describe("The least time that data stays after it is latched."),
};

const clock = frequency.describe("The fastest clock.");

const spiRow = z.strictObject({
  ...row,
  clock,
  modes: z.array(oneOf(0, 1, 2, 3)).min(1).describe("The SPI modes that it takes."),
});

const syncByte = boolean.optional().describe(
  "Five 1s, R/W, RS and a 0 lead bytes that come in two halves. The RS line is a select, active high.",
);

/** The buses that a chip or module offers. */
export const busFacts = z.strictObject({
  parallel: z.array(z.strictObject({
    ...row,
    ...strobe,
    pulse: time.describe("The least time that E is high."),
    read_delay: time.describe("The longest time from the rise of E to valid data."),
    sync_zeros: integer(1, 16).optional()
      .describe("After so many pulses of 0 in 4-bit mode, the next pulse is a low nibble."),
  })).min(1).optional().describe("RS, R/W, E and 4 or 8 data lines, also behind a backpack."),
  i2c: z.array(z.strictObject({
    ...row,
    clock,
    addresses: z.array(integer(0, 0x7F)).min(1).describe("The 7-bit addresses that it can have."),
  })).min(1).optional().describe("I2C with a control byte: Co in bit 7, RS in bit 6."),
  spi: z.array(spiRow.extend({ sync_byte: syncByte })).min(1).optional().describe(
    "Four-wire SPI, most significant bit first.",
  ),
  spi3: z.array(spiRow).min(1).optional().describe(
    "Three-wire SPI: words of 9 bits, RS first. The rise of CS drops a part of one.",
  ),
  i8080: z.array(z.strictObject({
    ...row,
    ...strobe,
    when: condition.optional().describe("The write mode that the row holds for."),
    low: time.describe("The least time that /WR is low."),
    high: time.describe("The least time that /WR is high."),
    read: z.strictObject({
      cycle: time.describe("From one read to the next."),
      low: time.describe("RD low."),
      high: time.describe("RD high."),
      delay: time.describe("The longest time from the fall of RD to valid data."),
      address_setup: time.describe("From a change of RS to the fall of RD."),
    }).optional().describe("The times of a read, if the chip can be read."),
  })).min(1).optional().describe("An 8080-style bus, latched as /WR rises."),
});

/** The limits of every bus. */
export type BusFacts = z.output<typeof busFacts>;
