/** A datasheet file: raw wire values as the vendor prints them, each with its source. */
import { z } from "zod";
import { FAMILY_NAMES } from "../families.ts";
import { citation } from "../values/citation_schema.ts";
import { frequency, time } from "../values/quantities.ts";
import { boolean, id, integer, oneOf, text } from "../values/scalars.ts";
import { specHeader } from "../values/spec_header.ts";
import { supplyRange } from "../values/supply_schema.ts";
import { bitPattern } from "./bit_pattern.ts";
import { busFacts, fromSupply } from "./bus_facts_schema.ts";
import { EPAPER_ACTIONS, epaperFacts } from "./epaper_schema.ts";
import { flow } from "./flow_schema.ts";
import { interlock, limit, panelSupply } from "./limit_schema.ts";
import { condition, numberRoles, REVERSIBLE, stateRoles } from "./role_schema.ts";
import { levelRow, wiringNote } from "./wiring_schema.ts";

const size = integer(1, 1024);
const values = z.record(z.string(), integer(0, 0xFFFF));
const parametersAs = oneOf("data", "commands");

const instruction = z.strictObject({
  code: bitPattern.describe("The code or register number, with the fields that it carries."),
  when: condition.optional().describe("The table that it belongs to, such as { IS: 1 }."),
  meant_for: condition.optional()
    .describe("The only state in which the datasheet allows it, though real chips always obey."),
  parameters: z.union([integer(0, 256), z.array(bitPattern)]).default([])
    .describe("A pattern for each parameter, or their number where their bits do not matter."),
  fewest_parameters: integer(0, 256).optional().describe("How many are enough, if not all."),
  parameters_as: parametersAs.optional().describe("Overrides the chip's `parameters_as`."),
  sets: values.default({}).describe("Fields that the bare code sets, such as { DISPLAY: 1 }."),
  does: oneOf(
    "reset",
    "clear",
    "home",
    "shift",
    "ddram_address",
    "cgram_address",
    "icon_address",
    "address",
    "column_window",
    "row_window",
    "write_memory",
    "write_from_start",
    ...EPAPER_ACTIONS,
    "draw_box",
  ).optional().describe("What it does besides storing its fields."),
  keeps: z.array(text).default([]).describe("Fields that a `reset` instruction leaves alone."),
  source: citation.optional(),
});

const glass = z.strictObject({
  width: size.optional().describe("Columns of cells or pixels."),
  height: size.optional().describe("Rows of cells or pixels."),
  column_offset: integer(0, 1024).optional().describe("The address of the upright left edge."),
  first_common: integer(0, 1024).optional().describe("The first common line that it is on."),
  row_offset: integer(0, 1024).optional().describe("The address of the upright top edge."),
  mirror_x: boolean.optional().describe("An upright picture needs mirrored columns."),
  mirror_y: boolean.optional().describe("An upright picture needs mirrored rows."),
  inverted: boolean.optional().describe("True colours need the chip's inversion."),
  color_order: oneOf("rgb", "bgr").optional().describe("Whether red and blue are exchanged."),
  memory: z.strictObject({
    width: size.describe("Columns."),
    height: size.describe("Rows."),
  }).optional().describe("The memory that the chip is strapped for, if not all."),
  needs: condition.optional().describe("Values that fields must hold for this glass."),
  source: citation,
});

/** What a module's datasheet may state as well as a chip's. */
const shared = {
  name: text.describe("The part number, as printed."),
  documents: z.array(z.strictObject({
    title: text.describe("Its publisher and title."),
    version: text.describe("Its version or date, as printed."),
    published: text.describe("Where the copy that was read can be found."),
  })).default([]).describe("The documents that the facts were read from."),
  supply: z.strictObject({
    ...supplyRange,
    source: citation,
  }).optional().describe("The logic supply."),
  levels: z.array(levelRow).min(1).optional().describe("The logic levels of the pins."),
  wiring_notes: z.record(z.string(), wiringNote).default({})
    .describe("Notes for the wiring table. A module's replaces its chip's of the same name."),
  power_on: z.array(z.strictObject({
    from: fromSupply,
    wait: time.describe("The least time."),
    source: citation,
  })).optional().describe("The wait from power to the first instruction."),
  reset: z.strictObject({
    pulse: time.describe("The least time that the pin is low."),
    required: boolean.default(false).describe("There must be a pulse after power-on."),
    within: time.optional().describe("The latest time after power-on at which it may begin."),
    source: citation,
  }).optional().describe("The reset pin. The wait after it is one of `gaps`."),
  execution: z.strictObject({
    command: time.describe("An ordinary instruction."),
    data: time.describe("A memory access."),
    clear: time.describe("Clear and home."),
    home: time.optional().describe("Home, where it differs from clear."),
    in_practice: z.strictObject({
      wait: time.describe("The least time that drivers which are known to work leave."),
      source: citation,
    }).optional().describe("Real chips take a write this soon after anything but a clear."),
    source: citation,
  }).optional().describe("How long the chip is busy, at the typical oscillator frequency."),
  oscillator: z.strictObject({
    min: frequency.describe("The slowest."),
    typical: frequency.describe("The one that execution times are given for."),
    max: frequency.describe("The fastest."),
    source: citation,
  }).optional().describe("The spread of the oscillator, which scales execution times."),
  buses: busFacts.default({}).describe("The buses, with their limits."),
  gaps: z.array(z.strictObject({
    after: text.describe("An instruction's name, or `reset` for the pin and for power-on."),
    when: condition.optional().describe("Only if this was true as the first one came."),
    before: text.optional().describe("An instruction's name. Default: any."),
    wait: time.describe("The least time between them."),
    source: citation,
  })).default([]).describe("Minimum times between instructions."),
  flows: z.array(flow).default([]).describe("Prescribed orders. All that apply must hold."),
  drive: z.array(z.strictObject({
    from: fromSupply,
    needs: condition.optional().describe("Values that fields must hold."),
    forbids: condition.optional().describe("Values that none of these fields may hold."),
    panel_supply: panelSupply,
    protects: boolean.default(false).describe("No waiver can lift it."),
    source: citation,
  })).optional().describe("What init must leave, for the glass to get its voltage."),
  limits: z.array(limit).default([]).describe("Values and instructions that would harm the part."),
  interlocks: z.array(interlock).default([]).describe("States that are safe only after others."),
  free: z.array(text).default([])
    .describe("Fields that are left to the module spec: neither flows nor defaults bind them."),
  errata: z.array(z.strictObject({
    problem: text.describe("What the datasheet prints."),
    reading: text.describe("What this file takes it to mean, and why."),
    source: citation,
  })).default([]).describe("Misprints and gaps in the datasheet."),
};

