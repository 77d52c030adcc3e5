/** What goes into the sandbox, and what comes out. All of it is plain data. */
import type { Picture } from "../../simulator/picture/picture_of.ts";
import type { RomFont } from "../../simulator/picture/rom_font.ts";
import type { Setup } from "../../simulator/setup.ts";

/** A driver, and the module to run it on. */
export interface Kit {
  /** The generated TypeScript driver, as a CommonJS module. */
  driver: string;
  setup: Setup;
  font: RomFont;
  /** A first program for it. */
  example: string;
}

/** The visitor's code, and what it runs on. */
export interface Order {
  code: string;
  kit: Kit;
}

/** The first of the sandbox's two messages: the display is up, and the visitor's code is next. */
export const STARTED = "started";

/** The second. The visitor's code can forge it, so the page takes it as pixels and text only. */
export interface Drawing {
  picture?: Picture;
  /** What the code gave to `console.log`. */
  log: string[];
  /** The datasheet's rules that the traffic broke. */
  faults: string[];
  /** The simulated time that the calls took. */
  elapsedNs: number;
  error?: string;
}
