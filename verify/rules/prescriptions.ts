/** What the datasheet prescribes for one board: its flows, less what the board is free to set. */
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Citation } from "../../dsl/citation.ts";
import { bitMask, type BitPattern } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, fieldsWithRoles, patternsOf } from "../../dsl/datasheet/facts.ts";
import type { Flow, FlowName, FlowStep } from "../../dsl/datasheet/flow_schema.ts";
import type { Condition, StateRole } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/figures.ts";
import { chipWidth, holdsOn, type Setup } from "../../simulator/setup.ts";
import { cancelledRoles, mountingOf } from "../../simulator/state/mounting.ts";

/** One instruction of a flow, with its source and its row of the instruction table. */
export interface Prescription {
  /** Such as "entry mode (0x05 0x0230)". */
  label: string;
  name?: string;
  row?: InstructionFacts;
  /** The code, and then the first parameters. */
  units: BitPattern[];
  loneNibble: boolean;
  isOptional: boolean;
  waitNs: number;
  afterNs: number;
  source: Citation;
}

/** A flow whose steps are groups. Within a group, any order will do. */
export interface PrescribedFlow extends Pick<Flow, "source" | "only_as_listed" | "protects"> {
  groups: Prescription[][];
}

/** The fields that neither flows nor defaults bind on this board. */
export function freeFields({ facts, board }: Setup): string[] {
  const mounting = mountingOf(facts, board);
  const isAsStated = mounting.stated !== undefined && mounting.differs.length === 0;
  const reverses: Partial<Record<StateRole, Condition>> = facts.reverses;
  return [
    ...facts.free,
    ...facts.wiring,
    ...isAsStated ? [] : facts.follows_geometry,
    ...cancelledRoles(mounting, board).flatMap((role) => Object.keys(reverses[role] ?? {})),
  ];
}

/**
 * The fields of a step that are levels and no switches. What other drivers put there may suit only
 * their own panels. One with many working values, such as an amplifier's, is a level while it has one.
 */
function levelsOf(facts: Facts, layouts: BitPattern[], units: BitPattern[]): string[] {
  const { working = {} } = facts.roles;
  const meant = fieldsWithRoles(facts);
  return layouts.flatMap(({ slices }, index) =>
    slices.filter(({ symbol, position, width }) => {
      const values = working[symbol] ?? [];
      const value = (units[index]?.value ?? 0) >> position & bitMask(width);
      return !meant.has(symbol) || (values.length > 2 && values.includes(value));
    })
  ).map(({ symbol }) => symbol);
}

function rowOf(facts: Facts, code: BitPattern, name?: string): [string, InstructionFacts] | [] {
  return Object.entries(facts.instructions).find(([rowName, { code: { mask, value } }]) =>
    name === undefined
      ? (mask & ~code.mask) === 0 && (code.value & mask) === value
      : name === rowName
  ) ?? [];
}

/** Takes the bits of free fields out of what a step fixes. */
function release(unit: BitPattern, layout: BitPattern | undefined, free: string[]): BitPattern {
  const bits = (layout?.slices ?? []).filter(({ symbol }) => free.includes(symbol))
    .reduce((sum, { width, position }) => sum | bitMask(width, position), 0);
  return { ...unit, mask: unit.mask & ~bits, value: unit.value & ~bits };
}

function prescribe(step: FlowStep, flow: Flow, facts: Facts, free: string[]): Prescription {
  const { command, nibble = 0, data, wait = 0, after = 0, source = flow.source } = step;
  const times = { waitNs: wait, afterNs: after, source, isOptional: step.optional };
  if (command === undefined) {
    const unit = { text: hex(nibble), mask: 0xF0, value: nibble << 4, slices: [] };
    return { label: `the lone nibble ${nibble}`, units: [unit], loneNibble: true, ...times };
  }
  const [name, row] = rowOf(facts, command, step.instruction);
  const layouts = row === undefined ? [] : patternsOf(row);
  const written = [command, ...data];
  const levels = source.standing === "reconstructed" ? levelsOf(facts, layouts, written) : [];
  const units = written.map((unit, index) => release(unit, layouts[index], [...free, ...levels]));
  const label = `${name ?? "instruction"} (${units.map(({ text }) => text).join(", ")})`;
  return { label, name, row, units, loneNibble: false, ...times };
}

/** The flows of one name that hold for the board's bus: the chip's, and then the module's. */
export function prescribedFlows(setup: Setup, name: FlowName): PrescribedFlow[] {
  const { facts, board: { bus } } = setup;
  const free = freeFields(setup);
  const { chipInterface } = kindOf(bus);
  const narrowOrWide = chipWidth(bus) === 4 ? "parallel4" : "parallel8";
  const wiring = chipInterface === "parallel"
    ? narrowOrWide
    : chipInterface === "spi3"
    ? "spi"
    : chipInterface;
  return facts.flows
    .filter((flow) => flow.flow === name && (flow.buses?.includes(wiring) ?? true))
    .filter((flow) => holdsOn(setup.board, flow))
    .map((flow) => ({
      protects: flow.protects,
      source: flow.source,
      only_as_listed: flow.only_as_listed,
      groups: flow.steps.map((step) =>
        (step.any_order ?? [step]).map((member) =>
          prescribe({ source: step.source, ...member }, flow, facts, free)
        )
      ),
    }));
}
