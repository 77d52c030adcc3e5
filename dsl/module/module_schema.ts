import { z } from "zod";
import { busSchema } from "../buses/bus_schema.ts";
import { citation } from "../values/citation_schema.ts";
import { percent, time, voltage } from "../values/quantities.ts";
import { character, oneOf, reference, text } from "../values/scalars.ts";
import { specHeader } from "../values/spec_header.ts";
import { steps } from "../values/step_schema.ts";
import { waiversSchema } from "../values/waivers_schema.ts";
import { amendSchema } from "./amend_schema.ts";
import { boardSchema } from "./board_schema.ts";
import { featuresSchema } from "./features_schema.ts";
import { fontSchema, fontsSchema } from "./font_schema.ts";
import { geometrySchema } from "./geometry.ts";
import { glyphsSchema } from "./glyphs_schema.ts";
import { imagesSchema } from "./images_schema.ts";
import { pinoutSchema } from "./pinout_schema.ts";
import { portsSchema } from "./ports_schema.ts";

const timing = z.strictObject({
  power_on: time.optional().describe("From power to the first instruction."),
  command: time.optional().describe("How long an ordinary instruction takes."),
  data: time.optional().describe("How long a write of data takes."),
  clear: time.optional().describe("How long clear and home take."),
  margin: percent.prefault("40%").describe("Stretches execution times for a slow oscillator."),
  source: citation.optional(),
});

/** A module spec: what belongs to the glass and the board. */
export const moduleSchema = z.strictObject({
  ...specHeader,
  description: text.optional().describe("One line about the module. It is never inherited."),
  aliases: z.array(text).optional()
    .describe("Other names that `list` finds it by, such as 0.96 inch. They are never inherited."),
  controller: reference.describe("The controller spec: a catalog id or a path."),
  datasheet: reference.optional()
    .describe("The module's own facts to verify against: a catalog id, a path, or none."),
  supply: voltage.optional().describe("The logic supply, which bus timing may depend on."),
  panel_supply: oneOf("internal", "external").prefault("internal")
    .describe("Whether the chip makes the panel's voltage, or the board supplies it."),
  geometry: geometrySchema.describe("The size of the glass, and how it is mounted."),
  rom: reference.optional().describe("Character: the chip's font ROM, a catalog id or a path."),
  fallback: character.prefault("?").describe("What shows for a character that has no picture."),
  glyphs: glyphsSchema.prefault({}).describe("Character: custom glyphs that init loads, by name."),
  font: fontSchema.optional().describe("The characters that print, and a pixel display's font."),
  fonts: fontsSchema.prefault({}).describe("Pixel: further fonts, by name."),
  images: imagesSchema.prefault({}).describe("Pixel: PNG and JPEG images, by name."),
  pinout: pinoutSchema.optional().describe("The connector: each pin with its signal as printed."),
  board: boardSchema.optional().describe("The microcontroller board that it is built into."),
  bus: busSchema.describe("How the host reaches the controller."),
  timing: timing.prefault({}).describe("Times that differ from the controller spec's."),
  features: featuresSchema.prefault({}).describe("What the driver includes."),
  init: steps.optional().describe("The set-up steps. Waits that follow from timing are added."),
  sequences: z.record(z.string(), steps).prefault({})
    .describe("Steps that replace the controller's sequences of the same names."),
  operations: z.record(z.string(), steps).prefault({})
    .describe("Steps with arguments such as `$level`. Each name becomes a function of the driver."),
  amend: amendSchema.prefault([])
    .describe("Changes to single steps of an inherited init or sequence."),
  ports: portsSchema.optional().describe("Settings of the ready ports."),
  cautions: z.array(text).prefault([]).describe("What a user must know before applying power."),
  waivers: waiversSchema.prefault([]).describe("Datasheet rules that this module may break."),
});

/** A module spec whose references are not yet followed. */
export type ModuleSpec = z.output<typeof moduleSchema>;
