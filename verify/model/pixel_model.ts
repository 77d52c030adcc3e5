import type { Call } from "../calls/script.ts";
import { isGoodStyle, labelWidth } from "./labels.ts";
import {
  DONE,
  type Expectation,
  isWithin,
  type Model,
  type PixelLook,
  REFUSED,
  SILENT,
  UNKNOWN,
} from "./model.ts";
import type { PixelPanel } from "./panel.ts";
import type { Raster, Size } from "./raster.ts";
import { draw, imageNamed } from "./shapes.ts";
import { drawWholePages } from "./whole_pages.ts";

const NOT_AWAKE: Expectation = { status: "state", silent: true };
const POWER_CALLS = ["init", "resume", "sleep", "standby", "wake", "power_off"];
const WITHOUT_RECOVERY = [
  "resume",
  "pulse_reset",
  "width",
  "height",
  "label_width",
  "set_backlight",
];

interface State {
  /** What has been drawn, in rotation 0. */
  frame: Int32Array;
  /** What has reached the glass. On a colour display this is the frame itself. */
  shown: Int32Array;
  isFrameChanged: boolean;
  rotation: number;
  scroll: number;
  inverted: boolean;
  lit: boolean;
  backlight: boolean | undefined;
  contrast: number | undefined;
  power: "awake" | "sleep" | "standby" | "power_off";
  failed: boolean;
}

/** A colour or monochrome display: an array of pixels. */
export class PixelModel implements Model {
  #state: State;
  /** Where a scrolled or inverted look is put together. */
  #canvas?: Int32Array;

  constructor(private readonly panel: PixelPanel) {
    this.#state = initialState(panel);
  }

  apply(call: Call): Expectation {
    const refusal = this.#refusal(call);
    const restarts = !refusal && this.#restartsBlank(call);
    if (restarts) this.#state.frame.fill(0);
    const expectation = refusal ?? this.#change(call);
    if (call[0] === "pulse_reset") {
      this.fail(["init"]);
      return DONE;
    }
    const recovers = restarts || (call[0] === "show" && this.#state.failed);
    // The backlight has a pin of its own, so switching it mends nothing.
    if ((expectation.silent && !recovers) || call[0] === "set_backlight") return expectation;
    // A buffered driver starts its first transfer after a failure with a refresh.
    if (this.#state.failed) this.#show();
    this.#state.failed = false;
    return { ...DONE, values: expectation.values, pixels: expectation.pixels };
  }

  fail(call: Call): void {
    this.#state.failed = true;
    if (this.panel.sendsPages) this.#state.frame.fill(UNKNOWN);
    if (this.panel.isBuffered || this.panel.sendsPages) return;
    if (POWER_CALLS.includes(call[0])) this.#state.power = "power_off";
    this.#draw(call, UNKNOWN);
  }

  look(): PixelLook | undefined {
    const { shown, scroll, inverted, lit, backlight, contrast, power, failed } = this.#state;
    if (failed) return undefined;
    const { white, width, height, scrollLines } = this.panel;
    // Where the ring is longer than the glass, lines that nobody drew come in at the bottom.
    let seen = shown.subarray(scroll * width);
    if (scroll > 0 && scrollLines === height) {
      seen = this.#canvas ??= new Int32Array(shown.length);
      seen.set(shown.subarray(scroll * width));
      seen.set(shown.subarray(0, scroll * width), (height - scroll) * width);
    }
    if (inverted) {
      const canvas = this.#canvas ??= new Int32Array(shown.length);
      for (let index = 0; index < seen.length; index++) {
        canvas[index] = seen[index] === UNKNOWN ? UNKNOWN : seen[index]! ^ white;
      }
      seen = canvas.subarray(0, seen.length);
    }
    return {
      kind: "pixel",
      lit: lit && power === "awake",
      backlight,
      contrast,
      width,
      pixels: seen,
    };
  }

  #restartsBlank([name]: Call): boolean {
    if (!this.panel.sendsPages || WITHOUT_RECOVERY.includes(name)) return false;
    return this.#state.failed || name === "refresh";
  }

  #refusal(call: Call): Expectation | undefined {
    const { power } = this.#state;
    switch (call[0]) {
      case "resume":
      case "pulse_reset":
      case "init":
      case "width":
      case "height":
      case "label_width":
      case "set_backlight":
        return undefined;
      case "set_rotation":
        return isWithin(call[1], 4) ? undefined : REFUSED;
      case "set_contrast":
        return isWithin(call[1], this.panel.contrastMax + 1) ? undefined : REFUSED;
      case "wake":
        if (power === "awake") return SILENT;
        return power === "power_off" ? NOT_AWAKE : undefined;
      case "power_off":
        return power === "power_off" ? SILENT : undefined;
      case "read_pixel": {
        const { width, height } = this.#size();
        if (!isWithin(call[1], width) || !isWithin(call[2], height)) return REFUSED;
        break;
      }
      case "draw_label":
        if (!isGoodStyle(call[4])) return REFUSED;
        break;
      case "draw_image":
        if (this.panel.kind === "color" && !imageNamed(this.panel.assets, call[3]).colors) {
          return REFUSED;
        }
        break;
      case "scroll":
        if (!isWithin(call[1], this.panel.scrollLines)) return REFUSED;
    }
    if (power === call[0]) return SILENT;
    return power === "awake" ? undefined : NOT_AWAKE;
  }

