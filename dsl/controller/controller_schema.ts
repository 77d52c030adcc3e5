import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { time, voltage } from "../values/quantities.ts";
import { boolean, integer, oneOf, reference, text } from "../values/scalars.ts";
import { specHeader } from "../values/spec_header.ts";
import { steps } from "../values/step_schema.ts";
import { supplyRange } from "../values/supply_schema.ts";
import { busesSchema } from "./buses_schema.ts";
import { checkInstructions } from "./check_instructions.ts";
import { instructionSchema } from "./instruction_schema.ts";

const timing = z.strictObject({
  power_on: time.describe("From a stable supply to the reset pulse or the first instruction."),
  command: time.default(0).describe("An ordinary instruction, at the typical oscillator."),
  data: time.default(0).describe("A write to memory, at the typical oscillator."),
  clear: time.default(0).describe("A slow instruction, at the typical oscillator."),
  source: citation,
});

const reset = z.strictObject({
  low: time.describe("How long the pin is held low."),
  wait: time.describe("From its release to the first instruction."),
  required: boolean.default(false).describe("A module must let the host drive the pin."),
  source: citation,
});

const common = {
  ...specHeader,
  name: text.describe("The part number as it is printed, such as HD44780."),
  aliases: z.array(text).optional()
    .describe("The part numbers of chips that this spec serves too. They are never inherited."),
  datasheet: reference.optional().describe("The chip's datasheet facts, which verification uses."),
  source: citation.describe("Where the instructions and their reset values come from."),
  supply: z.strictObject({
    ...supplyRange,
    default: voltage.optional().describe(
      "For a chip whose modules differ: a supply that all survive. A module that states none gets it.",
    ),
  }).describe("The range of the logic supply."),
  unit: oneOf(8, 16).default(8).describe("The bits in a code or a parameter."),
  parameters_as: oneOf("data", "commands").default("data").describe("How parameters are sent."),
  buses: busesSchema.describe("The buses that the chip has, and their limits."),
  timing: timing.describe("The times that a module has unless it states its own."),
  reset: reset.optional().describe("The reset pin, if the chip has one."),
  instructions: z.record(z.string(), instructionSchema).describe("The instructions, by name."),
  sequences: z.record(z.string(), steps).default({}).describe(
    "Fixed lists of steps, by name. A module may add to them and replace them.",
  ),
  operations: z.record(z.string(), steps).default({}).describe(
    "Steps that take arguments at run time, such as `$start` or `$level[5:4]`. A name that is " +
      "not built in becomes a function of the driver.",
  ),
};

const layout = z.strictObject({
  starts: z.array(integer(0, 0xFF)).min(1).describe("The first address of each line."),
  length: integer(1, 256).describe("The cells in a line."),
  runs_on: boolean.default(false).describe("The counter passes from a line's end to the next."),
});

const size = {
  width: integer(1, 4096).describe("The columns of pixels."),
  height: integer(1, 4096).describe("The rows of pixels."),
};

const character = z.strictObject({
  ...common,
  family: z.literal("character").describe("Text cells, with the HD44780's basic instructions."),
  layouts: z.array(layout).min(1).describe("The text memory, for each number of lines."),
});

const color = z.strictObject({
  ...common,
  family: z.literal("color").describe("RGB565 pixels, written through a window."),
  memory: z.strictObject({
    ...size,
    mirrors: oneOf("addresses", "counter", "scan").describe(
      "What the mirror fields change: the meaning of an address, only the way that the counter " +
        "moves, or the scan, so that they would flip what is on the glass.",
    ),
    scrolls: oneOf("glass", "memory").default("memory").describe("What the scroll goes round."),
    dummy_reads: integer(0, 8).default(0).describe("The invalid reads that come before a pixel."),
    fast_write_alignment: oneOf(1, 2, 4, 8, 16).default(1).describe(
      "The field `fast_write` may be on for windows that start and end on this many columns.",
    ),
  }).describe("The frame memory."),
});

const grey = z.strictObject({
  ...common,
  family: z.literal("grey").describe("Four bits a pixel, written through a window."),
  memory: z.strictObject({
    width: integer(2, 508).describe("The columns of pixels."),
    height: integer(1, 255).describe("The rows of pixels."),
    column_pixels: oneOf(2, 4).describe("The pixels at one column address."),
    reversed_commons: oneOf("driven", "all").default("driven").describe(
      "The common lines whose order `mirror_y` reverses.",
    ),
  }).describe("The frame memory."),
});

const monochrome = z.strictObject({
  ...common,
  family: z.literal("monochrome").describe("One bit a pixel, in pages of 8 rows."),
  memory: z.strictObject({
    ...size,
    word_rows: integer(8, 256).optional().describe(
      "The memory is rows of 16-bit words and not pages, and so many rows are shown. The lower " +
        "half of taller glass lies to the right of the upper.",
    ),
    column_wraps: boolean.default(false).describe("After the last column comes the first."),
    commons: oneOf("rows", "columns").default("rows").describe("What the common lines drive."),
  }).describe("The frame memory."),
});

const epaper = z.strictObject({
  ...common,
  family: z.literal("epaper").describe("Black and white e-paper, in rows of 8 pixels a byte."),
  memory: z.strictObject(size).describe("The frame memory."),
  reset: reset.describe("The reset pin, which alone ends deep sleep."),
  busy: z.strictObject({
    level: oneOf("high", "low").describe("The pin's level while the chip is busy."),
    timeout: time.describe("How long a driver waits for it, from 10 s to 10 minutes."),
    source: citation,
  }).describe("The BUSY pin."),
  partial_refreshes: integer(0, 254).default(0)
    .describe("How many partial refreshes may follow a full one."),
});

/** A controller spec: what belongs to the chip, whichever glass it drives. */
export const controllerSchema = z.discriminatedUnion("family", [
  character,
  color,
  epaper,
  grey,
  monochrome,
])
  .transform((controller, context) => {
    checkInstructions(controller.instructions, controller.unit, context);
    return controller;
  });

/** A checked controller spec. */
export type Controller = z.output<typeof controllerSchema>;
