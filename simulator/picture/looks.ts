import type { Family } from "../../dsl/families.ts";

/** How a family's glass is drawn. Colours are 0xRRGGBB. */
interface Look {
  /** The colour between and around the dots. */
  background: number;
  /** The colour of a dot, by its value on the glass. */
  colorOf(value: number): number;
  /** Whether a dot of this colour stands out from the background. */
  isMarked(color: number): boolean;
  /** How much of the brightness is left without the backlight. */
  unlit: number;
  /** The image pixels from one dot to the next, and how many of them lie between the two. */
  grid: { pitch: number; gap: number };
}

const MARKED_BRIGHTNESS = 96;

/** The least brightness at which anything can be made out. */
export const LEAST_VISIBLE = 0.1;

/** A spec does not give the colours of its glass, so these stand for all modules of a family. */
export const LOOKS: Record<Family, Look> = {
  character: {
    ...twoTones(0x9CC43C, 0x8FB735, 0x16240C),
    unlit: 0.45,
    grid: { pitch: 4, gap: 1 },
  },
  monochrome: {
    ...twoTones(0x05070A, 0x0D1117, 0xDFF3FF),
    unlit: 0.45,
    grid: { pitch: 3, gap: 1 },
  },
  epaper: {
    ...twoTones(0xE4E2DA, 0xE4E2DA, 0x1B1B1E),
    unlit: 1,
    grid: { pitch: 2, gap: 0 },
  },
  grey: {
    background: 0x05070A,
    colorOf(level): number {
      const [dark, lit] = [channelsOf(0x0D1117), channelsOf(0xDFF3FF)];
      return rgbOf(dark.map((from, at) => from + (lit[at]! - from) * level / 15));
    },
    isMarked: isBright,
    unlit: 0.45,
    grid: { pitch: 3, gap: 1 },
  },
  color: {
    background: 0,
    colorOf(pixel): number {
      const levels = [(pixel >> 11) / 31, (pixel >> 5 & 63) / 63, (pixel & 31) / 31];
      return rgbOf(levels.map((level) => level * 0xFF));
    },
    isMarked: isBright,
    // Colour glass reflects next to no light.
    unlit: 0.08,
    grid: { pitch: 2, gap: 0 },
  },
};

/** The red, green and blue of a colour. */
export function channelsOf(color: number): number[] {
  return [color >> 16, color >> 8 & 0xFF, color & 0xFF];
}

/** The colour with these levels of red, green and blue. */
export function rgbOf(channels: number[]): number {
  return channels.reduce((color, level) => color << 8 | Math.round(level), 0);
}

function isBright(color: number): boolean {
  return Math.max(...channelsOf(color)) >= MARKED_BRIGHTNESS;
}

function twoTones(
  background: number,
  blank: number,
  marked: number,
): Pick<Look, "background" | "colorOf" | "isMarked"> {
  return {
    background,
    colorOf: (value) => value ? marked : blank,
    isMarked: (color) => color === marked,
  };
}
