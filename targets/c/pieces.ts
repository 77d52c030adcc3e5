/** The fixed C code: one piece for each bus, and one for each family. */
import type { Plan } from "../../compiler/plan.ts";
import i2cHeader from "./bus/i2c.h" with { type: "text" };
import i2c from "./bus/i2c.c" with { type: "text" };
import i2cTransmit from "./bus/i2c_transmit.c" with { type: "text" };
import i8080Header from "./bus/i8080.h" with { type: "text" };
import i8080 from "./bus/i8080.c" with { type: "text" };
import parallelHeader from "./bus/parallel.h" with { type: "text" };
import parallelPins from "./bus/parallel_pins.c" with { type: "text" };
import parallel from "./bus/parallel.c" with { type: "text" };
import pcf8574State from "./bus/pcf8574_state.h" with { type: "text" };
import pcf8574 from "./bus/pcf8574.c" with { type: "text" };
import spiHeader from "./bus/spi.h" with { type: "text" };
import spi from "./bus/spi.c" with { type: "text" };
import codeRanges from "./common/code_ranges.c" with { type: "text" };
import characterHeader from "./family/character.h" with { type: "text" };
import characterState from "./family/character_state.h" with { type: "text" };
import characterCells from "./family/character_cells.c" with { type: "text" };
import characterSettings from "./family/character_settings.c" with { type: "text" };
import character from "./family/character.c" with { type: "text" };
import colorHeader from "./family/color.h" with { type: "text" };
import colorState from "./family/color_state.h" with { type: "text" };
import colorBytes from "./family/color_bytes.c" with { type: "text" };
import colorPower from "./family/color_power.c" with { type: "text" };
import color from "./family/color.c" with { type: "text" };
import geometry from "./family/geometry.c" with { type: "text" };
import graphicsHeader from "./family/graphics.h" with { type: "text" };
import graphics from "./family/graphics.c" with { type: "text" };
import monochromeHeader from "./family/monochrome.h" with { type: "text" };
import monochromeState from "./family/monochrome_state.h" with { type: "text" };
import monochrome from "./family/monochrome.c" with { type: "text" };

interface Piece {
  header: string;
  /** Fields of the driver's struct. */
  state: string;
  source: string;
}

const BUSES: Record<Plan["bus"]["kind"], Piece> = {
  parallel: { header: parallelHeader, state: "", source: parallel },
  pcf8574: { header: i2cHeader, state: pcf8574State, source: pcf8574 },
  i2c: { header: i2cHeader, state: "", source: i2c },
  spi: { header: spiHeader, state: "", source: spi },
  i8080: { header: i8080Header, state: "", source: i8080 },
};

const FAMILIES: Record<Plan["family"]["kind"], Piece> = {
  character: { header: characterHeader, state: characterState, source: character },
  color: { header: colorHeader, state: colorState, source: color },
  monochrome: { header: monochromeHeader, state: monochromeState, source: monochrome },
};

/** What the header may insert. */
export function headerPieces({ bus, family }: Plan): Record<string, string> {
  return {
    bus: BUSES[bus.kind].header,
    bus_state: BUSES[bus.kind].state,
    family: FAMILIES[family.kind].header,
    family_state: FAMILIES[family.kind].state,
    graphics: graphicsHeader,
  };
}

/** What the source may insert. */
export function sourcePieces({ bus, family }: Plan): Record<string, string> {
  return {
    bus: BUSES[bus.kind].source,
    family: FAMILIES[family.kind].source,
    i2c_transmit: i2cTransmit,
    parallel_pins: parallelPins,
    code_ranges: codeRanges,
    character_cells: characterCells,
    character_settings: characterSettings,
    color_bytes: colorBytes,
    color_power: colorPower,
    geometry,
    graphics,
  };
}
