import type { Plan } from "../../compiler/plan/plan.ts";
import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { Board } from "../../simulator/setup.ts";
import { type Panel, panelOf } from "../model/panel.ts";

/** All that scenarios need to know of a module. It is plain data, and can go to a worker. */
export interface Subject {
  facts: Facts;
  board: Board;
  panel: Panel;
  /** It tells which functions exist and which spec line asked for a step, never what is right. */
  plan: Plan;
  /** Factors on the execution times. The slowest is as far as the spec's margin promises. */
  oscillator: { fastest: number; slowest: number };
  /** The rules that single steps waive. */
  apart: string[];
}

/** Gathers what scenarios need. */
export function subjectOf(module: Module, facts: Facts, plan: Plan): Subject {
  const { fastest, slowest } = oscillatorRange(facts);
  return {
    facts,
    board: boardOf(module),
    panel: panelOf(module, facts, plan),
    plan,
    oscillator: { fastest, slowest: Math.min(slowest, 1 + module.timing.margin) },
    apart: plan.waivers.filter(({ step }) => step).map(({ rule }) => rule),
  };
}
