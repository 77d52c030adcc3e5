import { Bus } from "../common/any_bus.ts";
import { checkIntegers, checkLength, checkRange, copyBytes } from "../common/errors.ts";
import type { Options, Port } from "../common/port.ts";
import type { Image, Style, Typeface } from "./assets.ts";
import { patchesOf, wholePatchOf } from "./images.ts";
import { labelPatches, typeset } from "./labels.ts";
import {
  dotRects,
  edgeRects,
  insideRects,
  lineRects,
  outlineRects,
  painted,
  type Patch,
  type Point,
  type Rect,
  roundRects,
  type Size,
} from "./shapes.ts";

declare const WIDTH: number, HEIGHT: number;

/** A rectangle by its inclusive edges. */
export type Box = [left: number, top: number, right: number, bottom: number];

function sizeIn(rotation: number): Size {
  return rotation & 1 ? [HEIGHT, WIDTH] : [WIDTH, HEIGHT];
}

/** The part of a rectangle that is on the glass, if there is one. */
export function clip(rect: Rect, rotation: number): Box | undefined {
  const [x, y, width, height] = rect;
  const [pictureWidth, pictureHeight] = sizeIn(rotation);
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const right = Math.min(x + width, pictureWidth) - 1;
  const bottom = Math.min(y + height, pictureHeight) - 1;
  return left > right || top > bottom ? undefined : [left, top, right, bottom];
}

/** These bound the work that a shape takes. */
function checkShorts(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    checkRange(name, value, -32768, 32767);
  }
}

// #if WITH_COLOR
/** Drawing. (0, 0) is top left, `color` is RGB565, and shapes are clipped. */
// #elif WITH_GREY
/**
 * Drawing, which goes to the frame buffer until `show`. (0, 0) is top left,
 * `color` is a level from 0 for black to WHITE, and shapes are clipped.
 */
// #elif WITH_UNBUFFERED
/**
 * Drawing, which goes straight to the display in bytes of 8 rows. In each byte
 * that a call touches, the pixels that it does not draw are cleared.
 */
// #elif WITH_EPAPER
/**
 * Drawing, which goes to the frame buffer until `show`. (0, 0) is top left,
 * `color` 0 is white and any other is black, and shapes are clipped.
 */
// #else
/**
 * Drawing, which goes to the frame buffer until `show`. (0, 0) is top left, a
 * `color` other than 0 sets a pixel, and shapes are clipped.
 */
// #endif
export abstract class Canvas {
  protected readonly bus: Bus;
  /** It changes at once, and each drawing call takes it along to its turn. */
  protected rotation = 0;

  /** Sends nothing yet. */
  constructor(port: Port, options: Options = {}) {
    this.bus = new Bus(port, options);
  }

  /** The picture's width in the rotation that was last asked for. */
  get width(): number {
    return sizeIn(this.rotation)[0];
  }

  /** The picture's height in the rotation that was last asked for. */
  get height(): number {
    return sizeIn(this.rotation)[1];
  }

  // #if !WITH_UNBUFFERED
  /** Turns later drawing clockwise by 0 to 3 quarters. The picture stays. */
  async setRotation(quarterTurns: number): Promise<void> {
    checkRange("quarterTurns", quarterTurns, 0, 3);
    // #if WITH_COLOR
    const isNew = this.rotation !== quarterTurns;
    // #endif
    this.rotation = quarterTurns;
    // #if WITH_COLOR
    await this.bus.run(() => isNew && this.forgetScan?.());
    // #else
    await this.bus.run(() => {});
    // #endif
  }

  // #endif
  /** Fills the whole picture. */
  async fill(color: number): Promise<void> {
    await this.fillRect(0, 0, this.width, this.height, color);
  }

  /** Fills a rectangle. */
  async fillRect(
    x: number,
    y: number,
    width: number,
    height: number,
    color: number,
  ): Promise<void> {
    checkIntegers({ x, y, width, height });
    await this.#fill("area", [[x, y, width, height]], color);
  }

  // #if !WITH_UNBUFFERED
  /** Draws one pixel. */
  async drawPixel(x: number, y: number, color: number): Promise<void> {
    await this.fillRect(x, y, 1, 1, color);
  }

