/** Runs a generated C driver as a process of its own. */
import { spawn } from "node:child_process";
import { clearTimeout, setTimeout } from "node:timers";
import type { Plan } from "../../compiler/plan/plan.ts";
import { type Call, type Script, TEXT_CALLS } from "../calls/script.ts";
import { dispatched } from "./c_dispatch.ts";
import { type CDriver, compileHarness } from "./compile_harness.ts";
import { outcomeOf, RecordReader, replay } from "./records.ts";
import type { Runner } from "./runner.ts";
import { makeScratchFolder, removeScratchFolder } from "./scratch_folders.ts";

/** How many scalar arguments harness.c reads for each call. */
const SCALARS = 9;
const TIME_LIMIT_MS = 30_000;
/** What the header promises to every port. */
const LONGEST_DELAY_US = 16_000;

/** How a C driver is built and run. */
export interface CRunnerOptions {
  /** Builds with the address and undefined-behaviour sanitizers. */
  sanitize?: boolean;
  /** For each call. */
  timeLimitMs?: number;
}

/** Compiles a generated C driver and starts it. */
export function loadCRunner(driver: CDriver, options: CRunnerOptions): Runner {
  const { sanitize = false, timeLimitMs = TIME_LIMIT_MS } = options;
  const folder = makeScratchFolder();
  const removeFolder = (): void => removeScratchFolder(folder);
  try {
    const { run, stop } = startHarness(
      compileHarness(driver, folder, sanitize),
      timeLimitMs,
      driver.plan,
    );
    const close = (): Promise<void> => stop().then(removeFolder);
    return { constants: constantsOf(driver), run, close };
  } catch (error) {
    removeFolder();
    throw error;
  }
}

function startHarness(
  executable: string,
  timeLimitMs: number,
  plan: Plan | undefined,
): { run: Runner["run"]; stop(): Promise<void> } {
  const child = spawn(executable);
  const reader = new RecordReader();
  const chunks: AsyncIterator<Uint8Array> = child.stdout[Symbol.asyncIterator]();
  let complaint = "";
  child.stderr.on("data", (text) => complaint += text);
  child.on("error", (error) => complaint += error.message);
  // A broken pipe means that the program has ended, which the reading side reports.
  child.stdin.on("error", () => {});
  const ended = new Promise((resolve) => {
    child.on("close", (status, signal) => resolve(signal ?? `status ${status}`));
  });

  const run: Runner["run"] = async (script, port, onOutcome) => {
    const timer = setTimeout(() => {
      complaint += `it was still running after ${timeLimitMs / 1000} s`;
      child.kill("SIGKILL");
    }, timeLimitMs);
    try {
      child.stdin.write(encodeScript(script, plan));
      for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
        for (const record of reader.read(chunk.value)) {
          if (record.kind === "end") return;
          if (record.kind === "done") timer.refresh();
          if (record.kind === "delay" && record.value > LONGEST_DELAY_US) {
            throw new Error(`the port was asked for a delay of ${record.value} us`);
          }
          const answer = record.kind === "done"
            ? onOutcome(outcomeOf(record))
            : replay(record, port);
          if (typeof answer === "number") child.stdin.write(`${answer}\n`);
        }
      }
      throw new Error(`the program ended with ${await ended}: ${complaint.trim()}`);
    } finally {
      clearTimeout(timer);
    }
  };
  const stop = async (): Promise<void> => {
    child.kill("SIGKILL");
    child.stdin.destroy();
    child.stdout.destroy();
    await ended;
  };
  return { run, stop };
}

function encodeScript({ calls, fault, wiring = {} }: Script, plan: Plan | undefined): string {
  const failing = `${fault?.transfer ?? -1} ${fault?.again ?? -1}`;
  const options = [wiring.address ?? 0, wiring.reset === "none", wiring.reset === "shared"];
  return `${failing} ${options.map(Number).join(" ")} ${calls.length}\n${
    calls.map((call) => encodeCall(call, plan)).join("")
  }`;
}

function encodeCall(call: Call, plan: Plan | undefined): string {
  const [name] = call;
  const scalars: number[] = [];
  let list: number[] = [];
  for (const value of dispatched(call, plan!)) {
    if (typeof value === "string") list = [...new TextEncoder().encode(value)];
    else if (Array.isArray(value)) list = value;
    else scalars.push(Number(value));
  }
  if (TEXT_CALLS.includes(name)) list = [...list, 0];
  while (scalars.length < SCALARS) scalars.push(0);
  return `${name} ${scalars.join(" ")} ${list.length} ${list.join(" ")}\n`;
}

function constantsOf({ name, header }: CDriver): Record<string, number> {
  const definition = new RegExp(`^#define ${name.toUpperCase()}_(\\w+) +(0x[\\dA-F]+|\\d+)`, "gm");
  const matches = [...header.matchAll(definition)];
  return Object.fromEntries(matches.map(([, key, value]) => [key, Number(value)]));
}
