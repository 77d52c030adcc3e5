import { diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Path } from "../../dsl/location.ts";
import type { Context } from "../context.ts";

/** Counts the pixels of all of a driver's fonts and images, so that none is made past the limit. */
export class Budget {
  #left: number = LIMITS.assetPixels;

  constructor(readonly context: Context) {}

  /** Whether there is room for the font or image at `path`. Only the first refusal is reported. */
  spend(pixels: number, path: Path): boolean {
    if (this.#left < 0) return false;
    this.#left -= pixels;
    if (this.#left >= 0) return true;
    this.context.diagnostics.push(diagnostic("over-limit", this.context.module.locate(path), {
      found: "with this, the sum of the fonts and images",
      limit: `${LIMITS.assetPixels} pixels`,
      remedy: "keep fewer `characters`, or make a font or an image smaller",
    }));
    return false;
  }
}