  #change(call: Call): Expectation {
    const state = this.#state;
    switch (call[0]) {
      case "width":
      case "height":
        return { ...SILENT, values: [this.#size()[call[0]]] };
      case "label_width":
        return { ...SILENT, values: [labelWidth(this.panel.assets, call[1], call[2])] };
      case "set_rotation":
        state.rotation = call[1];
        return SILENT;
      case "show":
        return this.#show() ? DONE : SILENT;
      case "read_pixel": {
        const { width, height } = this.panel;
        const pixel = state.frame[turned(call[1], call[2], state.rotation, width, height)];
        return { ...DONE, values: [pixel === UNKNOWN ? undefined : pixel] };
      }
      case "read_status":
        return { ...DONE, values: [undefined] };
      case "call":
      case "send_command":
        break;
      case "refresh":
        this.#show();
        break;
      case "init":
        this.#state = initialState(this.panel, state.frame.fill(0));
        break;
      case "resume": {
        const fresh = initialState(this.panel);
        const frame = this.panel.isBuffered ? fresh.frame : state.frame;
        this.#state = { ...fresh, frame, shown: state.shown, isFrameChanged: true };
        break;
      }
      case "set_display":
        state.lit = call[1];
        break;
      case "set_backlight":
        state.backlight = call[1];
        break;
      case "set_invert":
        state.inverted = call[1];
        break;
      case "set_contrast":
        state.contrast = call[1];
        break;
      case "scroll":
        state.scroll = call[1];
        break;
      case "sleep":
      case "standby":
      case "power_off":
        state.power = call[0];
        break;
      case "wake":
        if (state.power === "standby") state.frame.fill(0);
        state.power = "awake";
        break;
      default:
        return this.#draw(call);
    }
    return DONE;
  }

  /** Gives whether there was anything new to show. */
  #show(): boolean {
    const { frame, shown, isFrameChanged } = this.#state;
    shown.set(frame);
    this.#state.isFrameChanged = false;
    return isFrameChanged && this.panel.isBuffered;
  }

  #size(): Size {
    const { width, height } = this.panel;
    return this.#state.rotation % 2 === 0 ? { width, height } : { width: height, height: width };
  }

  /** Gives every point of a shape its own colour, or else `ink`. */
  #draw(call: Call, ink?: number): Expectation {
    const state = this.#state;
    const { white, isBuffered, sendsPages, width, height, assets } = this.panel;
    const size = this.#size();
    let count = 0;
    const plot: Raster["plot"] = (x, y, color) => {
      if (!isWithin(x, size.width) || !isWithin(y, size.height)) return;
      const index = turned(x, y, state.rotation, width, height);
      const pixel = ink ?? Math.min(color, white);
      count++;
      state.isFrameChanged ||= state.frame[index] !== pixel;
      state.frame[index] = pixel;
    };
    const levelAt = (x: number, y: number): number =>
      state.frame[turned(x, y, state.rotation, width, height)]!;
    const raster = { ...size, plot, ...this.panel.kind === "grey" && { levelAt } };
    (sendsPages ? drawWholePages : draw)(call, raster, assets);
    if (count === 0 || isBuffered) return SILENT;
    const isOpaque = call[0] === "draw_label" && call[4].background !== undefined;
    return isOpaque && !sendsPages ? { ...DONE, pixels: count } : DONE;
  }
}

/** The index on the glass of a point of a picture that is turned clockwise. */
function turned(x: number, y: number, rotation: number, width: number, height: number): number {
  if (rotation === 1) return x * width + (width - 1 - y);
  if (rotation === 2) return (height - 1 - y) * width + (width - 1 - x);
  if (rotation === 3) return (height - 1 - x) * width + y;
  return y * width + x;
}

function initialState(
  { isBuffered, width, height, hasBacklight }: PixelPanel,
  frame: Int32Array = new Int32Array(width * height),
): State {
  return {
    frame,
    shown: isBuffered ? frame.slice() : frame,
    isFrameChanged: false,
    rotation: 0,
    scroll: 0,
    inverted: false,
    lit: true,
    backlight: hasBacklight || undefined,
    contrast: undefined,
    power: "awake",
    failed: false,
  };
}
