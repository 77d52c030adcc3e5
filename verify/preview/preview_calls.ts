/** What a preview asks of a driver: given text, or a test card. */
import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { GreyPlan } from "../../compiler/plan/grey.ts";
import type { PixelPlan, Plan } from "../../compiler/plan/plan.ts";
import type { PixelFamily } from "../../dsl/families.ts";
import { callNames } from "../calls/calls_of.ts";
import type { Call } from "../calls/script.ts";
import { glyphOf } from "../model/labels.ts";
import { pointsOf } from "../scenarios/every_character.ts";

const WHITE = 0xFFFF;
/** White, yellow, cyan, green, magenta, red and blue. */
const BARS = [WHITE, 0xFFE0, 0x07FF, 0x07E0, 0xF81F, 0xF800, 0x001F];
const RAMPS = [["R", 0xF800], ["G", 0x07E0], ["B", 0x001F], ["W", WHITE]] as const;
const RAMP_STEPS = 16;
const HEART = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
const ALPHABET = "abcdefghijklmnopqrstuvwxyz 0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const MARGIN = 4;

/** For each pixel family: the colour of text, and what the test card has below it. */
const PIXEL_CARDS: Record<
  PixelFamily,
  { ink: number; card(family: PixelPlan, top: number): Call[] }
> = {
  color: { ink: WHITE, card: colorCard },
  epaper: { ink: 1, card: monochromeCard },
  grey: { ink: 15, card: greyCard },
  monochrome: { ink: 1, card: monochromeCard },
};

/** The colour in which a preview writes. */
export function inkOf({ kind }: PixelPlan): number {
  return PIXEL_CARDS[kind].ink;
}

/** The calls from power-on to a lit display that shows `text`, or without it a test card. */
export function previewCalls(plan: Plan, text?: string): Call[] {
  const { family } = plan;
  if (family.kind === "character") {
    return drawingCalls(plan, text === undefined ? characterCard(family) : [["print", text]]);
  }
  const { ink, card } = PIXEL_CARDS[family.kind];
  if (text !== undefined) return drawingCalls(plan, [["draw_text", 0, 0, text, ink]]);
  const { width, height, assets: { fonts: [font] } } = family;
  if (family.kind === "monochrome" && family.unbuffered) {
    const title = `${plan.controller}\n${width}x${height}`;
    return drawingCalls(plan, [["draw_text", 0, 0, title, ink], ...monochromeCard(family, height)]);
  }
  const top = 2 * font.height + MARGIN + 2;
  const title = top < height ? `${plan.controller}\n${width}x${height}` : plan.controller;
  return drawingCalls(plan, [
    ["draw_rect", 0, 0, width, height, ink],
    ["draw_text", MARGIN, MARGIN - 1, title, ink],
    ...card(family, top),
  ]);
}

/** The calls from power-on to a lit display that shows some drawings. */
export function drawingCalls(plan: Plan, drawings: Call[]): Call[] {
  const calls: Call[] = [["init"], ["set_backlight", true], ...drawings, ["show"]];
  const names = callNames(plan);
  return calls.filter(([name]) => names.includes(name));
}

/** The characters of one of the spec's fonts, in lines that fit the glass, as far as it goes. */
export function fontSample({ assets, width, height }: PixelPlan, name: string): string {
  const font = assets.fonts.find((each) => each.name === name)!;
  let [text, x, y] = ["", 0, 0];
  for (const point of pointsOf(font).filter((each) => each > 0x20)) {
    const character = String.fromCodePoint(point);
    const { advance } = glyphOf(character, font);
    if (x > 0 && x + advance > width) [text, x, y] = [`${text}\n`, 0, y + font.height];
    if (y >= height) break;
    text += character;
    x += advance;
  }
  return text;
}

/** Numbered rows, a custom glyph in the last cell, and the cursor in the first. */
function characterCard(family: CharacterPlan): Call[] {
  const { columns, rows, glyphs, glyphSlots, glyphRows, glyphCodeStep } = family;
  const calls: Call[] = [];
  for (let row = 0; row < rows; row++) {
    const letters = ALPHABET.repeat(rows + 1).slice(row * (columns - 2));
    calls.push(["set_cursor", 0, row], ["print", `${row} ${letters}`.slice(0, columns)]);
  }
  const slot = glyphSlots - 1;
  const heart = Array.from({ length: glyphRows }, (_, row) => HEART[row] ?? 0);
  if (!glyphs.some((glyph) => glyph.slot === slot)) calls.push(["define_glyph", slot, heart]);
  calls.push(["set_cursor", columns - 1, rows - 1], ["write", [slot * glyphCodeStep]]);
  return [...calls, ["home"], ["show_cursor", true]];
}

/** Colour bars, and a labelled ramp of each primary, which shows exchanged red and blue. */
function colorCard({ width, height, assets: { fonts: [font] } }: ColorPlan, top: number): Call[] {
  const rampHeight = Math.max(font.height, Math.floor((height - top) / 10));
  const rampTop = height - MARGIN - RAMPS.length * rampHeight;
  const calls = stripes(BARS, MARGIN, width - MARGIN, top, rampTop - top - 2);
  RAMPS.forEach(([label, mask], index) => {
    const y = rampTop + index * rampHeight;
    const shades = Array.from({ length: RAMP_STEPS }, (_, step) => {
      const level = 2 * step + 1;
      return (level << 11 | level << 6 | level) & mask;
    });
    calls.push(["draw_text", MARGIN, y + (rampHeight - font.height >> 1), label, mask]);
    calls.push(...stripes(shades, MARGIN + font.height, width - MARGIN, y, rampHeight));
  });
  return calls;
}

function stripes(colors: number[], left: number, right: number, y: number, height: number): Call[] {
  const edge = (index: number): number => left + Math.round(index * (right - left) / colors.length);
  return colors.map((color, index) => {
    return ["fill_rect", edge(index), y, edge(index + 1) - edge(index), height, color];
  });
}

/** The 16 levels from left to right, under thin lines that show exchanged pixels. */
function greyCard({ width, height }: GreyPlan, top: number): Call[] {
  const levels = Array.from({ length: 16 }, (_, level) => level);
  const middle = top + (height - MARGIN - top >> 1);
  const calls = stripes(levels, MARGIN, width - MARGIN, middle, height - MARGIN - middle);
  for (let x = MARGIN + 16; x < width - MARGIN && top < middle - 3; x += 16) {
    calls.push(["draw_line", MARGIN, middle - 3, x, top, 15 - Math.floor(12 * x / width)]);
  }
  return calls;
}

/** A fan of lines and rising bars, which show a mirrored glass or misplaced pages. */
function monochromeCard({ width, height }: PixelPlan, top: number): Call[] {
  const bottom = height - MARGIN;
  const middle = width >> 1;
  const calls: Call[] = [];
  const count = Math.floor((middle - MARGIN) / 8);
  for (let index = 1; index <= count; index++) {
    const bar = Math.ceil((bottom - MARGIN) * index / count);
    if (top < bottom) calls.push(["draw_line", MARGIN, bottom - 1, MARGIN + 8 * index - 4, top, 1]);
    calls.push(["fill_rect", width - MARGIN - 6 - 8 * (count - index), bottom - bar, 6, bar, 1]);
  }
  return calls;
}
