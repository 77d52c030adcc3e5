/**
 * The fixed code: one piece for each bus, and one for each family. Each file is a module that the
 * type checker accepts by itself. It imports its neighbours, and `declare`s what is generated.
 */
import type { Plan } from "../../compiler/plan/plan.ts";
import backpack from "./runtime/bus/backpack.ts" with { type: "text" };
import i2c from "./runtime/bus/i2c.ts" with { type: "text" };
import i8080 from "./runtime/bus/i8080.ts" with { type: "text" };
import parallel from "./runtime/bus/parallel.ts" with { type: "text" };
import spi from "./runtime/bus/spi.ts" with { type: "text" };
import backlightColor from "./runtime/common/backlight_color.ts" with { type: "text" };
import delay from "./runtime/common/delay.ts" with { type: "text" };
import errors from "./runtime/common/errors.ts" with { type: "text" };
import link from "./runtime/common/link.ts" with { type: "text" };
import lookUp from "./runtime/common/look_up.ts" with { type: "text" };
import port from "./runtime/common/port.ts" with { type: "text" };
import startSteps from "./runtime/common/start_steps.ts" with { type: "text" };
import rawCommand from "./runtime/common/raw_command.ts" with { type: "text" };
import settings from "./runtime/common/settings.ts" with { type: "text" };
import assets from "./runtime/family/assets.ts" with { type: "text" };
import canvas from "./runtime/family/canvas.ts" with { type: "text" };
import character from "./runtime/family/character.ts" with { type: "text" };
import characterCells from "./runtime/family/character_cells.ts" with { type: "text" };
import characterController from "./runtime/family/character_controller.ts" with { type: "text" };
import characterLetters from "./runtime/family/character_letters.ts" with { type: "text" };
import color from "./runtime/family/color.ts" with { type: "text" };
import colorDots from "./runtime/family/color_dots.ts" with { type: "text" };
import colorWindow from "./runtime/family/color_window.ts" with { type: "text" };
import greyDots from "./runtime/family/grey_dots.ts" with { type: "text" };
import greyFrame from "./runtime/family/grey_frame.ts" with { type: "text" };
import images from "./runtime/family/images.ts" with { type: "text" };
import labels from "./runtime/family/labels.ts" with { type: "text" };
import monochrome from "./runtime/family/monochrome.ts" with { type: "text" };
import monochromeDots from "./runtime/family/monochrome_dots.ts" with { type: "text" };
import monochromeFrame from "./runtime/family/monochrome_frame.ts" with { type: "text" };
import monochromePages from "./runtime/family/monochrome_pages.ts" with { type: "text" };
import shapes from "./runtime/family/shapes.ts" with { type: "text" };
import epaper from "./runtime/family/epaper.ts" with { type: "text" };
import epaperPicture from "./runtime/family/epaper_picture.ts" with { type: "text" };
import turn from "./runtime/family/turn.ts" with { type: "text" };

const BUSES: Record<Plan["bus"]["kind"], string> = {
  parallel,
  pcf8574: backpack,
  mcp230xx: backpack,
  "74hc595": backpack,
  i2c,
  spi,
  spi3: spi,
  i8080,
};

const FAMILIES: Record<Plan["family"]["kind"], { api: string[]; workings: string[] }> = {
  character: {
    api: [character],
    workings: [characterController, characterCells, characterLetters],
  },
  color: {
    api: [assets, canvas, color],
    workings: [colorWindow, shapes, labels, images, colorDots],
  },
  epaper: {
    api: [assets, canvas, epaper],
    workings: [turn, epaperPicture, shapes, labels, images, monochromeDots],
  },
  grey: {
    api: [assets, canvas, monochrome],
    workings: [turn, greyFrame, shapes, labels, images, colorDots, greyDots],
  },
  monochrome: {
    api: [assets, canvas, monochrome],
    workings: [turn, monochromeFrame, monochromePages, shapes, labels, images, monochromeDots],
  },
};

/** A driver's template, in the order for a reader: its interface, its facts, and its workings. */
export function driverTemplate({ bus, family }: Plan): string {
  const { api, workings } = FAMILIES[family.kind];
  return [
    "// #insert banner\n",
    "// #insert exported_constants\n",
    port,
    ...api,
    "// #insert constants\n",
    "// #insert routines\n",
    ...workings,
    startSteps,
    lookUp,
    settings,
    rawCommand,
    backlightColor,
    link,
    BUSES[bus.kind],
    delay,
    errors,
    "// #insert tables\n",
  ].join("\n");
}
