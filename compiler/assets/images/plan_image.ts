import { diagnostic } from "../../../dsl/diagnostic.ts";
import { LIMITS } from "../../../dsl/limits.ts";
import type { AssetFile, Image } from "../../../dsl/load_assets.ts";
import type { PixelGeometry } from "../../../dsl/module/geometry.ts";
import type { Context } from "../../context.ts";
import type { PixelImage } from "../../plan/assets.ts";
import { AssetError, kindOf } from "../asset_file.ts";
import type { Budget } from "../budget.ts";
import { colorOf, greyOf, maskOf, monochromeOf } from "./convert.ts";
import { openJpeg } from "./open_jpeg.ts";
import { openPng } from "./open_png.ts";
import { orientationOf, upright } from "./orientation.ts";
import { hasTransparency, type ImageFile } from "./picture.ts";
import { isShaded } from "./quantise.ts";
import { resize } from "./resize.ts";

type Size = [width: number, height: number];

/** The image of a name at its final size, in the colours of the glass, unless it has a mistake. */
export function planImage(
  context: Context,
  budget: Budget,
  image: Image,
  name: string,
): PixelImage | undefined {
  try {
    const planned = convertImage(context, budget, image, name);
    if (planned) checkVisible(context, planned);
    return planned;
  } catch (error) {
    if (!(error instanceof AssetError)) throw error;
    const location = context.module.locate(["images", name, "file"]);
    const parameters = { cause: error.message, remedy: error.remedy };
    context.diagnostics.push(diagnostic("bad-image", location, parameters));
    return undefined;
  }
}

function openImage(file: AssetFile): ImageFile {
  const kind = kindOf(file);
  if (kind === "a PNG image") return openPng(file);
  if (kind === "a JPEG image") return openJpeg(file);
  const remedy = "name a PNG or JPEG file; convert it if it is an image";
  throw new AssetError(kind ? `is ${kind}` : "is not a PNG or JPEG file", remedy);
}

function convertImage(
  context: Context,
  budget: Budget,
  image: Image,
  name: string,
): PixelImage | undefined {
  const file = openImage(image.file);
  const orientation = orientationOf(file.exif);
  const turned = ([width, height]: Size): Size =>
    orientation.swaps ? [height, width] : [width, height];
  const [width, height] = sizeOf(turned([file.width, file.height]), image);
  if (!checkFit(context, image, name, [width, height])) return undefined;
  if (!budget.spend(width * height, ["images", name])) return undefined;

  const source = file.decode();
  const picture = upright(resize(source, ...turned([width, height])), orientation);
  const common = { name, width, height };
  if (image.mask) return { ...common, ...maskOf(picture, image, hasTransparency(source)) };
  if (context.controller.family === "color") return { ...common, ...colorOf(picture, image) };
  if (context.controller.family === "grey") return { ...common, ...greyOf(picture, image) };
  const dither = image.dither ?? (image.threshold === undefined && isShaded(source));
  const dots = monochromeOf(picture, { ...image, dither });
  // On e-paper, a pixel that is set is black.
  if (context.controller.family === "epaper") {
    dots.colors = dots.colors!.map((bright) => bright ^ 1);
  }
  return { ...common, ...dots };
}

/** The largest size of the same aspect within the `width` and `height` that the spec gives. */
function sizeOf([width, height]: Size, image: Image): Size {
  if (image.width === undefined && image.height === undefined) return [width, height];
  const scale = Math.min((image.width ?? Infinity) / width, (image.height ?? Infinity) / height);
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

/** Whether a driver can hold an image of a size. It warns of one that the glass cannot show whole. */
function checkFit(
  { module, diagnostics }: Context,
  image: Image,
  name: string,
  size: Size,
): boolean {
  const { width, height } = module.geometry as PixelGeometry;
  const remedy = `write \`width: ${width}, height: ${height}\` to make it fit the display`;
  const location = module.locate(["images", name]);
  const [long, short] = [Math.max(...size), Math.min(...size)];
  if (long > LIMITS.imageSide) {
    const [found, limit] = [`an image of ${size.join("x")}`, `${LIMITS.imageSide} pixels a side`];
    diagnostics.push(diagnostic("over-limit", location, { found, limit, remedy }));
    return false;
  }
  const isCut = long > Math.max(width, height) || short > Math.min(width, height);
  if (isCut && image.width === undefined && image.height === undefined) {
    diagnostics.push(diagnostic("large-image", location, { size, remedy }));
  }
  return true;
}

/** Black art on a transparent ground is the usual way to an image that shows nothing. */
function checkVisible({ module, diagnostics }: Context, { name, colors, drawn }: PixelImage): void {
  const isEmpty = drawn !== undefined && !drawn.includes(1);
  if (!isEmpty && (colors === undefined || colors.some(Boolean))) return;
  const remedy = isEmpty || !drawn
    ? "check the file, and `invert` and `threshold`"
    : "write `mask: true` to draw its shape in any colour, or `invert: true`";
  const cause = isEmpty ? "draws no pixel" : "is all black";
  diagnostics.push(diagnostic("blank-image", module.locate(["images", name]), { cause, remedy }));
}
