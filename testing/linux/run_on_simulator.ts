import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import type { Simulator } from "../../simulator/simulator.ts";
import { ROOT } from "../host/root.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";
import { FakeKernel, type Quirks } from "./fake_kernel.ts";

const TIME_LIMIT_MS = 120_000;

/** How a program ended, and all that it printed. */
export interface Ending {
  status: number | null;
  output: string;
}

/** Runs a Linux program whose I2C, SPI and GPIO devices lead to a simulated module. */
export async function runOnSimulator(
  [program, ...words]: [string, ...string[]],
  simulator: Simulator,
  quirks: Quirks = {},
): Promise<Ending> {
  using folder = temporaryFolder();
  const shim = join(folder.path, "shim.so");
  const source = join(ROOT, "testing/linux/shim.c");
  runTool("cc", ["-shared", "-fPIC", "-Wall", "-Werror", "-o", shim, source, "-ldl"]);
  const env = {
    PATH: process.env.PATH,
    DENO_DIR: folder.path,
    NO_COLOR: "1",
    LD_PRELOAD: shim,
    UV_USE_IO_URING: "0",
  };
  const child = spawn(program, words, { env });
  const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS);
  const closed = once(child, "close");
  const kernel = new FakeKernel(simulator, quirks);
  let output = "";
  child.stderr.on("data", (text) => output += text);
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      const answer = kernel.serve(line);
      if (answer !== undefined) child.stdin.write(answer);
    }
  } finally {
    // A program that is still running ends at its next request.
    child.stdin.end();
    child.stdout.resume();
    await closed;
    clearTimeout(timer);
  }
  return { status: child.exitCode, output };
}
