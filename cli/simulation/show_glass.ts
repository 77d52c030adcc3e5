/** The simulated glass, in the terminal and in a file. */
import process from "node:process";
import type { Module } from "../../dsl/load_module.ts";
import type { Glass } from "../../simulator/glass.ts";
import { dotsOf } from "../../simulator/picture/dots_of.ts";
import { pictureOf } from "../../simulator/picture/picture_of.ts";
import { pngOf } from "../../simulator/picture/png_of.ts";
import { romFont } from "../../simulator/picture/rom_font.ts";
import { terminalPicture } from "../../simulator/picture/terminal_picture.ts";
import { writeExport } from "../output/write_export.ts";
import { hasColor, print, printNote } from "../terminal/terminal.ts";

/** Draws the glass on standard output, no wider than the terminal. */
export function printGlass(glass: Glass, module: Module): void {
  const font = romFont(module);
  const columns = (process.stdout.isTTY && process.stdout.columns) || Infinity;
  print(terminalPicture(dotsOf(glass, font), { color: hasColor("stdout"), columns }));
  if (font.caveat !== undefined) printNote(`note: ${font.caveat}`);
}

/** Writes the glass as a PNG file. */
export function writeGlass(path: string, glass: Glass, module: Module): void {
  writeExport("png", path, pngOf(pictureOf(glass, romFont(module))));
}
