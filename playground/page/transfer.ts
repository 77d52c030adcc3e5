/** Ways for text and files to leave the page. */
import type { GeneratedFile } from "../../targets/target.ts";
import { element } from "./dom.ts";

/** Some browsers start reading a download's URL only after asking where to save it. */
const URL_LIFE_MS = 60_000;

/** Downloads a file, under the last part of its path. */
export function download({ path, content }: GeneratedFile): void {
  const part = typeof content === "string" ? content : new Uint8Array(content);
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([part], { type: "application/octet-stream" }));
  link.download = path.split("/").at(-1)!;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFE_MS);
}

/** Downloads files as a ZIP that holds one folder. */
export async function downloadZip(folder: string, files: GeneratedFile[]): Promise<void> {
  const { zipFolder } = await import("../../targets/ports/arduino/zip_folder.ts");
  download({ path: `${folder}.zip`, content: zipFolder(folder, files) });
}

/** Copies text. False if the browser refuses, as it does on a page without HTTPS. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