  /** Draws a line with both its ends, which lie from -32768 to 32767. */
  async drawLine(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x0, y0, x1, y1 });
    await this.#fill("stroke", lineRects([x0, y0], [x1, y1]), color);
  }

  /** Draws the outline of a rectangle. */
  async drawRect(
    x: number,
    y: number,
    width: number,
    height: number,
    color: number,
  ): Promise<void> {
    checkIntegers({ x, y, width, height });
    await this.#rounded([x, y, width, height], 0, color, false);
  }

  /** Draws a circle about (x, y), `2 * radius + 1` pixels across. */
  async drawCircle(
    x: number,
    y: number,
    radius: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x, y, radius });
    await this.#fill("area", roundRects([x, y, 1, 1], radius, false), color);
  }

  /** Fills a circle about (x, y), `2 * radius + 1` pixels across. */
  async fillCircle(
    x: number,
    y: number,
    radius: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x, y, radius });
    await this.#fill("area", roundRects([x, y, 1, 1], radius, true), color);
  }

  /** Draws a rectangle with round corners. `radius` is cut to what fits. */
  async drawRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x, y, width, height, radius });
    await this.#rounded([x, y, width, height], radius, color, false);
  }

  /** Fills a rectangle with round corners. `radius` is cut to what fits. */
  async fillRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x, y, width, height, radius });
    await this.#rounded([x, y, width, height], radius, color, true);
  }

  /** Draws the outline of a triangle. */
  async drawTriangle(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x0, y0, x1, y1, x2, y2 });
    const corners: Point[] = [[x0, y0], [x1, y1], [x2, y2]];
    await this.#fill("stroke", edgeRects(corners), color);
  }

  /** Fills a triangle, with its outline. */
  async fillTriangle(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    color: number,
  ): Promise<void> {
    checkShorts({ x0, y0, x1, y1, x2, y2 });
    const corners: Point[] = [[x0, y0], [x1, y1], [x2, y2]];
    await this.#fill("area", insideRects(corners, this.#size), color);
  }

  /** Draws the 1 bits. Each row starts a new byte, leftmost pixel in bit 7. */
  async drawBitmap(
    x: number,
    y: number,
    width: number,
    height: number,
    bitmap: ArrayLike<number>,
    color: number,
  ): Promise<void> {
    checkIntegers({ x, y, width, height });
    const stride = Math.ceil(width / 8);
    if (width > 0) checkLength("bitmap", bitmap, stride * height);
    const copy = copyBytes("bitmap", bitmap);
    const rects = dotRects([x, y, width, height], this.#size, (column, row) => {
      return (copy[row * stride + (column >> 3)]! & 0x80 >> column % 8) !== 0;
    });
    await this.#fill("stroke", rects, color);
  }

  // #endif
  // #if WITH_UNBUFFERED
  /** Draws text on a clear background. "\n" starts a line. */
  // #else
  /** Draws text over what is there, from its top left. "\n" starts a line. */
  // #endif
  async drawText(
    x: number,
    y: number,
    text: string | number,
    color: number,
  ): Promise<void> {
    await this.#label(x, y, text, { color });
  }

  /** As `drawText`, in a style. */
  async drawLabel(
    x: number,
    y: number,
    text: string | number,
    style: Style,
  ): Promise<void> {
    await this.#label(x, y, text, style);
  }

  /** The width of the text's longest line. */
  labelWidth(text: string | number, typeface: Typeface = {}): number {
    const lines = typeset(text, typeface);
    return lines.reduce((most, [, width]) => Math.max(most, width), 0);
  }

  // #if WITH_IMAGES
  // #if WITH_COLOR
  /** Draws an image from its top left. A mask, having no colours, fails. */
  // #elif WITH_GREY
  /** Draws an image from its top left. A mask is white. */
  // #else
  /** Draws an image from its top left. A mask sets its pixels. */
  // #endif
  async drawImage(x: number, y: number, image: Image): Promise<void> {
    checkIntegers({ x, y });
    // #if WITH_UNBUFFERED
    await this.#draw(wholePatchOf(image, [x, y]));
    // #else
    await this.#draw(patchesOf(image, [x, y], this.#size));
    // #endif
  }

  /** Draws in one colour every pixel of an image that is not transparent. */
  async drawMask(
    x: number,
    y: number,
    image: Image,
    color: number,
  ): Promise<void> {
    checkIntegers({ x, y });
    checkRange("color", color, 0, 0xFFFF);
    // #if WITH_UNBUFFERED
    await this.#draw(wholePatchOf(image, [x, y], color));
    // #else
    await this.#draw(patchesOf(image, [x, y], this.#size, color));
    // #endif
  }

  // #endif
  // #if WITH_BACKLIGHT_PIN
  /** Switches the backlight. */
  async setBacklight(on: boolean): Promise<void> {
    const { bus } = this;
    await bus.run(() => bus.plan(() => bus.port.setBacklight(on)));
  }

  // #endif
  protected abstract paint(patches: Iterable<Patch>, rotation: number): void;

  // #if WITH_COLOR
  protected forgetScan?(): void;

  // #endif
  get #size(): Size {
    return sizeIn(this.rotation);
  }

  // #if !WITH_UNBUFFERED
  #rounded(
    rect: Rect,
    radius: number,
    color: number,
    isFilled: boolean,
  ): Promise<void> {
    const [x, y, width, height] = rect;
    const side = Math.min(width, height);
    if (side <= 2 || (radius <= 0 && isFilled)) {
      return this.#fill("area", [rect], color);
    }
    if (radius <= 0) return this.#fill("stroke", outlineRects(rect), color);
    const cut = Math.min(radius, (side - 1) >> 1);
    const centres: Rect = [x + cut, y + cut, width - 2 * cut, height - 2 * cut];
    return this.#fill("area", roundRects(centres, cut, isFilled), color);
  }

  // #endif
  #label(
    x: number,
    y: number,
    text: string | number,
    style: Style,
  ): Promise<void> {
    checkIntegers({ x, y });
    // #if WITH_UNBUFFERED
    style = { ...style, background: style.background ?? 0 };
    // #endif
    return this.#draw(labelPatches(x, y, text, style, this.#size));
  }

  #fill(
    kind: Patch["kind"],
    rects: Iterable<Rect>,
    color: number,
  ): Promise<void> {
    checkRange("color", color, 0, 0xFFFF);
    return this.#draw(painted(kind, rects, color));
  }

  #draw(patches: Iterable<Patch>): Promise<void> {
    const { rotation } = this;
    return this.bus.run(() => this.paint(patches, rotation));
  }
}
