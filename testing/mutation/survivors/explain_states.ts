/** Explains a mutant that sends other units, by what each call leaves in the controller. */
import { hex } from "../../../dsl/figures.ts";
import type { Register } from "../../../simulator/chip/registers.ts";
import type { Setup } from "../../../simulator/setup.ts";
import { mountingOf } from "../../../simulator/state/mounting.ts";
import { formatCall } from "../../../verify/calls/script.ts";
import { freeFields, prescribedFlows } from "../../../verify/rules/prescriptions.ts";
import type { Subject } from "../../../verify/scenarios/subject.ts";
import type { Examined } from "../examine.ts";
import type { Explanation } from "../mutant.ts";
import type { Reason } from "./reasons.ts";
import { type State, statesOf } from "./states_of.ts";

/** A mutant gets the weakest reason among those of its fields. */
const WEAKEST_FIRST: Reason[] = ["unexplained", "left-open", "allowed-value", "judged-by-picture"];

/** Roles that name a setting which the simulated glass does not show. */
const UNSEEN_ROLES = ["working", "contrast"];

const soundStates = new WeakMap<Examined, State[]>();

/** Holds the registers and the glass after every call against the original's. */
export async function explainStates(mutant: Examined, sound: Examined): Promise<Explanation> {
  const before = soundStates.get(sound) ?? await statesOf(sound, sound);
  soundStates.set(sound, before);
  const after = await statesOf(mutant, sound).catch((error) => String(error));
  if (typeof after === "string") return { reason: "unexplained", evidence: after };

  const other = after.find(({ picture }, index) => picture !== before[index]!.picture);
  if (other) {
    return { reason: "unexplained", evidence: `another picture after ${formatCall(other.call)}` };
  }

  const changes = new Map<string, Explanation>();
  for (const [index, { call, registers }] of after.entries()) {
    for (const [row, register] of registers.entries()) {
      const old = before[index]!.registers[row]!.value;
      if (register.value === old) continue;
      const reason = reasonFor(register, mutant.subject);
      const change = `${spell(old)} → ${spell(register.value)} after ${call[0]}`;
      const key = `${register.symbol} ${reason}`;
      if (!changes.has(key)) changes.set(key, { reason, evidence: `${register.symbol} ${change}` });
    }
  }
  const all = [...changes.values()];
  const reason = WEAKEST_FIRST.find((each) => all.some((change) => change.reason === each));
  if (!reason) return { reason: "same-state", evidence: `${after.length} equal states` };
  return { reason, evidence: all.map(({ evidence }) => evidence).join(", ") };
}

function spell(value: number | undefined): string {
  return value === undefined ? "undefined" : hex(value);
}

function reasonFor({ symbol, value, reset }: Register, { facts, board }: Subject): Reason {
  const isSeen = Object.entries(facts.roles).some(([role, meaning]) => {
    return !UNSEEN_ROLES.includes(role) && (symbol in meaning || meaning.symbol === symbol);
  });
  if (isSeen) return "judged-by-picture";
  if (isLeftOpen(symbol, { facts, board })) return "left-open";
  const { needs } = mountingOf(facts, board);
  const allowed = [reset?.value, ...needs[symbol] ?? [], ...facts.roles.working?.[symbol] ?? []];
  return value !== undefined && allowed.includes(value) ? "allowed-value" : "unexplained";
}

/** The facts call the field free, or a flow writes it and prints its name in place of a value. */
function isLeftOpen(symbol: string, setup: Setup): boolean {
  const printed = prescribedFlows(setup, "power_on")
    .flatMap(({ groups }) => groups.flat())
    .flatMap(({ units }) => units.flatMap(({ slices }) => slices));
  return freeFields(setup).includes(symbol) || printed.some((slice) => slice.symbol === symbol);
}
