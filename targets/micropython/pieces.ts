/** The fixed Python code: one piece for each bus, and one for each family. */
import type { Plan } from "../../compiler/plan/plan.ts";
import backpack from "./runtime/bus/backpack.py" with { type: "text" };
import i2c from "./runtime/bus/i2c.py" with { type: "text" };
import i2cTransmit from "./runtime/bus/i2c_transmit.py" with { type: "text" };
import i8080 from "./runtime/bus/i8080.py" with { type: "text" };
import ledChip from "./runtime/bus/led_chip.py" with { type: "text" };
import mcp230xx from "./runtime/bus/mcp230xx.py" with { type: "text" };
import parallel from "./runtime/bus/parallel.py" with { type: "text" };
import spi from "./runtime/bus/spi.py" with { type: "text" };
import spiAttach from "./runtime/bus/spi_attach.py" with { type: "text" };
import spiClock from "./runtime/bus/spi_clock.py" with { type: "text" };
import spiSetUp from "./runtime/bus/spi_set_up.py" with { type: "text" };
import wait from "./runtime/bus/wait.py" with { type: "text" };
import writePacket from "./runtime/bus/write_packet.py" with { type: "text" };
import attach from "./runtime/common/attach.py" with { type: "text" };
import backlight from "./runtime/common/backlight.py" with { type: "text" };
import calls from "./runtime/common/calls.py" with { type: "text" };
import codeRanges from "./runtime/common/code_ranges.py" with { type: "text" };
import functions from "./runtime/common/functions.py" with { type: "text" };
import resendSettings from "./runtime/common/resend_settings.py" with { type: "text" };
import helpers from "./runtime/common/helpers.py" with { type: "text" };
import holdPins from "./runtime/common/hold_pins.py" with { type: "text" };
import reset from "./runtime/common/reset.py" with { type: "text" };
import character from "./runtime/family/character.py" with { type: "text" };
import characterCells from "./runtime/family/character_cells.py" with { type: "text" };
import characterGlyph from "./runtime/family/character_glyph.py" with { type: "text" };
import characterLetters from "./runtime/family/character_letters.py" with { type: "text" };
import characterSettings from "./runtime/family/character_settings.py" with { type: "text" };
import characterState from "./runtime/family/character_state.py" with { type: "text" };
import characterText from "./runtime/family/character_text.py" with { type: "text" };
import color from "./runtime/family/color.py" with { type: "text" };
import colorPower from "./runtime/family/color_power.py" with { type: "text" };
import colorState from "./runtime/family/color_state.py" with { type: "text" };
import monochrome from "./runtime/family/monochrome.py" with { type: "text" };
import outline from "./runtime/buffered/outline.py" with { type: "text" };
import colorGlyphs from "./runtime/color/glyphs.py" with { type: "text" };
import colorImages from "./runtime/color/images.py" with { type: "text" };
import colorPaint from "./runtime/color/paint.py" with { type: "text" };
import assets from "./runtime/drawing/assets.py" with { type: "text" };
import drawing from "./runtime/drawing/drawing.py" with { type: "text" };
import shapes from "./runtime/drawing/shapes.py" with { type: "text" };
import sharedMetrics from "./runtime/drawing/shared_metrics.py" with { type: "text" };
import text from "./runtime/drawing/text.py" with { type: "text" };
import greyGlyphs from "./runtime/grey/glyphs.py" with { type: "text" };
import greyImages from "./runtime/grey/images.py" with { type: "text" };
import greyPaint from "./runtime/grey/paint.py" with { type: "text" };
import greyRows from "./runtime/grey/rows.py" with { type: "text" };
import monochromeGlyphs from "./runtime/monochrome/glyphs.py" with { type: "text" };
import monochromeImages from "./runtime/monochrome/images.py" with { type: "text" };
import wordRows from "./runtime/monochrome/word_rows.py" with { type: "text" };
import monochromePages from "./runtime/monochrome/pages.py" with { type: "text" };
import monochromePaint from "./runtime/monochrome/paint.py" with { type: "text" };
import unbufferedDrawing from "./runtime/unbuffered/drawing.py" with { type: "text" };
import unbufferedPages from "./runtime/unbuffered/pages.py" with { type: "text" };
import epaper from "./runtime/family/epaper.py" with { type: "text" };
import epaperRows from "./runtime/epaper/rows.py" with { type: "text" };

const BUSES: Record<Plan["bus"]["kind"], string> = {
  parallel,
  pcf8574: backpack,
  mcp230xx: backpack,
  "74hc595": backpack,
  i2c,
  spi,
  spi3: spi,
  i8080,
};
const FAMILIES: Record<Plan["family"]["kind"], string> = {
  character,
  color,
  epaper,
  grey: monochrome,
  monochrome,
};

/** Each family's way to paint. */
const PAINTING: Record<Plan["family"]["kind"], Record<string, string>> = {
  character: {},
  color: { glyphs: colorGlyphs, images: colorImages, paint: colorPaint },
  epaper: { glyphs: monochromeGlyphs, images: monochromeImages, paint: monochromePaint },
  grey: { glyphs: greyGlyphs, images: greyImages, paint: greyPaint, grey_rows: greyRows },
  monochrome: { glyphs: monochromeGlyphs, images: monochromeImages, paint: monochromePaint },
};

/** What the driver's template may insert. */
export function piecesOf({ bus, family }: Plan): Record<string, string> {
  return {
    bus: BUSES[bus.kind],
    family: FAMILIES[family.kind],
    i2c_transmit: i2cTransmit,
    led_chip: ledChip,
    mcp230xx,
    spi_attach: spiAttach,
    spi_clock: spiClock,
    spi_set_up: spiSetUp,
    write_packet: writePacket,
    wait,
    attach,
    backlight,
    calls,
    code_ranges: codeRanges,
    functions,
    helpers,
    hold_pins: holdPins,
    reset,
    resend_settings: resendSettings,
    character_cells: characterCells,
    character_glyph: characterGlyph,
    character_letters: characterLetters,
    character_settings: characterSettings,
    character_state: characterState,
    character_text: characterText,
    epaper_rows: epaperRows,
    color_power: colorPower,
    color_state: colorState,
    fonts_and_images: assets,
    drawing,
    shapes,
    shared_metrics: sharedMetrics,
    text,
    outline,
    ...PAINTING[family.kind],
    monochrome_pages: monochromePages,
    word_rows: wordRows,
    ...family.kind === "monochrome" && family.unbuffered &&
      { drawing: unbufferedDrawing, monochrome_pages: unbufferedPages },
  };
}
