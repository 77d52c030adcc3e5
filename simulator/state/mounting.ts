import type { Citation } from "../../dsl/citation.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import type { Board, Geometry } from "../setup.ts";

/** How the glass is bonded to the chip. */
export interface Mounting extends Required<Geometry> {
  /** Values that fields must hold for this glass. */
  needs: Condition;
  /** The glass has the size that the module's datasheet gives. */
  asStated: boolean;
  source: Citation;
}

/** Whether a datasheet's glass fits a board's. A side that it leaves out fits any. */
export function hasSize(glass: Partial<Geometry>, { width, height }: Geometry): boolean {
  return (glass.width ?? width) === width && (glass.height ?? height) === height;
}

/** The module's datasheet goes first, unless the board has glass of another size. */
export function mountingOf(facts: Facts, { geometry }: Board): Mounting {
  const stated = facts.glass && hasSize(facts.glass, geometry) ? facts.glass : undefined;
  const usual = facts.glasses.find((glass) => hasSize(glass, geometry));
  return {
    width: geometry.width,
    height: geometry.height,
    split: geometry.split ?? false,
    column_offset: stated?.column_offset ?? geometry.column_offset ?? 0,
    row_offset: stated?.row_offset ?? geometry.row_offset ?? 0,
    mirror_x: stated?.mirror_x ?? geometry.mirror_x ?? false,
    mirror_y: stated?.mirror_y ?? geometry.mirror_y ?? false,
    inverted: stated?.inverted ?? geometry.inverted ?? false,
    color_order: stated?.color_order ?? geometry.color_order ?? "rgb",
    memory: stated?.memory ?? geometry.memory ?? facts.memory,
    needs: { ...usual?.needs, ...stated?.needs },
    asStated: stated !== undefined,
    source: stated?.source ?? usual?.source ?? facts.memory.source,
  };
}

/** The memory column or row under each pixel along one side of the glass. */
export function addressesAlong(
  length: number,
  offset: number,
  memoryLength: number,
  reversed: boolean,
): number[] {
  return Array.from({ length }, (_, at) => reversed ? memoryLength - 1 - offset - at : offset + at);
}
