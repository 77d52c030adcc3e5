import { z } from "zod";
import { boolean, integer } from "../values/scalars.ts";

/** What a driver includes. */
export const featuresSchema = z.strictObject({
  shadow: boolean.prefault("true").describe("Character: keep the text, and send only changes."),
  unicode: boolean.prefault("true").describe("Character: map printed text through the ROM."),
  wrap: boolean.prefault("true")
    .describe(
      "Character: text goes on in the next row. If off, it fills the memory beyond the glass.",
    ),
  reads: boolean.prefault("false").describe("Offer reads, which need R/W or RD wired."),
  backlight: boolean.prefault("false").describe("A pin of the host switches the backlight."),
  fast_write: boolean.prefault("false").describe("Colour: use the chip's high-speed write mode."),
  frame_buffer: boolean.prefault("true")
    .describe("Monochrome: draw in RAM. If off, text and images go straight to the display."),
  band_rows: integer(1, 4096).optional()
    .describe("E-paper, in C: keep only this many rows in RAM, and draw the picture in bands."),
  lvgl: boolean.prefault("false").describe("Pixel displays, in C: add a header for LVGL 9."),
});
