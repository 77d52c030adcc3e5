import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { ROOT } from "./root.ts";

const REMEDY = "run `deno task golden` and review the change";

/** Asserts that a file under `testdata/` holds `actual`. `deno task golden` rewrites it instead. */
export function assertGolden(relativePath: string, actual: string): void {
  assertCurrent(join("testdata", relativePath), actual);
}

/** The same for a generated file elsewhere in the checkout, such as a schema or a docs page. */
export function assertCurrent(pathFromRoot: string, actual: string): void {
  const path = join(ROOT, pathFromRoot);
  const expected = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  if (expected === actual) return;
  if (process.env.LCDGEN_UPDATE === "1") {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, actual);
    return;
  }
  if (expected === undefined) assert.fail(`${pathFromRoot} is missing; ${REMEDY}`);
  const [before, after] = [expected.split("\n"), actual.split("\n")];
  const differing = before.findIndex((line, index) => line !== after[index]);
  const index = differing === -1 ? before.length : differing;
  assert.fail(
    `${pathFromRoot}:${index + 1} differs; if that is meant, ${REMEDY}\n` +
      `- ${before[index] ?? "(end of file)"}\n+ ${after[index] ?? "(end of file)"}`,
  );
}
