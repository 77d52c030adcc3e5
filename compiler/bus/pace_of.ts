import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import { refuse } from "../refuse.ts";
import { compilerOf } from "./compiler_of.ts";
import { LONGEST_DELAY, needsStream, type Pace } from "./pace.ts";

/** Stretches the execution times by the margin, and takes off what the bus is sure to spend. */
export function paceOf(context: Context): Pace {
  const { module, controller } = context;
  const [commandNs, dataNs, clearNs] = (["command", "data", "clear"] as const).map((key) => {
    const typical = module.timing[key] ?? controller.timing[key];
    // Rounding to the nanosecond only removes the error of the multiplication.
    const slowest = Math.round(typical * (1 + module.timing.margin));
    checkLength(context, key, slowest);
    return slowest;
  }) as [number, number, number];

  const { gapNs, streamed, padding = 0 } = compilerOf(module.bus).wire(
    context,
    module.bus,
    Math.max(commandNs, dataNs),
  );
  if (needsStream(controller) && !streamed && Math.max(commandNs, dataNs) > 0) {
    const remedy = "pixels go out as a stream; slow the bus, or shorten `command` and `data`";
    refuse(context, ["timing"], "be given time between writes", remedy);
  }
  const polls = module.bus.kind === "parallel" && module.bus.busy_flag;
  const waitUs = (ns: number): number => polls ? 0 : Math.max(0, Math.ceil((ns - gapNs) / 1000));
  const commandWaitUs = waitUs(commandNs);
  const longWaitUs = Math.max(0, waitUs(clearNs) - commandWaitUs);
  const dataWaitUs = waitUs(dataNs);
  return { commandNs, dataNs, clearNs, streamed, padding, commandWaitUs, dataWaitUs, longWaitUs };
}

function checkLength({ module, diagnostics }: Context, key: string, ns: number): void {
  if (ns <= LONGEST_DELAY * 1000) return;
  diagnostics.push(diagnostic("over-limit", module.locate(["timing", key]), {
    found: `with its margin, a \`${key}\` time of ${ns / 1e6} ms`,
    limit: `${LONGEST_DELAY / 1000} ms`,
    remedy: "check its unit: `ms` and `us` are easily mixed up",
  }));
}
