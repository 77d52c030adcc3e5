/** The little that a model knows of a module: its size, its characters and its ranges. */
import type { Assets } from "../../compiler/plan/assets.ts";
import { type CharacterPlan, FIRST_LETTER, type Letter } from "../../compiler/plan/character.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { PixelFamily } from "../../dsl/families.ts";
import type { Module } from "../../dsl/load_module.ts";
import { romCharacters } from "../../simulator/picture/rom_characters.ts";

interface AnyPanel {
  hasBacklight: boolean;
  /** A pin of the host switches it, and not the bus. */
  hasBacklightPin: boolean;
  /** An RGB backlight, which either dims each colour or only switches it. */
  colorLight?: "dimmed" | "switched";
  /** 0 where there is no contrast to set. */
  contrastMax: number;
}

/** A character display, as plain data. */
export interface CharacterPanel extends AnyPanel {
  kind: "character";
  columns: number;
  rows: number;
  split: boolean;
  hasTwoChips: boolean;
  wraps: boolean;
  /** The cells of a row that text fills. */
  rowCells: number;
  shadow: boolean;
  /** Absent when `print` sends bytes as they are. */
  charset?: { codes: Map<string, number>; letters?: Map<string, Letter>; fallback: number };
  /** The declared glyphs' rows, by slot. */
  glyphs: number[][];
  glyphSlots: number;
  glyphRows: number;
  /** From one slot's character code to the next. */
  glyphCodeStep: number;
  /** After this many shifts the picture must be back where it was. */
  shiftPeriod: number;
  /** How many rings of that length a controller has. Further rows go on where the first ones end. */
  rings: number;
  /** What the spec's init asks for. */
  initial: { underline: boolean; blink: boolean; rightToLeft: boolean; autoscroll: boolean };
}

/** A colour or monochrome display, as plain data. */
export interface PixelPanel extends AnyPanel {
  kind: PixelFamily;
  /** The highest value of a pixel. */
  white: number;
  /** Drawing goes to a frame in the driver, which `show` sends. */
  isBuffered: boolean;
  /** Drawing clears the rest of each byte that it touches, and a restart clears all. */
  sendsPages?: boolean;
  width: number;
  height: number;
  assets: Assets;
  /** 0 where there is no scrolling. */
  scrollLines: number;
}

/** Any display. */
export type Panel = CharacterPanel | PixelPanel;

const PIXEL_TRAITS: Record<PixelFamily, Pick<PixelPanel, "white" | "isBuffered">> = {
  color: { white: 0xFFFF, isBuffered: false },
  epaper: { white: 1, isBuffered: true },
  grey: { white: 15, isBuffered: true },
  monochrome: { white: 1, isBuffered: true },
};

/**
 * Describes a module. From the plan come only the API's ranges and settings, the fonts and
 * images, and the look-alikes and letters that a spec adds.
 */
export function panelOf(module: Module, facts: Facts, plan: Plan): Panel {
  const { geometry } = module;
  const { family } = plan;
  const common = {
    hasBacklight: plan.hasBacklight,
    hasBacklightPin: plan.hasBacklightPin,
    colorLight: colorLightOf(module),
    contrastMax: "contrast" in family ? family.contrast?.max ?? 0 : 0,
  };
  if (geometry.family === "character" && family.kind === "character") {
    const { columns, rows, split } = geometry;
    const rings = facts.memory.width / family.shiftPeriod;
    return { ...common, columns, rows, split, rings, ...characterTraits(module, family) };
  }
  if (geometry.family === "character" || family.kind === "character") {
    throw new Error("the plan was not compiled from this module");
  }
  const { width, height } = geometry;
  const { kind, assets } = family;
  const scrollLines = "scroll" in family ? family.scroll?.lines ?? 0 : 0;
  const paging = module.features.frame_buffer ? {} : { isBuffered: false, sendsPages: true };
  return { ...common, ...PIXEL_TRAITS[kind], ...paging, kind, width, height, assets, scrollLines };
}

function characterTraits(
  module: Module,
  family: CharacterPlan,
): Omit<CharacterPanel, keyof AnyPanel | "columns" | "rows" | "split" | "rings"> {
  const { instructions, initial, rowCells, shiftPeriod } = family;
  const { glyphSlots, glyphRows, glyphCodeStep } = family;
  return {
    kind: "character",
    hasTwoChips: module.chips === 2,
    wraps: module.features.wrap,
    rowCells,
    shadow: module.features.shadow,
    charset: module.features.unicode ? charsetOf(module, family) : undefined,
    glyphs: family.glyphs.map(({ name }) => {
      return Array.from({ length: glyphRows }, (_, row) => module.glyphs[name]!.rows[row] ?? 0);
    }),
    glyphSlots,
    glyphRows,
    glyphCodeStep,
    shiftPeriod,
    initial: {
      underline: (initial.displayControl & instructions.cursorOn) !== 0,
      blink: (initial.displayControl & instructions.blinkOn) !== 0,
      rightToLeft: (initial.entryMode & instructions.entryIncrement) === 0,
      autoscroll: (initial.entryMode & instructions.entryShift) !== 0,
    },
  };
}

function charsetOf(module: Module, family: CharacterPlan): CharacterPanel["charset"] {
  const codes = new Map<string, number>();
  for (const [character, code] of romCharacters(module)) {
    if (!codes.has(character)) codes.set(character, code);
  }
  for (const [slot, { name }] of family.glyphs.entries()) {
    const { character } = module.glyphs[name]!;
    if (character !== undefined) codes.set(character, slot * family.glyphCodeStep);
  }
  const fallback = codes.get(module.fallback) ?? 0;
  const { ranges = [], letters: dots = [] } = family.charset ?? {};
  const letters = new Map<string, Letter>();
  if (module.font.add === undefined && dots.length === 0) return { codes, fallback };
  for (const { first, last, code } of ranges) {
    for (let point = first; point <= last; point++) {
      const [character, planned] = [String.fromCodePoint(point), code + point - first];
      if (planned >= FIRST_LETTER) letters.set(character, dots[planned - FIRST_LETTER]!);
      else if (!codes.has(character)) codes.set(character, planned);
    }
  }
  return { codes, letters, fallback };
}

function colorLightOf({ bus }: Module): AnyPanel["colorLight"] {
  if (bus.kind === "i2c" && bus.backlight.chip !== "none") return "dimmed";
  return bus.kind === "mcp23017" && bus.pins.red !== undefined ? "switched" : undefined;
}
