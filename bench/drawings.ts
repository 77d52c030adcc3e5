/** The drawing workloads. The other libraries' figures were measured apart, and are only quoted. */
import colorWork from "./firmware/drawing/color_work.h" with { type: "text" };
import monochromeWork from "./firmware/drawing/monochrome_work.h" with { type: "text" };
import { MASK_PIXELS } from "./pictures.ts";

/** One timed phase. */
interface Work {
  name: string;
  /** How many pixels are not black afterwards: exactly, or at least and at most. */
  lit: number[];
  /** In ms: the time on the wire, and then that of each peer. */
  figures: string[];
}

/** A display and its work. */
export interface Drawing {
  spec: string;
  /** C that defines `work`. */
  work: string;
  /** Whether it draws the image and the mask of `pictures.ts`. */
  hasPictures?: boolean;
  peers: string[];
  works: Work[];
  /** Each peer's bytes. */
  flash: string[];
  ram: string[];
}

/** A character has 48 pixels, of which text lights between an eighth and a half. */
function inkOf(characters: number): number[] {
  return [6 * characters, 24 * characters];
}

/** An ST7735 on SPI at 8 MHz. */
export const COLOR_DRAWING: Drawing = {
  spec: "st7735-128x160",
  work: colorWork,
  hasPictures: true,
  peers: ["Adafruit", "best other"],
  works: [
    { name: "fill", lit: [128 * 160], figures: ["46.1", "72.1", "46.4 Bodmer"] },
    { name: "100 pixels", lit: [100], figures: ["1.46", "6.19", "1.82 PDQ*"] },
    { name: "20 lines", lit: [2004, 2254], figures: ["14.7", "97.7", "17.1 PDQ"] },
    { name: "20 outlines", lit: [2388], figures: ["6.84", "14.7", "7.61 PDQ"] },
    { name: "20 filled rectangles", lit: [5858], figures: ["45.0", "71.3", "45.6 Bodmer"] },
    { name: "32x32 image", lit: [32 * 32], figures: ["2.32", "56.3", "3.04 ST7735_Fast"] },
    { name: "32x32 mask", lit: [MASK_PIXELS], figures: ["1.62", "24.4", "8.65 PDQ*"] },
    {
      name: "200 characters, transparent",
      lit: inkOf(200),
      figures: ["16.4", "134.6", "49.2 PDQ*"],
    },
    { name: "200 characters, opaque", lit: [200 * 48], figures: ["21.7", "486.1", "35.0 Bodmer"] },
    { name: "a 5-digit number, opaque", lit: [200 * 48], figures: ["0.55", "12.2", "0.88 Bodmer"] },
    { name: "50 double-size digits", lit: [200 * 48], figures: ["21.7", "168.7", "62.4 Bodmer"] },
  ],
  flash: ["14666", "9076 Bodmer"],
  ram: ["631", "168 PDQ"],
};

/** An SSD1306 on I2C at 400 kHz. */
export const MONOCHROME_DRAWING: Drawing = {
  spec: "ssd1306-128x64-i2c",
  work: monochromeWork,
  peers: ["Adafruit", "U8g2", "SSD1306Ascii"],
  works: [
    { name: "full frame", lit: [128 * 64], figures: ["23.1", "39.6", "50.3", "37.2"] },
    { name: "screen of text", lit: inkOf(168), figures: ["20.9", "75.3", "103.9", "67.1"] },
    { name: "one number", lit: inkOf(168), figures: ["0.3", "40.0", "4.85", "2.29"] },
    { name: "all cleared and redrawn", lit: inkOf(168), figures: ["0.3", "75.7", "104.3", "67.1"] },
  ],
  flash: ["13592", "10188", "3268"],
  ram: ["1490", "1642", "153"],
};

/** The same with no frame buffer. */
export const UNBUFFERED_DRAWING: Drawing = {
  ...MONOCHROME_DRAWING,
  spec: `extends: ${MONOCHROME_DRAWING.spec}\nfeatures: { frame_buffer: false }`,
};
