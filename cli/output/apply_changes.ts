import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import type { Change } from "./plan_changes.ts";

/**
 * Makes the changes. Every new file is first written beside its place, so that a full disk or a
 * missing permission leaves the output as it was, and no reader ever sees half a file.
 */
export function applyChanges(changes: Change[]): void {
  stage(changes);
  for (const { action, path } of changes) {
    renameSync(stagedPath(path), path);
    if (action !== "remove") continue;
    rmSync(path);
    removeEmptyFolders(dirname(path));
  }
}

function stage(changes: Change[]): void {
  const files: string[] = [];
  const folders: string[] = [];
  try {
    for (const change of changes) {
      makeFolder(dirname(change.path), folders);
      files.push(stagedPath(change.path));
      // For a removal, an empty file proves that the folder may be changed.
      const content = change.action === "remove" ? "" : change.content;
      writeFileSync(stagedPath(change.path), content, { flag: "wx" });
    }
  } catch (error) {
    for (const path of files.filter((path) => existsSync(path))) rmSync(path);
    for (const path of folders.reverse()) rmdirSync(path);
    throw error;
  }
}

function stagedPath(path: string): string {
  return `${path}.lcdgen-${process.pid}.tmp`;
}

function makeFolder(path: string, made: string[]): void {
  if (existsSync(path) || path === dirname(path)) return;
  makeFolder(dirname(path), made);
  mkdirSync(path);
  made.push(path);
}

/** Climbs until a folder holds something, which a target's folder always does. */
function removeEmptyFolders(path: string): void {
  try {
    rmdirSync(path);
  } catch {
    return;
  }
  removeEmptyFolders(dirname(path));
}
