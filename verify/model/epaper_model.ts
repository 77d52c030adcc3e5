import type { Call } from "../calls/script.ts";
import { DONE, type Expectation, type Model, type PixelLook, SILENT, UNKNOWN } from "./model.ts";
import type { PixelPanel } from "./panel.ts";
import { PixelModel } from "./pixel_model.ts";

/** E-paper: a buffer to draw in, and glass that only `show` and `refresh` change. */
export class EpaperModel implements Model {
  readonly #buffer: PixelModel;
  readonly #glass: PixelLook;
  /** The driver knows what is on the glass, and so must leave an unchanged picture alone. */
  #isKnown = false;
  #isAsleep = false;

  constructor(panel: PixelPanel) {
    this.#buffer = new PixelModel(panel);
    const look = this.#buffer.look()!;
    this.#glass = { ...look, pixels: look.pixels.slice().fill(UNKNOWN) };
  }

  apply(call: Call): Expectation {
    switch (call[0]) {
      case "init":
      case "resume":
        this.#isKnown = this.#isAsleep = false;
        return this.#buffer.apply(["init"]);
      case "sleep": {
        const expectation = this.#isAsleep ? SILENT : DONE;
        this.#isAsleep = true;
        return expectation;
      }
      case "show":
      case "refresh":
        return this.#show(call[0] === "show");
      default:
        return this.#buffer.apply(call);
    }
  }

  fail([name]: Call): void {
    this.#isKnown = this.#isAsleep = false;
    if (name === "show" || name === "refresh") this.#glass.pixels.fill(UNKNOWN);
  }

  look(): PixelLook {
    return this.#glass;
  }

  #show(maySkip: boolean): Expectation {
    this.#buffer.apply(["show"]);
    const [drawn, shown] = [this.#buffer.look()!.pixels, this.#glass.pixels];
    if (maySkip && this.#isKnown && drawn.every((pixel, at) => pixel === shown[at])) return SILENT;
    shown.set(drawn);
    this.#isKnown = true;
    this.#isAsleep = false;
    return DONE;
  }
}
