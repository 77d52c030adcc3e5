/**
 * The fixed code: one piece for each bus, and one for each family. Each file is a module that the
 * type checker accepts by itself. It imports its neighbours, and `declare`s what is generated.
 */
import type { Plan } from "../../compiler/plan.ts";
import i2c from "./bus/i2c.ts" with { type: "text" };
import i8080 from "./bus/i8080.ts" with { type: "text" };
import parallel from "./bus/parallel.ts" with { type: "text" };
import pcf8574 from "./bus/pcf8574.ts" with { type: "text" };
import spi from "./bus/spi.ts" with { type: "text" };
import delay from "./common/delay.ts" with { type: "text" };
import errors from "./common/errors.ts" with { type: "text" };
import link from "./common/link.ts" with { type: "text" };
import lookUp from "./common/look_up.ts" with { type: "text" };
import port from "./common/port.ts" with { type: "text" };
import canvas from "./family/canvas.ts" with { type: "text" };
import character from "./family/character.ts" with { type: "text" };
import characterCells from "./family/character_cells.ts" with { type: "text" };
import characterController from "./family/character_controller.ts" with { type: "text" };
import color from "./family/color.ts" with { type: "text" };
import colorWindow from "./family/color_window.ts" with { type: "text" };
import monochrome from "./family/monochrome.ts" with { type: "text" };
import monochromeFrame from "./family/monochrome_frame.ts" with { type: "text" };
import shapes from "./family/shapes.ts" with { type: "text" };

const BUSES: Record<Plan["bus"]["kind"], string> = { parallel, pcf8574, i2c, spi, i8080 };

const FAMILIES: Record<Plan["family"]["kind"], { api: string[]; workings: string[] }> = {
  character: { api: [character], workings: [characterController, characterCells] },
  color: { api: [canvas, color], workings: [colorWindow, shapes] },
  monochrome: { api: [canvas, monochrome], workings: [monochromeFrame, shapes] },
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
    lookUp,
    link,
    BUSES[bus.kind],
    delay,
    errors,
    "// #insert tables\n",
  ].join("\n");
}
