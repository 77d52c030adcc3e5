/** Tries mutants on every core. Each core has a process, as a mutant may hang or exhaust its memory. */
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { clearTimeout, setTimeout } from "node:timers";
import { fileURLToPath } from "node:url";
import { ROOT } from "../host/root.ts";
import type { Fate, Mutant, Tried } from "./mutant.ts";
import { type Sign, TIME_LIMITS_MS } from "./watchdog.ts";

const PROGRAM = fileURLToPath(new URL("./worker.ts", import.meta.url));
const PERMISSIONS = ["--allow-read", "--allow-write", "--allow-env", "--allow-run"];
/** An engine never forgets a driver that it has imported, so a process is replaced in time. */
const MUTANTS_IN_PROCESS = 2500;

/** The fate of each mutant, in the order given. */
export async function tryMutants(
  mutants: Mutant[],
  onProgress: (done: number) => void = () => {},
): Promise<Tried[]> {
  const tried: Tried[] = [];
  const queue = mutants.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    let worker: Worker | undefined;
    try {
      for (const [index, mutant] of queue) {
        if (!worker?.isFit) {
          await worker?.end();
          worker = new Worker();
        }
        tried[index] = { mutant, fate: await worker.ask(mutant) };
        onProgress(++done);
      }
    } finally {
      await worker?.end();
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return tried;
}

class Worker {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;
  #left = MUTANTS_IN_PROCESS;

  constructor() {
    const words = ["run", "--no-prompt", ...PERMISSIONS, PROGRAM];
    this.#child = spawn(Deno.execPath(), words, { cwd: ROOT, stdio: ["pipe", "pipe", "ignore"] });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#closed = new Promise((resolve) => this.#child.on("close", resolve));
  }

  get isFit(): boolean {
    return this.#left > 0;
  }

  async ask(mutant: Mutant): Promise<Fate> {
    this.#left--;
    this.#child.stdin.write(`${JSON.stringify(mutant)}\n`);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stage: Sign | undefined;
    try {
      for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next()) {
        const message: Sign | Fate = JSON.parse(line.value);
        if (typeof message !== "string") return message;
        if (stage !== "survived") stage = message;
        clearTimeout(timer);
        timer = setTimeout(() => this.#child.kill("SIGKILL"), TIME_LIMITS_MS[stage]);
      }
    } finally {
      clearTimeout(timer);
    }
    this.#left = 0;
    // A fault of this tool must not pass for a catch.
    if (stage === undefined) throw new Error(`${PROGRAM} ended before it tried ${mutant.label}`);
    if (stage === "alive") return { kind: "caught", by: "time limit" };
    const reason = "path" in mutant ? "unexplained" : "found-by-search";
    return { kind: "survived", reason, evidence: "it hangs or crashes after verification" };
  }

  async end(): Promise<void> {
    this.#child.stdin.end();
    await this.#closed;
  }
}
