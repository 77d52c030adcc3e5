/** What the datasheet prescribes for one board: its flows, less what the board is free to set. */
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Citation } from "../../dsl/citation.ts";
import { bitMask, type BitPattern } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, patternsOf } from "../../dsl/datasheet/facts.ts";
import type { Flow, FlowName, FlowStep } from "../../dsl/datasheet/flow_schema.ts";
import { hex } from "../../dsl/figures.ts";
import { chipWidth, type Setup } from "../../simulator/setup.ts";
import { mountingOf } from "../../simulator/state/mounting.ts";

/** One instruction of a flow, with its source and its row of the instruction table. */
export interface Prescription {
  /** Such as "entry mode (0x05 0x0230)". */
  label: string;
  name?: string;
  row?: InstructionFacts;
  /** The code, and then the first parameters. */
  units: BitPattern[];
  loneNibble: boolean;
  waitNs: number;
  afterNs: number;
  source: Citation;
}

/** A flow whose steps are groups. Within a group, any order will do. */
export interface PrescribedFlow extends Pick<Flow, "source" | "only_as_listed"> {
  groups: Prescription[][];
}

/** The fields that neither flows nor defaults bind on this board. */
export function freeFields({ facts, board }: Setup): string[] {
  return mountingOf(facts, board).asStated
    ? facts.free
    : [...facts.free, ...facts.follows_geometry];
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
  const times = { waitNs: wait, afterNs: after, source };
  if (command === undefined) {
    const unit = { text: hex(nibble), mask: 0xF0, value: nibble << 4, slices: [] };
    return { label: `the lone nibble ${nibble}`, units: [unit], loneNibble: true, ...times };
  }
  const [name, row] = rowOf(facts, command, step.instruction);
  const layouts = row === undefined ? [] : patternsOf(row);
  const units = [command, ...data].map((unit, index) => release(unit, layouts[index], free));
  const label = `${name ?? "instruction"} (${units.map(({ text }) => text).join(", ")})`;
  return { label, name, row, units, loneNibble: false, ...times };
}

/** The flows of one name that hold for the board's bus: the chip's, and then the module's. */
export function prescribedFlows(setup: Setup, name: FlowName): PrescribedFlow[] {
  const { facts, board: { bus } } = setup;
  const free = freeFields(setup);
  const { chipInterface } = kindOf(bus);
  const narrowOrWide = chipWidth(bus) === 4 ? "parallel4" : "parallel8";
  const wiring = chipInterface === "parallel" ? narrowOrWide : chipInterface;
  return facts.flows
    .filter((flow) => flow.flow === name && (flow.buses?.includes(wiring) ?? true))
    .map((flow) => ({
      source: flow.source,
      only_as_listed: flow.only_as_listed,
      groups: flow.steps.map((step) =>
        (step.any_order ?? [step]).map((member) =>
          prescribe({ source: step.source, ...member }, flow, facts, free)
        )
      ),
    }));
}
