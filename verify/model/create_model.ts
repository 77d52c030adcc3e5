import { CharacterModel } from "./character_model.ts";
import type { Model } from "./model.ts";
import type { Panel } from "./panel.ts";
import { PixelModel } from "./pixel_model.ts";
import { EpaperModel } from "./epaper_model.ts";

/** A model of the panel as `init` leaves it. */
export function createModel(panel: Panel): Model {
  if (panel.kind === "epaper") return new EpaperModel(panel);
  return panel.kind === "character" ? new CharacterModel(panel) : new PixelModel(panel);
}
