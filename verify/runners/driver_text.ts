import type { GeneratedFile } from "../../targets/target.ts";

/** The text of the driver's file with this extension. A ready port may keep it in a folder. */
export function driverText(files: GeneratedFile[], name: string, extension: string): string {
  const file = files.find(({ path }) => path.split("/").at(-1) === `${name}.${extension}`);
  if (typeof file?.content !== "string") throw new Error(`${name}.${extension} is missing`);
  return file.content;
}
