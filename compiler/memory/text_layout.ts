import type { Context } from "../context.ts";

/** The text memory for one number of lines. */
interface Layout {
  starts: number[];
  length: number;
  runs_on: boolean;
}

/**
 * The layout that drives the glass, if the controller has one. Glass with more rows than the
 * controller has lines folds each line, so that row 2 goes on where row 0 ends.
 */
export function layoutOf({ module, controller }: Context): Layout | undefined {
  if (module.geometry.family !== "character" || controller.family !== "character") return undefined;
  const { split } = module.geometry;
  const rows = split ? 2 : module.geometry.rows / module.chips;
  const columns = split ? module.geometry.columns / 2 : module.geometry.columns;
  const layout = controller.layouts
    .filter(({ starts }) => starts.length <= rows)
    .toSorted((first, second) => first.starts.length - second.starts.length)
    .at(-1);
  if (layout === undefined) return undefined;
  const folds = Math.ceil(rows / layout.starts.length);
  const canSplit = !split || layout.starts.length === 2;
  return canSplit && folds <= 2 && folds * columns <= layout.length ? layout : undefined;
}
