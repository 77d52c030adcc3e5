import type { PackedFont } from "../../compiler/plan/packed.ts";
import type { PixelPlan } from "../../compiler/plan/plan.ts";
import { assetStore, type Block, IN_FILE, MARK_BYTES, type StoredFont } from "./asset_store.ts";
import { bracketed, bytesLiteral, comment, indented, table } from "./spelling.ts";

const ROW_BYTES = 21;
/** An opaque label of this many characters goes out in so many transfers, if the buffer allows. */
const [LABEL_CHARACTERS, LABEL_TRANSFERS] = [20, 4];
const MAX_BUFFER_PIXELS = 1024;
/** An entry in a font's tables. */
const ENTRY_BYTES = 7;
const ASCII_COUNT = 128;
/** Each column of a font for plain text takes a byte of heap for each ASCII character. */
const MAX_PLAIN_COLUMNS = 8;

/** A font's tuple: the name and meaning of each place, and its value. */
const FIELDS: [name: string, meaning: string, value: (stored: StoredFont) => number | undefined][] =
  [
    ["HEIGHT", "of a line", ({ font }) => font.height],
    ["TOP", "the first row of the line that is stored", ({ font }) => font.top],
    ["ROWS", "how many are", ({ font }) => font.rows],
    ["STRIDE", "bytes in a column", ({ font }) => font.stride],
    ["DEPTH", "bits in a dot", ({ font }) => font.depth],
    ["OVERHANG", "the most columns by which ink leaves its advance", ({ font }) => font.overhang],
    ["FIRST_ASCII", "the character of glyph 0", ({ font }) => font.ascii.first],
    ["ASCII_COUNT", "how many from there on need no search", ({ font }) => font.ascii.count],
    ["MISSING_GLYPH", "for a character that the font lacks", ({ font }) => font.fallback],
    ["RANGES", "address of: first code point, count, first glyph", ({ ranges }) => ranges.address],
    ["RANGE_COUNT", "of those", ({ font }) => font.ranges.length],
    ["DOTS", "address of the glyphs' dots", ({ dots }) => dots.address],
    ["GLYPHS", "address of: advance, left + 128, columns, offset", ({ glyphs }) => glyphs?.address],
    [
      "ADVANCE",
      "of every glyph, where they share their metrics",
      ({ font }) => font.shared?.advance,
    ],
    ["LEFT", "from the pen to the first column", ({ font }) => font.shared?.left],
    ["COLUMNS", "that are stored", ({ font }) => font.shared?.width],
  ];

/** The definitions of a pixel driver's fonts and images, and the sizes of the buffers for them. */
export function assetTables(family: PixelPlan): string {
  const { fonts, images, inModule, file } = assetStore(family);
  const places = FIELDS.map(([name, meaning], at) => `_${name} = const(${at})  # ${meaning}`);
  const fontTuples = fonts.map((stored) => {
    const name = stored.font.name === undefined ? "_DEFAULT_FONT" : `FONT_${stored.font.name}`;
    return tuple(name, FIELDS.map(([, , value]) => value(stored)));
  });
  const imageTuples = images.map(({ image: { name, width, height }, colors, drawn }) =>
    tuple(`IMAGE_${name}`, [width, height, colors?.address, drawn?.address])
  );
  return [
    bufferSizes(family),
    ["# A font is a tuple, with these places.", ...places],
    fontTuples,
    images.length > 0
      ? ["# Width, height, and the addresses of the pixels and of the mask.", ...imageTuples]
      : [],
    file ? fileConstants(file) : [],
    [
      ...comment("What the addresses point to. A number has its high byte first."),
      table("assets", inModule.length > 0 ? rowsOf(inModule.flatMap(({ rows }) => rows)) : ['b""']),
    ],
    hasPlainText(family) ? asciiColumns(family.packed.fonts[0]) : [],
  ].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}

/** True where the own font is one page of equal cells, so that framebuf can set a whole line. */
export function hasPlainText({ kind, packed: { fonts: [own] } }: PixelPlan): boolean {
  return (kind === "monochrome" || kind === "epaper") && own.shared !== undefined &&
    own.stride === 1 &&
    own.overhang === 0 && own.shared.advance > 0 && own.shared.width <= MAX_PLAIN_COLUMNS;
}

