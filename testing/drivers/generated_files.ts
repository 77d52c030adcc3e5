/** Reads a target's generated files. What is missing fails the test. */
import assert from "node:assert/strict";
import type { GeneratedFile } from "../../targets/target.ts";

/** The text of the file at `path`. */
export function contentOf(files: GeneratedFile[] | undefined, path: string): string {
  const content = files?.find((file) => file.path === path)?.content;
  assert.ok(typeof content === "string", `${path} is missing`);
  return content;
}

/** The first program in the README. */
export function readmeProgram(files: GeneratedFile[]): string {
  const [, program] = /```(?:ts|js|c)\n([^]*?)```/.exec(contentOf(files, "README.md")) ?? [];
  assert.ok(program, "the README has no program");
  return program;
}
