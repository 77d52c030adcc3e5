import { z } from "zod";
import { busSchema } from "../buses/bus_schema.ts";
import { LIMITS } from "../limits.ts";
import { citation } from "../values/citation_schema.ts";
import { percent, time, voltage } from "../values/quantities.ts";
import {
  boolean,
  character,
  composed,
  readText,
  reference,
  scalar,
  text,
} from "../values/scalars.ts";
import { specHeader } from "../values/spec_header.ts";
import { steps } from "../values/step_schema.ts";
import { geometrySchema } from "./geometry.ts";
import { glyphsSchema } from "./glyphs_schema.ts";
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

const features = z.strictObject({
  shadow: boolean.prefault("true").describe("Character: keep the text, and send only changes."),
  unicode: boolean.prefault("true").describe("Character: map printed text through the ROM."),
  reads: boolean.prefault("false").describe("Character: offer reads, which need R/W wired."),
  backlight: boolean.prefault("false").describe("A pin of the host switches the backlight."),
  fast_write: boolean.prefault("false").describe("Colour: use the chip's high-speed write mode."),
});

const font = z.strictObject({
  file: reference.optional().describe("A BDF file, in place of the built-in font."),
  characters: scalar((written, context) =>
    readText(composed(written), context, LIMITS.fontCharacters)
  )
    .optional().describe("The characters to keep. By default, printable ASCII and °."),
});

const waiver = z.strictObject({
  rule: text.describe("The rule's id, as the verifier reports it."),
  reason: text.describe("Why this module may break it. Reports show the reason."),
});

/** A module spec: what belongs to the glass and the board. */
export const moduleSchema = z.strictObject({
  ...specHeader,
  description: text.optional().describe("One line about the module. It is never inherited."),
  controller: reference.describe("The controller spec: a catalog id or a path."),
  datasheet: reference.optional()
    .describe("The module's own facts to verify against: a catalog id, a path, or none."),
  supply: voltage.optional().describe("The logic supply, which bus timing may depend on."),
  geometry: geometrySchema.describe("The size of the glass, and how it is mounted."),
  rom: reference.optional().describe("Character: the chip's font ROM, a catalog id or a path."),
  fallback: character.prefault("?").describe("What shows for a character that has no picture."),
  glyphs: glyphsSchema.prefault({}).describe("Character: custom glyphs that init loads, by name."),
  font: font.optional().describe("Pixel: the font for drawing text."),
  pinout: pinoutSchema.optional().describe("The connector: each pin with its signal as printed."),
  bus: busSchema.describe("How the host reaches the controller."),
  timing: timing.prefault({}).describe("Times that differ from the controller spec's."),
  features: features.prefault({}).describe("What the driver includes."),
  init: steps.optional().describe("The set-up steps. Waits that follow from timing are added."),
  sequences: z.record(z.string(), steps).prefault({})
    .describe("Steps that replace the controller's sequences of the same names."),
  ports: portsSchema.optional().describe("Settings of the ready ports."),
  cautions: z.array(text).prefault([]).describe("What a user must know before applying power."),
  waivers: z.array(waiver).prefault([]).describe("Datasheet rules that this module may break."),
});

/** A module spec whose references are not yet followed. */
export type ModuleSpec = z.output<typeof moduleSchema>;