function asciiColumns({ glyphs, ranges, fallback, shared }: PackedFont): string[] {
  const ofAscii = Array.from({ length: ASCII_COUNT }, (_, point) => {
    const range = ranges.find(({ first, last }) => first <= point && point <= last);
    return glyphs[range ? range.code + point - range.first : fallback]!;
  });
  const palettes = Array.from({ length: shared!.width }, (_, column) => {
    const rows = rowsOf([[`column ${column}`, ofAscii.map(({ bytes }) => bytes[column]!)]]);
    return [
      "(",
      ...indented([...rows.slice(0, -1), `${rows.at(-1)},`, `${ASCII_COUNT}, 1, GS8,`]),
      "),",
    ];
  });
  return [
    "# Each column of the own font, as a palette with an entry for each ASCII character.",
    table("ascii_columns", palettes.flat()),
  ];
}

function bufferSizes(family: PixelPlan): string[] {
  const { kind, width, height, packed: { fonts, images } } = family;
  const side = Math.max(width, height);
  if (kind === "monochrome" || kind === "epaper") {
    const cell = hasPlainText(family) ? fonts[0].shared!.advance : 1;
    const piece = Math.max((Math.ceil(side / cell) + 1) * cell, ENTRY_BYTES);
    return [`_PIECE_BYTES = const(${piece})  # a page across the glass, from any position`];
  }
  if (kind === "grey") {
    const rows = images.map((image) => Math.ceil(image.width / (image.colors ? 2 : 8)));
    const piece = Math.max(ENTRY_BYTES, ...fonts.map((font) => font.stride), ...rows);
    return [
      `_PIECE_BYTES = const(${piece})  # a column of a glyph, or a row of an image`,
      `_FONT_ROWS = const(${Math.max(...fonts.map((font) => font.rows))})  # of the tallest glyph`,
    ];
  }
  const heights = [...new Set(fonts.map((font) => font.height))];
  const label = Math.max(...fonts.map((font) => {
    const widest = font.glyphs.reduce((most, { advance }) => Math.max(most, advance), 0);
    return Math.ceil(Math.min(LABEL_CHARACTERS * widest, side) / LABEL_TRANSFERS) * font.height;
  }));
  const pixels = Math.max(side, ...heights, Math.min(label, MAX_BUFFER_PIXELS));
  const maskRows = images.map((image) => image.drawn ? Math.ceil(image.width / 8) : 0);
  const piece = Math.max(ENTRY_BYTES, ...fonts.map((font) => font.stride), ...maskRows);
  return [
    `_PIECE_BYTES = const(${piece})  # a column of a glyph, or a row of a mask`,
    `_BUFFER_PIXELS = const(${pixels})  # at least a row or a column of the glass`,
    `_LONGER_SIDE = const(${side})`,
    `_LINE_HEIGHTS = const(${bytesLiteral(heights)})  # of the fonts`,
  ];
}

function fileConstants(file: Uint8Array): string[] {
  return [
    `_IN_FILE = const(${IN_FILE})  # addresses from here on are in the .bin file beside this one`,
    `_FILE_SIZE = const(${file.length})`,
    `_FILE_MARK = const(${bytesLiteral([...file.subarray(0, MARK_BYTES)])})`,
  ];
}

function tuple(name: string, values: (number | undefined)[]): string {
  const items = values.map((value) => String(value ?? "None"));
  return bracketed(`${name.toUpperCase()} = `, items).join("\n");
}

function rowsOf(rows: Block["rows"]): string[] {
  return rows.flatMap(([label, bytes]) =>
    Array.from({ length: Math.max(Math.ceil(bytes.length / ROW_BYTES), 1) }, (_, row) => {
      const literal = bytesLiteral(bytes.slice(row * ROW_BYTES, (row + 1) * ROW_BYTES));
      return row === 0 ? `${literal}  # ${label}` : literal;
    })
  );
}
