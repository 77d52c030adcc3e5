import type { Context } from "../context.ts";

/** The rows that one byte of a monochrome controller holds. */
export const PAGE_ROWS = 8;

/** The size of a pixel controller's memory, as the board straps it. */
export function memoryOf({ module, controller }: Context): { width: number; height: number } {
  if (module.geometry.family === "character" || controller.family === "character") {
    throw new TypeError("a character module has no frame memory");
  }
  return module.geometry.memory ?? controller.memory;
}
