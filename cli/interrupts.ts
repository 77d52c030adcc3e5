import { constants } from "node:os";
import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { removeScratchFolders } from "../verify/runners/scratch_folders.ts";

const SIGNALS = process.platform === "win32"
  ? ["SIGINT"] as const
  : ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs work that makes temporary files. An interrupt waits until the work pauses or ends, and then
 * removes them and ends the process. So the work must not compute for long on this thread.
 */
export async function leavingNothing<T>(work: () => T | Promise<T>): Promise<T> {
  const handlers = SIGNALS.map((signal) => {
    const handler = (): never => {
      try {
        removeScratchFolders();
      } finally {
        process.exit(128 + constants.signals[signal]);
      }
    };
    process.on(signal, handler);
    return { signal, handler };
  });
  try {
    return await work();
  } finally {
    await setImmediate();
    for (const { signal, handler } of handlers) process.off(signal, handler);
  }
}
