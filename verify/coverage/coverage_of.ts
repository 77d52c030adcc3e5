/** What the facts can and cannot show about a module. It is known before any driver runs. */
import type { Plan } from "../../compiler/plan/plan.ts";
import { type Facts, symbolsOf } from "../../dsl/datasheet/facts.ts";
import { inheritsDatasheet } from "../../dsl/datasheet/load_facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import { defaultOf } from "../../simulator/chip/registers.ts";
import type { Board, Setup } from "../../simulator/setup.ts";
import { hasSize } from "../../simulator/state/mounting.ts";
import { prescribedFlows } from "../rules/prescriptions.ts";
import { fieldsAfterInit } from "./fields_after_init.ts";
import { mountingGap } from "./mounting_gap.ts";

/** The things that a verdict vouches for, in the order of reports. */
export const ASPECTS = [
  "power-on-order",
  "register-values",
  "timing",
  "mounting",
  "supply",
] as const;

/** One of them. */
export type Aspect = (typeof ASPECTS)[number];

/** The reach of a module's facts. */
export interface Coverage {
  /** Why each aspect that no fact covers is not checked. */
  gaps: Partial<Record<Aspect, string>>;
  /** The module's datasheet file, if that is for glass of this size. */
  datasheet?: string;
  /** What the module is checked against, in a few words. */
  basis: string;
}

/** With this many gaps, the facts say next to nothing. */
const NEARLY_EMPTY = 3;

/** Works out which aspects of a module its facts cover. */
export function coverageOf(module: Module, facts: Facts, plan: Plan): Coverage {
  const board = boardOf(module);
  const reasons: Record<Aspect, string | undefined> = {
    "power-on-order": orderGap({ facts, board }),
    "register-values": valuesGap(facts),
    "timing": timingGap(facts),
    "mounting": mountingGap(facts, board, plan),
    "supply": supplyGap(facts, board, plan),
  };
  const gaps = Object.fromEntries(Object.entries(reasons).filter(([_, reason]) => reason));
  const datasheet = facts.glass && !hasSize(facts.glass, board.geometry)
    ? undefined
    : module.datasheet;
  const chip = inheritsDatasheet(module.controller) ? `${facts.name}, inherited` : plan.controller;
  const remarks = [
    ...facts.isOwn ? ["your own facts"] : [],
    ...Object.keys(gaps).length >= NEARLY_EMPTY ? ["nearly empty"] : [],
  ];
  const files = datasheet === undefined ? `its controller only (${chip})` : `${datasheet}, ${chip}`;
  return { gaps, datasheet, basis: remarks.length > 0 ? `${files}: ${remarks.join(", ")}` : files };
}

/** One step is no order. */
function orderGap(setup: Setup): string | undefined {
  const hasOrder = prescribedFlows(setup, "power_on").some(({ groups }) => groups.length > 1);
  return hasOrder ? undefined : "the datasheet file prescribes no order on this bus";
}

/** A few defaults among many fields would let almost any init pass. */
function valuesGap(facts: Facts): string | undefined {
  const fields = [...new Set(Object.values(facts.instructions).flatMap(symbolsOf))];
  const known = fields.filter((symbol) => defaultOf(facts, symbol) !== undefined);
  if (known.length === 0) return "the datasheet file gives no reset values";
  if (known.length >= fields.length / 2) return undefined;
  return `the datasheet file gives reset values for only ${known.length} of ${fields.length} fields`;
}

function timingGap({ family, execution, power_on = [], reset, gaps }: Facts): string | undefined {
  if (family === "character" && execution === undefined) {
    return "no datasheet says how long an instruction takes";
  }
  const hasStart = power_on.length > 0 || reset !== undefined || gaps.length > 0;
  return hasStart ? undefined : "the datasheet file gives no times for power-on or reset";
}

function supplyGap(facts: Facts, board: Board, plan: Plan): string | undefined {
  if ((facts.supply ?? facts.moduleSupply) === undefined) {
    return "the datasheet file gives no range";
  }
  // A waiver that lets the chip's own converter stay off says the same as `panel_supply`.
  const isExternal = board.panelSupply === "external" ||
    board.lightsAnyway && !fieldsAfterInit(facts, board, plan).holds(facts.roles.own_supply);
  return isExternal
    ? "the board supplies the panel, and the bus shows neither that voltage nor when it comes"
    : undefined;
}
