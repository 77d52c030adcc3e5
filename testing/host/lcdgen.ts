import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";
import { ROOT } from "./root.ts";

/** How a command ended. */
export interface Run {
  status: number;
  stdout: string;
  stderr: string;
}

type Environment = Record<string, string>;

const TASK = ["task", "--quiet", "--config", join(ROOT, "deno.json")];

/** Starts `deno task ...words`, with that task's permissions, for a user who stands in `cwd`. */
export function startLcdgen(
  words: string[],
  cwd: string = ROOT,
  environment: Environment = {},
): ChildProcessWithoutNullStreams {
  // The task that runs the tests has set INIT_CWD, which Deno would pass on unchanged.
  const env = { ...process.env, INIT_CWD: undefined, ...environment };
  return spawn(process.execPath, [...TASK, ...words], { cwd, env });
}

/** Runs the real command to its end. */
export async function lcdgen(
  words: string[],
  cwd?: string,
  environment?: Environment,
): Promise<Run> {
  const child = startLcdgen(words, cwd, environment);
  child.stdin.end();
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}
