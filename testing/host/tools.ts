/** Outside programs and scratch folders for tests. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { GeneratedFile } from "../../targets/target.ts";

/** Whether a program is installed. Pass its negation as `ignore`, so that the skip shows. */
export function hasTool(program: string): boolean {
  return spawnSync(program, ["--version"], { stdio: "ignore" }).error === undefined;
}

/** Runs a program that must succeed, and returns its standard output. */
export function runTool(program: string, words: string[], cwd?: string): string {
  const result = spawnSync(program, words, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  const output = result.error?.message ?? result.stdout + result.stderr;
  assert.ok(result.status === 0, `${program} failed:\n${output}`);
  return result.stdout;
}

/** A new folder that is removed at the end of the block: `using folder = temporaryFolder()`. */
export function temporaryFolder(files: GeneratedFile[] = []): { path: string } & Disposable {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "lcdgen-test-")));
  writeFiles(path, files);
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

/** Writes files below `folder`, with the folders that they need. */
export function writeFiles(folder: string, files: GeneratedFile[]): void {
  for (const { path, content } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
