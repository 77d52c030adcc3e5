/** From one target's generated files to its trial, wherever that takes place. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { GeneratedFile, Target } from "../../targets/target.ts";
import { driverText } from "../runners/driver_text.ts";
import type { Runner } from "../runners/runner.ts";
import { loadTypeScriptRunner } from "../runners/typescript_runner.ts";
import type { Subject } from "../scenarios/subject.ts";
import { crashedTrial, runTrial, type Trial } from "./trial.ts";

/** One target to try. It is plain data, and can go to a worker. */
export interface Order {
  subject: Subject;
  target: Target;
  files: GeneratedFile[];
  stopAtFailure?: boolean;
  sanitize?: boolean;
}

/** A trial, or the reason why there could be none. `broken` tells of a host that should have served. */
export type Attempt = Trial | { notRun: string; broken?: Diagnostic };

/** Carries out an order. */
export type Trier = (order: Order) => Promise<Attempt>;

/** Loads a driver, runs its trial and closes it. */
export async function tryRunner(
  { subject, stopAtFailure }: Order,
  load: () => Promise<Runner>,
): Promise<Trial> {
  let runner: Runner | undefined;
  try {
    runner = await load();
    return await runTrial(subject, runner, stopAtFailure);
  } catch (error) {
    return crashedTrial(error);
  } finally {
    await runner?.close();
  }
}

/** Tries what needs nothing but a JavaScript engine. */
export function tryTypeScriptOnly(order: Order): Promise<Attempt> {
  const { target, files, subject: { plan } } = order;
  if (target !== "typescript") return Promise.resolve({ notRun: "only TypeScript can run here" });
  return tryRunner(order, () => loadTypeScriptRunner(driverText(files, plan.name, "ts")));
}
