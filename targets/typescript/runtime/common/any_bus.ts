import type { LightColor } from "./backlight_color.ts";
import { Link } from "./link.ts";
import type { Options, Port } from "./port.ts";

/**
 * What a family may ask of a bus. This file only serves the type checker: in a driver, one file of
 * `../bus/` takes its place, with the members that the plan's flags call for.
 */
export declare class Bus extends Link {
  /** The enable pins in use, on glass with two controllers. */
  chips: number;
  color: LightColor;
  isLit: boolean;
  constructor(port: Port, options: Options);
  sendUnit(isData: boolean, unit: number): void;
  sendUnits(isData: boolean, units: ArrayLike<number>): void;
  sendRun(command: number, bytes: ArrayLike<number>): void;
  repeatWord(word: number, count: number): void;
  open(): void;
  probe(): void;
  receive(isData: boolean, use: (byte: number) => void): void;
  startBacklight(): void;
  noteBacklight(on: boolean): void;
  switchBacklight(on: boolean): void;
}
