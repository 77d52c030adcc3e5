import { z } from "zod";
import { boolean } from "../values/scalars.ts";

/** What a driver includes. */
export const featuresSchema = z.strictObject({
  shadow: boolean.prefault("true").describe("Character: keep the text, and send only changes."),
  unicode: boolean.prefault("true").describe("Character: map printed text through the ROM."),
  reads: boolean.prefault("false").describe("Character: offer reads, which need R/W wired."),
  backlight: boolean.prefault("false").describe("A pin of the host switches the backlight."),
  fast_write: boolean.prefault("false").describe("Colour: use the chip's high-speed write mode."),
});
