/** A font, as the constants of this module hold it. */
export interface Font {
  /** The height of a line. */
  readonly height: number;
  /** The first row of the line that glyphs hold, and how many they do. */
  readonly top: number;
  readonly rows: number;
  // #if WITH_COLOR || WITH_GREY
  /** Bits in a dot, and bytes in a column. */
  readonly depth: number;
  readonly stride: number;
  /** Dots are in hexadecimal, column by column, with the top bit first. */
  // #else
  /** Dots are in hexadecimal, page by page. Bit 0 of a byte is on top. */
  // #endif
  readonly glyphs: [advance: number, left: number, width: number, string][];
  /** Code points `first` to `last` have the glyphs from `code` on. */
  readonly ranges: [first: number, last: number, code: number][];
  /** The glyph for a character that the font lacks. */
  readonly fallback: number;
}

/** The size of text. */
export interface Typeface {
  /** By default, the spec's own font. */
  font?: Font;
  /** Up to SCALE_MAX. 0 stands for 1, which is the default. */
  scale?: number;
}

/** How a label looks. */
export interface Style extends Typeface {
  color: number;
  /** Makes it opaque. Each pixel is then set once, so nothing flickers. */
  background?: number;
  /** Within the field, or about x if there is none. */
  align?: "left" | "center" | "right";
  /** Of a field from x on, which an opaque label wipes. */
  width?: number;
}

/** An image, as the constants of this module hold it. */
export interface Image {
  readonly width: number;
  readonly height: number;
  // #if WITH_COLOR
  /** Rows of RGB565, in hexadecimal. A mask has none. */
  // #elif WITH_GREY
  /** Rows with a hexadecimal digit for each pixel. A mask has none. */
  // #else
  /** Pages in hexadecimal. Bit 0 of a byte is on top. A mask has none. */
  // #endif
  readonly pixels?: string[];
  /** A bit for each pixel that is drawn. Absent if all are. */
  readonly drawn?: string[];
}
