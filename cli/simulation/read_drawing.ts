/** The value of `--draw`, such as `label 0 8 "21 °C" font=big`, as a call of the driver. */
import type { PixelPlan } from "../../compiler/plan/plan.ts";
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { ALIGNMENTS, type Call, type CallName, type Style } from "../../verify/calls/script.ts";
import { SCALE_MAX } from "../../verify/model/labels.ts";
import { inkOf } from "../../verify/preview/preview_calls.ts";
import { usageError } from "../command_error.ts";
import { withNewlines } from "./demonstrate.ts";

const BOX = "X Y WIDTH HEIGHT";
const CORNERS = "X0 Y0 X1 Y1 X2 Y2";
const STYLE = ["color", "background", "font", "scale", "align", "width"];

/** For each first word: the call, the words that follow, and the settings that may. */
const DRAWINGS: Record<string, [call: CallName, operands: string, settings?: string[]]> = {
  label: ["draw_label", "X Y TEXT", STYLE],
  image: ["draw_image", "X Y NAME", []],
  mask: ["draw_mask", "X Y NAME"],
  fill: ["fill", ""],
  pixel: ["draw_pixel", "X Y"],
  line: ["draw_line", "X0 Y0 X1 Y1"],
  rect: ["draw_rect", BOX],
  fill_rect: ["fill_rect", BOX],
  circle: ["draw_circle", "X Y RADIUS"],
  fill_circle: ["fill_circle", "X Y RADIUS"],
  round_rect: ["draw_round_rect", `${BOX} RADIUS`],
  fill_round_rect: ["fill_round_rect", `${BOX} RADIUS`],
  triangle: ["draw_triangle", CORNERS],
  fill_triangle: ["fill_triangle", CORNERS],
  rotation: ["set_rotation", "TURNS", []],
};

const COLORS: Record<string, number> = {
  black: 0x0000,
  white: 0xFFFF,
  red: 0xF800,
  green: 0x07E0,
  blue: 0x001F,
  yellow: 0xFFE0,
  cyan: 0x07FF,
  magenta: 0xF81F,
};

const SHORT = [-0x8000, 0x7FFF] as const;
const WORD = /"([^"]*)"(?!\S)|'([^']*)'(?!\S)|\S+/g;

/** The call that a drawing stands for. A mistake in it is thrown as wrong usage. */
export function readDrawing(drawing: string, family: PixelPlan): Call {
  const [kind = "", ...words] = [...drawing.matchAll(WORD)].map(([word, double, single]) => {
    return double ?? single ?? word;
  });
  const [name, form, keys = ["color"]] = DRAWINGS[oneOf("a drawing", kind, Object.keys(DRAWINGS))]!;
  const operands = form.match(/\S+/g) ?? [];
  const usage = [kind, ...operands, ...keys.map((key) => `[${key}=]`)].join(" ");
  const help = `write \`${usage}\`${
    kind === "label" ? ", with quotes around a text of words" : ""
  }`;
  const settings: Record<string, string> = {};
  for (const word of words.slice(operands.length)) {
    const [, key = "", value = ""] = /^(\w+)=(.*)$/.exec(word) ?? [];
    if (!keys.includes(key)) throw usageError(`\`${kind}\` does not take ${quote(word)}`, help);
    settings[key] = value;
  }
  const values = operands.map((operand, index) => {
    const word = words[index];
    if (word === undefined) throw usageError(`${quote(drawing)} lacks ${operand}`, help);
    if (operand === "TEXT") return withNewlines(word);
    if (operand === "NAME") return assetNamed("images", word, family);
    return operand === "TURNS" ? integer(operand, word, 0, 3) : integer(operand, word, ...SHORT);
  });
  const color = settings.color === undefined ? inkOf(family) : colorOf(settings.color, family);
  if (name === "draw_label") return [name, ...values, styleOf(color, settings, family)] as Call;
  if (name === "draw_image" && isMask(words[2]!, family)) {
    return ["draw_mask", ...values, color] as Call;
  }
  return [name, ...values, ...keys.length > 0 ? [color] : []] as Call;
}

/** The name of one of the spec's fonts or images, if it is one. */
export function assetNamed(key: "fonts" | "images", name: string, { assets }: PixelPlan): string {
  const names = assets[key].flatMap((each) => each.name ?? []);
  if (names.includes(name)) return name;
  const help = names.length > 0 ? suggest(name, names) : `add it under \`${key}\` in your spec`;
  throw usageError(`the spec's \`${key}\` have no ${quote(name)}`, help);
}

function isMask(name: string, { assets }: PixelPlan): boolean {
  return assets.images.some((image) => image.name === name && !image.colors);
}

function styleOf(color: number, settings: Record<string, string>, family: PixelPlan): Style {
  const { background, font, scale = "1", align = "left", width = "0" } = settings;
  return {
    color,
    background: background === undefined ? undefined : colorOf(background, family),
    font: font === undefined ? undefined : assetNamed("fonts", font, family),
    scale: integer("`scale`", scale, 1, SCALE_MAX),
    align: oneOf("`align`", align, ALIGNMENTS),
    width: integer("`width`", width, 0, SHORT[1]),
  };
}

/** A number is the driver's own colour. On grey glass and e-paper, any other goes by its brightness. */
function colorOf(word: string, { kind }: PixelPlan): number {
  const color = rgb565Of(word);
  if (kind !== "grey" && kind !== "epaper" || /^\d/.test(word)) return color;
  const brightness = 0.299 * (color >> 11) / 31 + 0.587 * (color >> 5 & 63) / 63 +
    0.114 * (color & 31) / 31;
  return kind === "grey" ? Math.round(15 * brightness) : Number(brightness < 0.5);
}

function rgb565Of(word: string): number {
  if (Object.hasOwn(COLORS, word)) return COLORS[word]!;
  if (/^#[\da-f]{6}$/i.test(word)) {
    const rgb = parseInt(word.slice(1), 16);
    return rgb >> 8 & 0xF800 | rgb >> 5 & 0x07E0 | rgb >> 3 & 0x001F;
  }
  if (/^(\d+|0x[\da-f]+)$/i.test(word) && Number(word) <= 0xFFFF) return Number(word);
  const names = Object.keys(COLORS).join(", ");
  throw usageError(
    `${quote(word)} is not a colour`,
    `write #RRGGBB, a number in RGB565, or one of: ${names}`,
  );
}

function integer(what: string, word: string, min: number, max: number): number {
  if (/^-?\d+$/.test(word) && Number(word) >= min && Number(word) <= max) return Number(word);
  throw usageError(`${what} cannot be ${quote(word)}`, `write an integer from ${min} to ${max}`);
}

function oneOf(what: string, word: string, choices: string[]): string {
  if (choices.includes(word)) return word;
  throw usageError(`${what} cannot be ${quote(word)}`, suggest(word, choices));
}
