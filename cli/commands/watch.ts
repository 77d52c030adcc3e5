import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { diskFiles } from "../../library/disk_files.ts";

const POLL_MS = 100;

/**
 * Runs `action` now, and again whenever a file that it read or looked for changes. It polls by
 * path, as change events lose a file that an editor renames over, or whose folder comes later.
 */
export async function watch(action: (files: SpecFiles) => Promise<void>): Promise<never> {
  const disk = diskFiles();
  while (true) {
    const stamps = new Map<string, string>();
    await action({
      ...disk,
      read(path: string): Uint8Array | undefined {
        if (!stamps.has(path)) stamps.set(path, stampOf(path));
        return disk.read(path);
      },
    });
    while ([...stamps].every(([path, stamp]) => stampOf(path) === stamp)) await setTimeout(POLL_MS);
    // A save may take several writes.
    await setTimeout(POLL_MS);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}
