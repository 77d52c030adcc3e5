/**
 * The plan: everything that a driver does, decided once for all targets.
 *
 * A target spells these values and computes none of them. Every string has passed `inertText`, so
 * it can stand in a comment or in Markdown as it is. Every `name` is a distinct snake_case
 * identifier.
 */
import type { Citation } from "../../dsl/citation.ts";
import type { Location } from "../../dsl/location.ts";
import type { Board } from "./board.ts";
import type { BusPlan } from "./bus.ts";
import type { CharacterPlan } from "./character.ts";
import type { ColorPlan } from "./color.ts";
import type { EpaperPlan } from "./epaper.ts";
import type { Functions } from "./functions.ts";
import type { GreyPlan } from "./grey.ts";
import type { Hookup } from "./hookup.ts";
import type { MonochromePlan } from "./monochrome.ts";
import type { Sequence } from "./sequence.ts";

/** One pin of the module's connector, as a row of the wiring table. */
export interface Wire {
  pin: string;
  /** The name that the datasheet prints. */
  label: string;
  /** What to connect it to, such as "host, I2C data" or "ground". */
  connection: string;
}

/** Leave to depart from a rule of the datasheet. Each `origin` serves reports, and is never emitted. */
export interface PlacedWaiver {
  rule: string;
  reason: string;
  origin: Location;
  /** The one step that it holds for. Absent when it holds for the whole module. */
  step?: { origin: Location };
}

/** Any family. */
export type FamilyPlan = CharacterPlan | ColorPlan | EpaperPlan | GreyPlan | MonochromePlan;

/** Any family that draws pixels. */
export type PixelPlan = Exclude<FamilyPlan, CharacterPlan>;

/** Any pixel family whose glass is switched on and off. */
export type LitPlan = Exclude<PixelPlan, EpaperPlan>;

/** What a driver needs where the reset pin is not its own. */
export interface ResetPlan {
  /** The wait for power and the pulse, for a line that several displays share. */
  pulse: Sequence;
  /** The controller cannot start without a pulse from someone. */
  isRequired: boolean;
}

/** A driver, ready to be spelled in any target. */
export interface Plan {
  id: string;
  /** File stem and C prefix. */
  name: string;
  description: string;
  /** The controller's printed name. */
  controller: string;
  /** The logic supply that the timing was chosen for, such as "5 V". */
  supply: string;
  wiring: Wire[];
  /** The board that the display is built into. */
  board?: Board;
  /** How far from the top and the left a first program draws. It is 0 where corners are square. */
  inset: number;
  /** Logic levels and wiring notes. Only a caller with the facts can add them. */
  hookup?: Hookup;
  /** The distinct sources of the steps. */
  sources: Citation[];
  /** What a user must know before applying power, one sentence each. */
  cautions: string[];
  waivers: PlacedWaiver[];
  /** What verification cannot show, one sentence each. Only a caller with the facts can add it. */
  caveats?: string[];
  /** The module has a reset pin that the host drives. */
  hasReset: boolean;
  /** Present with that pin. */
  reset?: ResetPlan;
  /** The module has a CS pin. Without one, a chip on SPI or an 8080 bus always listens. */
  hasChipSelect: boolean;
  /** The driver can switch the backlight, by a pin or through its bus. */
  hasBacklight: boolean;
  /** The host switches the backlight with a pin of its own. A backpack's switch is in `bus`. */
  hasBacklightPin: boolean;
  /** That pin is low for on. */
  lightsWhenLow: boolean;
  /** C gets the glue for LVGL. Only a family that draws pixels can have it. */
  hasLvgl: boolean;
  /** For `--port avr`: each signal that it drives, such as `RS`, and its pin, such as "PB4". */
  avrPins: Record<string, string>;
  bus: BusPlan;
  family: FamilyPlan;
  functions: Functions;
}
