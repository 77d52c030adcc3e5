import { Bus } from "../common/any_bus.ts";
import { checkIntegers, checkLength, checkRange, copyBytes } from "../common/errors.ts";
import { linesOf } from "../common/look_up.ts";
import type { Options, Port } from "../common/port.ts";
import { bitmapRects, lineRects, outlineRects, type Rect, textRects } from "./shapes.ts";

declare const WIDTH: number, HEIGHT: number;

/** A rectangle by its inclusive edges. */
export type Box = [left: number, top: number, right: number, bottom: number];

function sizeIn(rotation: number): [width: number, height: number] {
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

// #if WITH_COLOR
/** Drawing. (0, 0) is top left, `color` is RGB565, and shapes are clipped. */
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

  /** Turns later drawing clockwise by 0 to 3 quarters. The picture stays. */
  async setRotation(quarterTurns: number): Promise<void> {
    checkRange("quarterTurns", quarterTurns, 0, 3);
    this.rotation = quarterTurns;
    await this.bus.run(() => {});
  }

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
    await this.#draw([[x, y, width, height]], color);
  }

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
    for (const [name, value] of Object.entries({ x0, y0, x1, y1 })) {
      checkRange(name, value, -32768, 32767);
    }
    await this.#draw(lineRects(x0, y0, x1, y1), color);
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
    await this.#draw(outlineRects([x, y, width, height]), color);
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
    await this.#draw(bitmapRects([x, y, width, height], copy, stride), color);
  }

  /** Draws text over what is there, from its top left. "\n" starts a line. */
  async drawText(
    x: number,
    y: number,
    text: string | number,
    color: number,
  ): Promise<void> {
    checkIntegers({ x, y });
    await this.#draw(textRects(x, y, linesOf(text)), color);
  }

  // #if WITH_BACKLIGHT_PIN
  /** Switches the backlight. */
  async setBacklight(on: boolean): Promise<void> {
    const { bus } = this;
    await bus.run(() => bus.plan(() => bus.port.setBacklight(on)));
  }

  // #endif
  /** Fills boxes of the picture, which lie on the glass. */
  protected abstract paint(boxes: Box[], rotation: number, color: number): void;

  #draw(rects: Iterable<Rect>, color: number): Promise<void> {
    checkRange("color", color, 0, 0xFFFF);
    const { rotation } = this;
    const boxes: Box[] = [];
    for (const rect of rects) {
      const box = clip(rect, rotation);
      if (box) boxes.push(box);
    }
    return this.bus.run(() => this.paint(boxes, rotation, color));
  }
}
