import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { FAMILIES } from "../../dsl/families.ts";
import { defaultOf } from "../../simulator/chip/registers.ts";
import type { Board } from "../../simulator/setup.ts";
import { type MountingKey, mountingOf } from "../../simulator/state/mounting.ts";
import { fieldsAfterInit } from "./fields_after_init.ts";

/** Every description of pixel glass should state these. */
const ESSENTIAL: MountingKey[] = [
  "column_offset",
  "row_offset",
  "mirror_x",
  "mirror_y",
  "inverted",
];

/** Why no fact vouches for the way that a module's glass is mounted and wired, if none does. */
export function mountingGap(facts: Facts, board: Board, plan: Plan): string | undefined {
  const isText = facts.family === "character";
  // Text glass can be bonded in only one way, unless the chip has fields for others.
  if (isText && facts.wiring.length === 0) return undefined;
  const { stated, differs, usual } = mountingOf(facts, board);
  const { width, height } = board.geometry;
  if (stated === undefined) return `no datasheet file covers glass of ${width}x${height}`;
  const fields = fieldsAfterInit(facts, board, plan);
  const rewired = facts.wiring.filter((symbol) => {
    const values = usual[symbol] ?? [defaultOf(facts, symbol)?.value];
    return !values.includes(fields.get(symbol)!);
  });
  const others = [...differs, ...rewired];
  if (others.length > 0) {
    return `this panel differs from the ${facts.module} in ${others.join(", ")}`;
  }
  const keys = FAMILIES[facts.family].geometry;
  const unstated = [...ESSENTIAL, "color_order"].filter((key) =>
    keys.includes(key) && !(key in stated)
  );
  return unstated.length > 0 ? `no datasheet settles ${unstated.join(" or ")}` : undefined;
}
