import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { frequency, time, voltage } from "../values/quantities.ts";
import { boolean, integer, oneOf } from "../values/scalars.ts";

/** Limits that depend on the supply. The row with the highest `from` that it reaches applies. */
function bySupply<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodArray<z.ZodObject<Shape & { from: typeof from }, z.core.$strict>> {
  return z.array(z.strictObject({ ...shape, from })).min(1)
    .describe("The bus's limits, in one row for each range of the supply.");
}

const from = voltage.default(0).describe("The lowest supply for which this row holds.");
const maxClock = frequency.describe("The fastest clock.");

const parallel = z.strictObject({
  limits: bySupply({
    setup: time.describe("From a change of RS or R/W to the rise of E."),
    pulse: time.describe("E high: the longest of pulse width, data setup and read delay."),
    hold: time.describe("From the fall of E to a change of any other line."),
    cycle: time.describe("From one rise of E to the next."),
  }),
  busy_flag: integer(0, 7).optional().describe("The status bit that is set while it is busy."),
  sync: z.strictObject({
    wide: integer(0, 0xFF).describe("The instruction that selects the 8-bit interface."),
    narrow: integer(0, 0xFF).describe("The instruction that selects the 4-bit interface."),
    zeros: integer(1, 16).optional().describe(
      "So many pulses of 0 make the next one a low nibble. They replace the three wide ones.",
    ),
    first_wait: time.default(0).describe("The least time after the first of the three wide ones."),
    second_wait: time.default(0).describe("The least time after the second."),
    source: citation,
  }).describe("How to bring the interface into step from any state."),
});

const i2c = z.strictObject({
  addresses: z.array(integer(0, 0x7F)).min(1).describe("The 7-bit addresses that it can have."),
  limits: bySupply({ max_clock: maxClock }),
});

const spi = z.strictObject({
  modes: z.array(oneOf(0, 1, 2, 3)).min(1).describe("The modes that work, the usual one first."),
  mode_without_cs: oneOf(0, 1, 2, 3).optional().describe(
    "The mode that boards need whose CS is tied low, if the others fail there.",
  ),
  sync_byte: boolean.optional().describe(
    "Each byte goes out as a sync byte with RS in it, and two half bytes. The chip's select is " +
      "active high, and takes the host's RS line.",
  ),
  pixel_bits: oneOf(16, 18).optional()
    .describe("Colour: 18 if the chip takes no RGB565 on this bus. By default 16."),
  limits: bySupply({ max_clock: maxClock }),
});

const strobe = {
  cycle: time.describe("From one write to the next."),
  low: time.describe("WR low."),
  high: time.describe("WR high."),
};

const i8080 = z.strictObject({
  limits: bySupply({
    ...strobe,
    address_setup: time.describe("From a change of RS to the fall of WR."),
    address_hold: time.describe("From the rise of WR to a change of RS."),
    data_setup: time.describe("From valid data to the rise of WR."),
    data_hold: time.describe("From the rise of WR to a change of data."),
    read: z.strictObject({
      cycle: time.describe("From one read to the next."),
      low: time.describe("RD low."),
      high: time.describe("RD high."),
      delay: time.describe("The longest time from the fall of RD to valid data."),
      address_setup: time.describe("From a change of RS to the fall of RD."),
    }).optional().describe("The times of a read, if the chip can be read."),
    fast_write: z.strictObject(strobe).optional().describe(
      "The times while the field `fast_write` is on.",
    ),
  }),
});

/** The buses that a controller has. */
export const busesSchema = z.strictObject({
  parallel: parallel.optional().describe("RS, E and 4 or 8 data lines. It serves backpacks too."),
  i2c: i2c.optional().describe("I2C with a control byte: bit 7 continues, bit 6 marks data."),
  spi: spi.optional().describe("Four-wire SPI, most significant bit first."),
  spi3: spi.omit({ mode_without_cs: true, sync_byte: true }).optional()
    .describe("Three-wire SPI: words of 9 bits, of which the first is RS."),
  i8080: i8080.optional().describe("An 8080-style bus, as wide as the controller's unit."),
});
