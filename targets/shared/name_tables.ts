import type { BusPlan } from "../../compiler/plan/bus.ts";
import type { FamilyPlan } from "../../compiler/plan/plan.ts";
import { hc595Names, mcp230xxNames, pcf8574Names } from "./buses/backpack.ts";
import { i2cNames } from "./buses/i2c.ts";
import { i8080Names } from "./buses/i8080.ts";
import { parallelNames } from "./buses/parallel.ts";
import { spi3Names, spiNames } from "./buses/spi.ts";
import { characterNames } from "./families/character.ts";
import { colorNames } from "./families/color.ts";
import { epaperNames } from "./families/epaper.ts";
import { greyNames } from "./families/grey.ts";
import { monochromeNames } from "./families/monochrome.ts";
import type { FamilyNames, Names } from "./names.ts";

/** The names of each family. */
export const NAMES_BY_FAMILY: Record<FamilyPlan["kind"], FamilyNames<FamilyPlan>> = {
  character: characterNames,
  color: colorNames,
  epaper: epaperNames,
  grey: greyNames,
  monochrome: monochromeNames,
};

/** The names of each bus. */
export const NAMES_BY_BUS: Record<BusPlan["kind"], Names<BusPlan>> = {
  parallel: parallelNames,
  pcf8574: pcf8574Names,
  mcp230xx: mcp230xxNames,
  "74hc595": hc595Names,
  i2c: i2cNames,
  spi: spiNames,
  spi3: spi3Names,
  i8080: i8080Names,
};
