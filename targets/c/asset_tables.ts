/** The fonts and images of a pixel driver, as C declarations and tables. */
import type { PackedAssets, PackedFont, PackedImage } from "../../compiler/plan/packed.ts";
import type { PixelPlan, Plan } from "../../compiler/plan/plan.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { assetFlags } from "../shared/assets.ts";
import { alignColumns, fillLines } from "../shared/layout.ts";

const LINE_WIDTH = 96;
/** avr-gcc refuses a larger array. */
const AVR_ARRAY_BYTES = 0x7FFF;

/** What the drawing code inserts. */
export function assetTables({ name }: Plan, family: PixelPlan): Record<string, string> {
  const { packed } = family;
  const pixelBytes = family.kind === "color" ? 2 : 1;
  const declared = (kind: string, each: { name?: string }): string =>
    `extern const ${name}_${kind}_t ${name}_${kind}_${each.name};`;
  return {
    font_declarations: packed.fonts.slice(1).map((font) => declared("font", font)).join("\n"),
    image_declarations: packed.images.map((image) => declared("image", image)).join("\n"),
    font_tables: packed.fonts.map((font) => fontTables(name, font, packed)).join("\n\n"),
    image_tables: packed.images.map((image) => imageTables(name, image, pixelBytes)).join("\n\n"),
  };
}

function fontTables(prefix: string, font: PackedFont, packed: PackedAssets): string {
  const flags = assetFlags(packed);
  const stem = font.name === undefined ? "own" : `font_${font.name}`;
  const dots = font.glyphs.flatMap(({ label, bytes }) => {
    const lines = fillLines(bytes.map((byte) => `${hex(byte)},`), LINE_WIDTH);
    const isShort = font.glyphs.every((glyph) => glyph.bytes.length <= 12);
    if (bytes.length === 0) return [];
    return isShort ? [[lines[0]!, `/* ${label} */`]] : [`/* ${label} */`, ...lines].map((l) => [l]);
  });
  const entries = font.glyphs.map(({ label, offset, advance, left, width }) => {
    return [`{${offset}, {${advance}, ${left}, ${width}}},`, `/* ${label} */`];
  });
  const ranges = font.ranges.map(({ first, last, code }) =>
    `{${paddedHex(first, 4)}, ${paddedHex(last, 4)}, ${code}},`
  );
  const { advance = 0, left = 0, width = 0 } = font.shared ?? {};
  const fields = {
    dots: `${stem}_dots`,
    ranges: `${stem}_ranges`,
    range_count: font.ranges.length,
    fallback: font.fallback,
    first: font.ascii.first,
    run: font.ascii.count,
    height: font.height,
    top: font.top,
    rows: font.rows,
    stride: font.stride,
    ...flags.SHADES && { depth: font.depth },
    ...flags.OVERHANG && { overhang: font.overhang },
    ...flags.SHARED_METRICS && { shared: `{${advance}, ${left}, ${width}}` },
    ...flags.GLYPH_TABLES && { glyphs: font.shared ? "NULL" : `${stem}_glyphs` },
  };
  const head = font.name !== undefined
    ? `const ${prefix}_font_t ${prefix}_font_${font.name} IN_FLASH`
    : `static const ${prefix}_font_t default_font${flags.FONTS ? " IN_FLASH" : ""}`;
  const credit = fillLines(["/*", ...font.credit.split(" "), "*/"], LINE_WIDTH).join("\n * ");
  const size = font.glyphs.reduce((sum, glyph) => sum + glyph.bytes.length, 0);
  const tables = [
    `${credit}\n${table(`uint8_t ${stem}_dots`, size > 0 ? alignColumns(dots) : ["0,"])}`,
    ...font.shared ? [] : [table(`glyph_entry ${stem}_glyphs`, alignColumns(entries))],
    table(`code_range ${stem}_ranges`, fillLines(ranges, LINE_WIDTH)),
    definition(head, fields),
  ].join("\n\n");
  return font.name === undefined ? mustFit(tables, size) : whereItFits(tables, size);
}

function imageTables(prefix: string, image: PackedImage, pixelBytes: number): string {
  const { name, width, height, colors, drawn } = image;
  const array = (part: string, values: number[], bytes: number): string =>
    table(
      `uint${8 * bytes}_t image_${name}_${part}`,
      fillLines(values.map((value) => `${paddedHex(value, 2 * bytes)},`), LINE_WIDTH),
    );
  const tables = [
    ...colors ? [array("pixels", colors, pixelBytes)] : [],
    ...drawn ? [array("drawn", drawn, 1)] : [],
    definition(`const ${prefix}_image_t ${prefix}_image_${name} IN_FLASH`, {
      width,
      height,
      pixels: colors ? `image_${name}_pixels` : "NULL",
      drawn: drawn ? `image_${name}_drawn` : "NULL",
    }),
  ].join("\n\n");
  return whereItFits(tables, Math.max(pixelBytes * (colors?.length ?? 0), drawn?.length ?? 0));
}

function table(declarator: string, lines: string[]): string {
  return `static const ${declarator}[] IN_FLASH = {\n${indented(lines)}};`;
}

/** By position, since C++ before 2020 has no designated initialisers. */
function definition(head: string, fields: Record<string, string | number>): string {
  const rows = Object.entries(fields).map(([field, value]) => [`${value},`, `/* ${field} */`]);
  return `${head} = {\n${indented(alignColumns(rows))}};`;
}

function indented(lines: string[]): string {
  return lines.map((line) => `    ${line}\n`).join("");
}

/** A program for an AVR still builds, unless it uses these tables. */
function whereItFits(tables: string, bytes: number): string {
  if (bytes <= AVR_ARRAY_BYTES) return tables;
  return `#ifndef __AVR__ /* no array there may pass ${AVR_ARRAY_BYTES} bytes */\n${tables}\n#endif`;
}

/** The driver cannot do without these tables, so it says what to do where they do not fit. */
function mustFit(tables: string, bytes: number): string {
  if (bytes <= AVR_ARRAY_BYTES) return tables;
  const cause = `The spec's font takes ${bytes} bytes, and an AVR holds ${AVR_ARRAY_BYTES}.`;
  return `#ifdef __AVR__\n#error "${cause} Keep fewer characters."\n#endif\n${tables}`;
}
