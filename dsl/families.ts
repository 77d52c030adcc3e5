/** The keys of `geometry` that place and mount pixel glass. */
const MOUNTING = ["column_offset", "row_offset", "inverted", "mirror_x", "mirror_y", "memory"];

/** Every family of controllers, with the keys of `geometry` that apply to it. */
export const FAMILIES = {
  character: { geometry: ["columns", "rows", "split"] },
  color: { geometry: ["width", "height", ...MOUNTING, "color_order", "round", "corner_radius"] },
  epaper: { geometry: ["width", "height"] },
  grey: { geometry: ["width", "height", ...MOUNTING, "first_common"] },
  monochrome: { geometry: ["width", "height", ...MOUNTING, "first_common"] },
} satisfies Record<string, { geometry: string[] }>;

/** A family of controllers, which share a driver's fixed code and a simulated machine. */
export type Family = keyof typeof FAMILIES;

/** A family that draws pixels. */
export type PixelFamily = Exclude<Family, "character">;

/** The name of every family. */
export const FAMILY_NAMES = Object.keys(FAMILIES) as [Family, ...Family[]];
