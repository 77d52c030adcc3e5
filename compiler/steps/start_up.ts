/** What the compiler puts around a module's init, so that it works from any state. */
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Pace } from "../bus/pace.ts";
import { type Context, hasReset } from "../context.ts";
import type { ResetPlan } from "../plan/plan.ts";
import type { Sequence } from "../plan/sequence.ts";
import type { Assembler } from "./assembler.ts";
import { bindingOf } from "./binding.ts";
import type { Draft } from "./draft.ts";
import { sequenceSteps } from "./expand_steps.ts";
import { toSequence } from "./to_sequence.ts";

/** Waits for power, and brings the controller to where it understands the next instruction. */
export function startUp(assembler: Assembler, pace: Pace, pulsesReset: boolean): void {
  const { context, drafts } = assembler;
  drafts.push(firstWait(context, pulsesReset));
  if (pulsesReset) {
    drafts.push(...resetPulse(context));
    assembler.registers.reset();
  }
  drafts.push(...synchronisation(context, pace));
  if (!pulsesReset) assembler.run(sequenceSteps(context, "recover") ?? []);
}

/** Brings a controller that is running to where it understands the next instruction. */
export function takeOver(assembler: Assembler, pace: Pace): void {
  const { context, drafts } = assembler;
  const meaning = "wait for any earlier instruction";
  drafts.push({ waitNs: pace.clearNs, meaning, source: context.controller.source });
  drafts.push(...synchronisation(context, pace));
  assembler.run(sequenceSteps(context, "recover") ?? []);
}

/** The pulse by itself, if the host drives the reset pin. */
export function planReset(context: Context, pace: Pace): ResetPlan | undefined {
  // An e-paper driver resets its chip to wake it and to make it safe, so it shares no line.
  if (!hasReset(context) || context.controller.family === "epaper") return undefined;
  return {
    pulse: toSequence([firstWait(context, true), ...resetPulse(context)], pace),
    isRequired: context.controller.reset!.required,
  };
}

/**
 * What `planInit` makes of the module with its reset pin left out. There is nothing if it has no such
 * pin anyway, or if its init counts on values that only a reset gives.
 */
export function withoutReset(
  context: Context,
  planInit: (context: Context) => Sequence,
): Sequence | undefined {
  if (!hasReset(context)) return undefined;
  const pinout = context.module.pinout.filter(({ signal }) => signal !== "RESET");
  const unwired: Context = { ...context, module: { ...context.module, pinout }, diagnostics: [] };
  const init = planInit(unwired);
  return unwired.diagnostics.some(({ severity }) => severity === "error") ? undefined : init;
}

/** Sends the settings that init has left out, where they must not be left to chance. */
export function settleSettings(assembler: Assembler): void {
  const { context, registers } = assembler;
  for (const [name, { fields }] of Object.entries(context.controller.instructions)) {
    // The display's own switch comes last, when there is something to see.
    if (registers.written(name) || "display" in fields) continue;
    const all = Object.entries(fields);
    const free = all.filter(([_, field]) => bindingOf(context, field) === undefined);
    const unknown = free.filter(([_, field]) => field.default === undefined);
    if (free.length < all.length) assembler.write(name, unknown.map(([key]) => [key, 0]));
    else if (all.length > 0 && unknown.length === 0 && !registers.wasReset) {
      assembler.write(name, [], "as after reset");
    }
  }
}

/** With no reset to end it, an instruction of an earlier program or a failed call may still run. */
function firstWait({ module, controller }: Context, pulsesReset: boolean): Draft {
  const [timing, at] = module.timing.power_on === undefined
    ? [controller.timing, module.controller]
    : [module.timing, module];
  const origin = at.locate(["timing", "power_on"]);
  const slowest = Math.max(...Object.values(controller.instructions).map(({ wait = 0 }) => wait));
  if (pulsesReset || slowest <= (timing.power_on ?? 0)) {
    return { waitNs: timing.power_on, meaning: "power-on wait", source: timing.source, origin };
  }
  const meaning = "wait for power, and for any earlier instruction";
  return { waitNs: slowest, meaning, source: controller.source, origin };
}

/** The pulse on the reset pin, and the wait after it. */
export function resetPulse({ module, controller }: Context): Draft[] {
  const { low, wait, source } = controller.reset!;
  const at = (key: string): Pick<Draft, "source" | "origin"> => {
    return { source, origin: module.controller.locate(["reset", key]) };
  };
  return [
    { pulse: { kind: "reset", value: 0 }, waitNs: low, meaning: "hold reset", ...at("low") },
    { pulse: { kind: "reset", value: 1 }, waitNs: wait, meaning: "release reset", ...at("wait") },
  ];
}

/**
 * Three wide pulses reach 8-bit mode from 8-bit mode, and from either half of a 4-bit byte. A chip
 * with `zeros` has its own way, which leads to 4-bit mode.
 */
function synchronisation({ module, controller }: Context, pace: Pace): Draft[] {
  const { bus } = module;
  if (kindOf(bus).chipInterface !== "parallel") return [];
  const sync = controller.buses.parallel!.sync;
  const isNarrow = kindOf(bus).width(bus) === 4;
  const origin = module.controller.locate(["buses", "parallel", "sync"]);

  function pulse(code: number, waitNs: number, meaning: string): Draft {
    const value = isNarrow ? code >> 4 : code;
    return { pulse: { kind: "sync", value }, waitNs, meaning, source: sync.source, origin };
  }

  const { commandNs, clearNs } = pace;
  if (sync.zeros !== undefined) {
    const zeros = Array.from({ length: sync.zeros }, (_, index) => {
      return pulse(0, commandNs, `synchronise, ${index + 1} of ${sync.zeros}`);
    });
    // A chip that is on 4 bits already takes this as the low nibble of a return home.
    const narrow = pulse(sync.narrow, clearNs, "switch to 4 bits");
    const wide = [sync.wide & 0xF0, sync.wide << 4 & 0xF0].map((half, index) => {
      return pulse(half, commandNs, `switch to 8 bits, ${index + 1} of 2`);
    });
    return [...zeros, narrow, ...isNarrow ? [] : wide];
  }
  return [
    // It may be the second half of any instruction, even a slow one.
    pulse(sync.wide, Math.max(sync.first_wait, clearNs), "synchronise, 1 of 3"),
    pulse(sync.wide, Math.max(sync.second_wait, commandNs), "synchronise, 2 of 3"),
    pulse(sync.wide, commandNs, "synchronise, 3 of 3"),
    ...(isNarrow ? [pulse(sync.narrow, commandNs, "switch to 4 bits")] : []),
  ];
}