const chip = z.strictObject({
  ...specHeader,
  kind: z.literal("chip").describe("The file describes a controller chip."),
  ...shared,
  family: oneOf(...FAMILY_NAMES).describe("The machine that simulates it."),
  memory: z.strictObject({
    width: size.describe("Columns of pixels, or cells in all."),
    height: size.default(1).describe("Rows of pixels."),
    cleared_by_reset: boolean.default(false).describe("Reset fills DDRAM with spaces."),
    column_end: oneOf("wrap", "stop").default("wrap")
      .describe("What the column counter does at the end of a page, in page addressing."),
    aliases: z.array(z.strictObject({
      from: integer(0, 0x7F).describe("The first of these addresses."),
      to: integer(0, 0x7F).describe("The last."),
      reach: integer(0, 0x7F).describe("The address that a write to any of them goes to."),
      source: citation,
    })).default([]).describe("DDRAM addresses between the lines at which real chips lose nothing."),
    commons: oneOf("rows", "columns").default("rows")
      .describe("Monochrome chips: what the common lines drive."),
    straps: z.array(z.strictObject({
      width: size.describe("Columns."),
      height: size.describe("Rows."),
      source: citation,
    })).default([]).describe("The smaller sizes that the chip's pins can select."),
    reversed_commons: oneOf("driven", "all").default("driven")
      .describe("The common lines whose order `flip_y` reverses, on a monochrome or grey chip."),
    column_pixels: oneOf(2, 4).default(2).describe("Grey chips: the pixels at one column address."),
    word_rows: size.optional().describe(
      "Monochrome chips whose memory is rows of 16-bit words: how many rows are shown.",
    ),
    line_group: size.default(1).describe("How many lines one step of `last_line` stands for."),
    source: citation,
  }).describe("The display memory."),
  largest_glass: z.strictObject({
    width: size.describe("Columns of cells."),
    height: size.describe("Rows of cells."),
    source: citation,
  }).optional().describe("The most that a character chip drives, where its memory holds more."),
  parameters_as: parametersAs.default("data").describe("The level of RS for parameters."),
  source: citation.describe("The source of the instruction table."),
  instructions: z.record(z.string(), instruction)
    .describe("Every instruction, by its printed name. The first that fits a code is taken."),
  defaults: z.array(z.strictObject({
    values: values.describe("Each field's value."),
    source: citation,
  })).default([]).describe("What fields hold after reset. Any other is undefined."),
  roles: stateRoles.extend(numberRoles.shape).describe("What the fields mean."),
  reverses: stateRoles.pick(REVERSIBLE).default({})
    .describe("For a role, the state in which it means the opposite, as with an XOR bit."),
  effects: z.array(text).default([])
    .describe("Fields of `working` whose other values change the picture, and do not blank it."),
  wiring: z.array(text).default([])
    .describe("Fields that say how the glass is bonded, which only a module can know."),
  roms: z.record(z.string(), condition).default({})
    .describe("For a chip with several ROMs: the state that selects each, by the id of its spec."),
  follows_geometry: z.array(text).default([])
    .describe("Fields that are free unless the glass has the size in the module's datasheet."),
  glasses: z.array(glass.pick({ width: true, height: true, needs: true, source: true })).default([])
    .describe("What glass of each size needs. The first whose `width` and `height` fit is taken."),
  sleep: z.strictObject({
    accepts: z.array(text).describe("The instructions that may be sent."),
    source: citation,
  }).optional().describe("For a chip that wants a quiet bus in sleep and standby."),
  epaper: epaperFacts.optional().describe("E-paper chips must have it."),
  memory_read: z.strictObject({
    dummies: integer(0, 8).describe("The invalid reads between an instruction and a pixel."),
    source: citation,
  }).optional().describe(
    "Colour chips: how pixels are read, after the instruction that writes them.",
  ),
  fast_write: z.strictObject({
    group: integer(2, 64).describe("Windows must begin and end on multiples of this."),
    source: citation,
  }).optional().describe("The limits of the `fast_write` role."),
});

const module = z.strictObject({
  ...specHeader,
  kind: z.literal("module").describe("The file describes a module, and adds to its chip's file."),
  chip: id.describe("The id of the chip's datasheet file."),
  ...shared,
  glass: glass.optional().describe("The glass. What is left out follows the module spec."),
});

/** A chip's or a module's datasheet file. */
export const datasheetSchema = z.discriminatedUnion("kind", [chip, module]);

/** What a chip's datasheet states. */
export type ChipDatasheet = z.output<typeof chip>;

/** What a module's datasheet states. */
export type ModuleDatasheet = z.output<typeof module>;

/** One row of an instruction table. */
export type InstructionFacts = z.output<typeof instruction>;

/** How a glass is mounted. */
export type GlassFacts = z.output<typeof glass>;
