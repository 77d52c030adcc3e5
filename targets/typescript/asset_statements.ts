/** The fonts and images of a pixel driver, as constants. */
import type { PackedFont, PackedImage } from "../../compiler/plan/packed.ts";
import type { PixelPlan, Plan } from "../../compiler/plan/plan.ts";
import { lineComments, trailingComment } from "./comments.ts";
import { KEEP_LAYOUT, rangeRows } from "./table_layout.ts";

/** The constants that a driver exports for its fonts and images. */
export function assetNames({ family }: Plan): string[] {
  if (family.kind === "character") return [];
  const { fonts: [, ...named], images } = family.packed;
  return [
    ...named.map(({ name }) => constantName("font", name!)),
    ...images.map(({ name }) => constantName("image", name)),
  ];
}

/** One statement for each font and image. */
export function assetStatements({ kind, packed }: PixelPlan): string[] {
  return [
    ...packed.fonts.map((font) => fontStatement(font, kind === "color" || kind === "grey")),
    ...packed.images.map((image) => imageStatement(image, kind)),
  ];
}

function constantName(kind: string, name: string): string {
  return `${kind}_${name}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function fontStatement(font: PackedFont, isInStrips: boolean): string {
  const { name, height, top, rows, depth, stride, fallback } = font;
  const glyphs = font.glyphs.map(({ label, advance, left, width, bytes }) => {
    return `[${advance}, ${left}, ${width}, "${digitsOf(bytes, 2)}"], ${trailingComment(label)}`;
  });
  const head = name === undefined
    ? [KEEP_LAYOUT, "const DEFAULT_FONT: Font"]
    : exported("font", name, "Font");
  return statement([...lineComments(font.credit), ...head], {
    height,
    top,
    rows,
    ...isInStrips && { depth, stride },
    glyphs,
    ranges: rangeRows(font.ranges, String, 4),
    fallback,
  });
}

function imageStatement(image: PackedImage, kind: PixelPlan["kind"]): string {
  const { name, width, height, colors, drawn } = image;
  const strips = (values: number[], digits: number): string[] => {
    const count = kind === "color" || kind === "grey" ? height : Math.ceil(height / 8);
    const length = values.length / count;
    return Array.from({ length: count }, (_, index) => {
      return `"${digitsOf(values.slice(index * length, (index + 1) * length), digits)}",`;
    });
  };
  return statement(exported("image", name, "Image"), {
    width,
    height,
    ...colors && { pixels: strips(colors, kind === "color" ? 4 : 2) },
    ...drawn && { drawn: strips(drawn, 2) },
  });
}

function exported(kind: string, name: string, type: string): string[] {
  const doc = `/** The spec's \`${kind}s.${name}\`. */`;
  return [doc, KEEP_LAYOUT, `export const ${constantName(kind, name)}: ${type}`];
}

function statement(head: string[], fields: Record<string, number | string[]>): string {
  const lines = Object.entries(fields).map(([field, value]) => {
    if (typeof value === "number") return `  ${field}: ${value},\n`;
    return `  ${field}: [\n${value.map((row) => `    ${row}\n`).join("")}  ],\n`;
  });
  return `${head.join("\n")} = {\n${lines.join("")}};`;
}

function digitsOf(values: number[], digits: number): string {
  return values.map((value) => value.toString(16).padStart(digits, "0")).join("").toUpperCase();
}
