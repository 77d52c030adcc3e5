import type { GeneratedFile } from "../../targets/target.ts";

/**
 * The text of the driver's file with this extension. A ready port may keep it in a folder, and the
 * TypeScript driver may come as JavaScript.
 */
export function driverText(files: GeneratedFile[], name: string, extension: string): string {
  const names = [`${name}.${extension}`, extension === "ts" && `${name}.mjs`];
  const file = files.find(({ path }) => names.includes(path.split("/").at(-1)!));
  if (typeof file?.content !== "string") throw new Error(`${name}.${extension} is missing`);
  return file.content;
}
