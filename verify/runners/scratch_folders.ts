/** The folders in which C is built. Their names tell which process they belong to. */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const PREFIX = `lcdgen-${process.pid}-`;

/** Makes a folder, and returns its path. */
export function makeScratchFolder(): string {
  return mkdtempSync(join(tmpdir(), PREFIX));
}

/** Removes a folder, into which a compiler may still be writing. */
export function removeScratchFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

/** Removes the folders of all this process's threads. */
export function removeScratchFolders(): void {
  for (const name of readdirSync(tmpdir())) {
    if (name.startsWith(PREFIX)) removeScratchFolder(join(tmpdir(), name));
  }
}
