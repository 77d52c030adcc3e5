import type { Context } from "../context.ts";

/** The size of a pixel controller's memory, as the board straps it. */
export function memoryOf({ module, controller }: Context): { width: number; height: number } {
  if (module.geometry.family === "character" || controller.family === "character") {
    throw new TypeError("a character module has no frame memory");
  }
  return module.geometry.memory ?? controller.memory;
}

/** How many rows the chip shows, if its memory is rows of words. */
export function wordRowsOf({ controller }: Context): number | undefined {
  return controller.family === "monochrome" ? controller.memory.word_rows : undefined;
}
