import type { Citation } from "../../dsl/citation.ts";
import type { GlassFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Condition, StateRole } from "../../dsl/datasheet/role_schema.ts";
import type { Board, Geometry } from "../setup.ts";

/** The keys that say how pixel glass is mounted. */
export const MOUNTING_KEYS = [
  "column_offset",
  "row_offset",
  "first_common",
  "mirror_x",
  "mirror_y",
  "inverted",
  "color_order",
  "memory",
] as const;

/** One of them. */
export type MountingKey = (typeof MOUNTING_KEYS)[number];

/** How the glass is bonded to the chip. */
export interface Mounting extends Required<Geometry> {
  /** The values that fields hold for glass of this size, as far as any fact tells. */
  usual: Condition;
  /** Those of them without which the glass shows no picture. */
  needs: Condition;
  /** What the module's datasheet file says of glass of this size. */
  stated?: GlassFacts;
  /** The keys in which the board differs from that. */
  differs: MountingKey[];
  source: Citation;
}

/** Whether a datasheet's glass fits a board's. A side that it leaves out fits any. */
export function hasSize(glass: Partial<Geometry>, { width, height }: Geometry): boolean {
  return (glass.width ?? width) === width && (glass.height ?? height) === height;
}

/** The board says how its glass is mounted. The facts are only compared with it. */
export function mountingOf(facts: Facts, { geometry, isAsDescribed }: Board): Mounting {
  const stated = facts.glass && hasSize(facts.glass, geometry) ? facts.glass : undefined;
  const common = facts.glasses.find((glass) => hasSize(glass, geometry));
  const { width, height } = geometry.memory ?? facts.memory;
  const own = {
    split: false,
    column_offset: 0,
    row_offset: 0,
    first_common: 0,
    mirror_x: false,
    mirror_y: false,
    inverted: false,
    color_order: "rgb" as const,
    ...geometry,
    memory: { width, height },
  };
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const whole = { width: facts.memory.width, height: facts.memory.height };
  const described = stated && { first_common: 0, memory: whole, ...stated };
  const firm = (glass?: GlassFacts): Condition | undefined =>
    isAsDescribed || glass?.source.standing !== "reconstructed" ? glass?.needs : undefined;
  return {
    ...own,
    usual: { ...common?.needs, ...stated?.needs },
    needs: { ...firm(common), ...firm(stated) },
    stated,
    differs: MOUNTING_KEYS.filter((key) => !isSame(described?.[key] ?? own[key], own[key])),
    source: stated?.source ?? common?.source ?? facts.memory.source,
  };
}

const KEY_OF_ROLE = {
  inverted: "inverted",
  bgr: "color_order",
  mirror_x: "mirror_x",
  flip_x: "mirror_x",
  mirror_y: "mirror_y",
  flip_y: "mirror_y",
} as const;

/**
 * The roles whose reversal the simulator leaves out. A spec that differs from the usual panel in a
 * key, and reverses that key's role too, shows a true picture on the usual panel. Where no panel is
 * known, the spec differs in the keys that it switches on itself.
 */
export function cancelledRoles(mounting: Mounting, { isAsDescribed, ownKeys }: Board): StateRole[] {
  const differs = (key: MountingKey): boolean | undefined =>
    mounting.stated
      ? mounting.differs.includes(key)
      : ownKeys?.includes(key) && (mounting[key] === true || mounting[key] === "bgr");
  const roles = Object.keys(KEY_OF_ROLE) as (keyof typeof KEY_OF_ROLE)[];
  return isAsDescribed ? [] : roles.filter((role) => differs(KEY_OF_ROLE[role]));
}

/** The memory column or row under each pixel along one side of the glass. */
export function addressesAlong(
  length: number,
  offset: number,
  memoryLength: number,
  reversed: boolean,
): number[] {
  const addresses: number[] = [];
  for (let at = offset; at < offset + length; at++) {
    addresses.push(reversed ? memoryLength - 1 - at : at);
  }
  return addresses;
}
