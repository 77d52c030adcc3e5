import { z } from "zod";
import { FAMILIES } from "../families.ts";
import type { PixelFamily } from "../families.ts";
import { boolean, integer, oneOf } from "../values/scalars.ts";

/** The glass of a character module. */
export interface CharacterGeometry {
  family: "character";
  columns: number;
  rows: number;
  /** One row that the controller addresses as two lines. */
  split: boolean;
}

/** The glass of a pixel module, and how it is mounted on its controller. */
export interface PixelGeometry {
  family: PixelFamily;
  width: number;
  height: number;
  column_offset: number;
  row_offset: number;
  first_common: number;
  color_order: "rgb" | "bgr";
  inverted: boolean;
  mirror_x: boolean;
  mirror_y: boolean;
  /** Only a circle of it shows. */
  round?: boolean;
  corner_radius?: number;
  memory?: { width: number; height: number };
}

/** Any glass. */
export type Geometry = CharacterGeometry | PixelGeometry;

const cells = integer(1, 255);
const pixels = integer(1, 4096);
const offset = integer(0, 4095);

/** The keys of all families together, since only the controller tells which apply. */
export const geometrySchema = z.strictObject({
  columns: cells.optional().describe("Character: cells in a row."),
  rows: cells.optional().describe("Character: rows of cells."),
  split: boolean.optional().describe("Character: one row that is addressed as two halves."),
  width: pixels.optional().describe("Pixel: the width of the glass in rotation 0."),
  height: pixels.optional().describe("Pixel: the height of the glass in rotation 0."),
  column_offset: offset.optional().describe("Pixel: the memory column of the left edge."),
  row_offset: offset.optional().describe("Pixel: the memory row of the top edge."),
  first_common: offset.optional().describe(
    "Monochrome and grey: the first common line that the glass is on.",
  ),
  color_order: oneOf("rgb", "bgr").optional().describe("Colour: the order of the subpixels."),
  inverted: boolean.optional().describe("Pixel: the glass needs inversion for true colours."),
  mirror_x: boolean.optional().describe("Pixel: an upright picture needs mirrored columns."),
  mirror_y: boolean.optional().describe("Pixel: an upright picture needs mirrored rows."),
  round: boolean.optional().describe("Colour: the glass is a circle, so its corners do not show."),
  corner_radius: offset.optional().describe("Colour: the radius of rounded corners, in pixels."),
  memory: z.strictObject({
    width: pixels.describe("Columns of memory."),
    height: pixels.describe("Rows of memory."),
  }).optional().describe(
    "Pixel: the memory size, where the board straps the chip to a smaller one.",
  ),
});

/** A geometry whose keys have not yet been held against the controller's family. */
type WrittenGeometry = z.output<typeof geometrySchema>;

/** Fills in the defaults of `family`. Gives nothing if the size is missing. */
export function resolveGeometry(
  written: WrittenGeometry,
  family: Geometry["family"],
): Geometry | undefined {
  const { columns, rows, split = false, width, height, ...mounting } = written;
  if (family === "character") return columns && rows ? { family, columns, rows, split } : undefined;
  if (!width || !height) return undefined;
  // A key of another family has its own error, and must cause no second one.
  const own = Object.entries(mounting).filter(([key]) => FAMILIES[family].geometry.includes(key));
  return {
    family,
    width,
    height,
    column_offset: 0,
    row_offset: 0,
    first_common: 0,
    color_order: "rgb",
    inverted: false,
    mirror_x: false,
    mirror_y: false,
    ...Object.fromEntries(own),
  };
}
