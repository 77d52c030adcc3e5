import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plan } from "../../compiler/plan/plan.ts";
import { type Problem, problem } from "../command_error.ts";
import { specOf } from "./ownership.ts";
import type { Change } from "./plan_changes.ts";

/**
 * Refuses changes that would remove another display's driver from a folder. With the same spec or
 * the same name, it is the same display's, and may be replaced.
 */
export function otherDriver({ id, name }: Plan, folder: string, changes: Change[]): Problem[] {
  const isNewName = changes.some(({ action, path }) => {
    return action === "create" && basename(path).replace(/\.(c|ts|mjs|py)$/, "") === name;
  });
  const other = changes.filter(({ action }) => action === "remove")
    .map(({ path }) => specOf(readFileSync(path)))
    .find((spec) => spec !== undefined && spec !== id);
  if (!isNewName || other === undefined) return [];
  const help = "give each driver a folder of its own, or remove the other driver's files first";
  return [problem("foreign-file", `\`${folder}\` holds the driver of \`${other}\``, help)];
}
