/** The fixed C code: one piece for each bus, and one for each family. */
import type { Plan } from "../../compiler/plan/plan.ts";
import { drawingPieces } from "./drawing_pieces.ts";
import backpack from "./runtime/bus/backpack.c" with { type: "text" };
import backpackState from "./runtime/bus/backpack_state.h" with { type: "text" };
import i2c from "./runtime/bus/i2c.c" with { type: "text" };
import i2cHeader from "./runtime/bus/i2c.h" with { type: "text" };
import i2cState from "./runtime/bus/i2c_state.h" with { type: "text" };
import i2cTransmit from "./runtime/bus/i2c_transmit.c" with { type: "text" };
import i8080 from "./runtime/bus/i8080.c" with { type: "text" };
import i8080Header from "./runtime/bus/i8080.h" with { type: "text" };
import ledChip from "./runtime/bus/led_chip.c" with { type: "text" };
import mcp230xx from "./runtime/bus/mcp230xx.c" with { type: "text" };
import parallel from "./runtime/bus/parallel.c" with { type: "text" };
import parallelHeader from "./runtime/bus/parallel.h" with { type: "text" };
import parallelWrite from "./runtime/bus/parallel_write.c" with { type: "text" };
import parallelPins from "./runtime/bus/parallel_pins.c" with { type: "text" };
import spi from "./runtime/bus/spi.c" with { type: "text" };
import spiHeader from "./runtime/bus/spi.h" with { type: "text" };
import spi3 from "./runtime/bus/spi3.c" with { type: "text" };
import attach from "./runtime/common/attach.c" with { type: "text" };
import codeRanges from "./runtime/common/code_ranges.c" with { type: "text" };
import decodeUtf8 from "./runtime/common/decode_utf8.c" with { type: "text" };
import drawingHeader from "./runtime/drawing/drawing.h" with { type: "text" };
import holdPins from "./runtime/common/hold_pins.c" with { type: "text" };
import start from "./runtime/common/start.c" with { type: "text" };
import functions from "./runtime/common/functions.c" with { type: "text" };
import resendSettings from "./runtime/common/resend_settings.c" with { type: "text" };
import character from "./runtime/family/character.c" with { type: "text" };
import characterHeader from "./runtime/family/character.h" with { type: "text" };
import characterAutoscroll from "./runtime/family/character_autoscroll.c" with { type: "text" };
import characterCells from "./runtime/family/character_cells.c" with { type: "text" };
import characterGlyphs from "./runtime/family/character_glyphs.c" with { type: "text" };
import characterLetters from "./runtime/family/character_letters.c" with { type: "text" };
import characterRuns from "./runtime/family/character_runs.c" with { type: "text" };
import characterSettings from "./runtime/family/character_settings.c" with { type: "text" };
import characterState from "./runtime/family/character_state.h" with { type: "text" };
import color from "./runtime/family/color.c" with { type: "text" };
import colorHeader from "./runtime/family/color.h" with { type: "text" };
import colorPower from "./runtime/family/color_power.c" with { type: "text" };
import colorState from "./runtime/family/color_state.h" with { type: "text" };
import monochrome from "./runtime/family/monochrome.c" with { type: "text" };
import monochromeHeader from "./runtime/family/monochrome.h" with { type: "text" };
import monochromeState from "./runtime/family/monochrome_state.h" with { type: "text" };
import epaper from "./runtime/family/epaper.c" with { type: "text" };
import epaperHeader from "./runtime/family/epaper.h" with { type: "text" };
import epaperState from "./runtime/family/epaper_state.h" with { type: "text" };
import epaperBands from "./runtime/epaper/bands.c" with { type: "text" };
import epaperBusy from "./runtime/epaper/busy.c" with { type: "text" };

interface Piece {
  header: string;
  /** Fields of the driver's struct. */
  state: string;
  source: string;
}

const BUSES: Record<Plan["bus"]["kind"], Piece> = {
  parallel: { header: parallelHeader, state: "", source: parallel },
  pcf8574: { header: i2cHeader, state: backpackState, source: backpack },
  mcp230xx: { header: i2cHeader, state: backpackState, source: backpack },
  "74hc595": { header: spiHeader, state: backpackState, source: backpack },
  i2c: { header: i2cHeader, state: i2cState, source: i2c },
  spi: { header: spiHeader, state: "", source: spi },
  spi3: { header: spiHeader, state: "", source: spi3 },
  i8080: { header: i8080Header, state: "", source: i8080 },
};

const FAMILIES: Record<Plan["family"]["kind"], Piece> = {
  character: { header: characterHeader, state: characterState, source: character },
  color: { header: colorHeader, state: colorState, source: color },
  epaper: { header: epaperHeader, state: epaperState, source: epaper },
  grey: { header: monochromeHeader, state: monochromeState, source: monochrome },
  monochrome: { header: monochromeHeader, state: monochromeState, source: monochrome },
};

/** What the header may insert. */
export function headerPieces({ bus, family }: Plan): Record<string, string> {
  return {
    bus: BUSES[bus.kind].header,
    bus_state: BUSES[bus.kind].state,
    family: FAMILIES[family.kind].header,
    family_state: FAMILIES[family.kind].state,
    drawing: drawingHeader,
  };
}

/** What the source may insert. */
export function sourcePieces({ bus, family }: Plan): Record<string, string> {
  return {
    bus: BUSES[bus.kind].source,
    family: FAMILIES[family.kind].source,
    i2c_transmit: i2cTransmit,
    mcp230xx,
    led_chip: ledChip,
    parallel_write: parallelWrite,
    parallel_pins: parallelPins,
    attach,
    hold_pins: holdPins,
    start,
    code_ranges: codeRanges,
    decode_utf8: decodeUtf8,
    functions,
    resend_settings: resendSettings,
    character_autoscroll: characterAutoscroll,
    character_cells: characterCells,
    character_glyphs: characterGlyphs,
    character_letters: characterLetters,
    character_runs: characterRuns,
    character_settings: characterSettings,
    epaper_bands: epaperBands,
    epaper_busy: epaperBusy,
    color_power: colorPower,
    ...drawingPieces(family),
  };
}
