/** Every image of a spec, as it is and as a mask. */
import type { PixelImage } from "../../compiler/plan/assets.ts";
import type { Call } from "../calls/script.ts";
import type { PixelPanel } from "../model/panel.ts";
import type { Size } from "../model/raster.ts";
import { eachShown, ink, sizeIn } from "./pixel_tours.ts";

/** The pixels that all images share. One that needs more than its share shows its last rows. */
const PIXELS = 160_000;
/** Where some pixels are transparent, each stretch of the others takes a window. */
const CUTOUT_COST = 8;

/** Each image in rotation 0, and the first of each kind at the corners of every rotation. */
export function imageTour(panel: PixelPanel): Call[] {
  const { images } = panel.assets;
  const color = ink(panel, 0xfd20);
  const whole = images.map(({ name, width, height, colors, drawn }): Call => {
    const share = PIXELS / images.length / (drawn ? CUTOUT_COST : 1);
    const rows = Math.min(Math.ceil(share / Math.min(width, panel.width)), panel.height);
    const [x, y] = [Math.min(1, panel.width - width), Math.min(3, rows - height)];
    return colors ? ["draw_image", x, y, name] : ["draw_mask", x, y, name, color];
  });
  const kinds = new Map(
    images.toReversed().map((each) => [`${!each.colors} ${!each.drawn}`, each]),
  );
  const clipped = [1, 2, 3, 0].flatMap((rotation): Call[] => [
    ["set_rotation", rotation],
    ...[...kinds.values()].flatMap((image) => atCorners(image, sizeIn(panel, rotation), color)),
  ]);
  return eachShown([...whole, ...clipped]);
}

function atCorners({ name, width, height }: PixelImage, size: Size, color: number): Call[] {
  const [left, top] = [Math.min(11 - width, -1), Math.min(10 - height, -1)];
  const right = size.width - Math.min(11, width - 1);
  const bottom = size.height - Math.min(10, height - 1);
  return [
    ["draw_image", left, top, name],
    ["draw_image", right, bottom, name],
    ["draw_mask", right, top, name, color],
    ["draw_mask", left, bottom, name, color],
    ["draw_mask", left + 1, bottom + 1, name, 0],
  ];
}
