/** Bounds on a spec, far above real use, so that any input is answered quickly. */
export const LIMITS = {
  specBytes: 512 * 1024,
  /** A font or image file. */
  assetBytes: 32 * 1024 * 1024,
  nesting: 32,
  /** Values in one file, counting an alias as all that it stands for. */
  values: 100_000,
  extendsDepth: 16,
  steps: 4096,
  /** The longest single time, and the longest sum of the waits in a list of steps. */
  waitNs: 60e9,
  textLength: 1000,
  /** In `characters` or in `add`. With both, a font has fewer glyphs than 16 bits can count. */
  fontCharacters: 32_000,
  nameLength: 64,
  fonts: 64,
  images: 1024,
  /** A driver holds a glyph's width, height and advance, and a line's height, in a byte each. */
  glyphPixels: 255,
  /** An image as its file has it. */
  sourcePixels: 32_000_000,
  sourceSide: 16_384,
  /** An image as a driver has it. */
  imageSide: 2048,
  /** All the glyphs and images of one driver. */
  assetPixels: 16_000_000,
} as const;

/** The spec format that this release reads. */
export const FORMAT = 1;
