/** Names for the glyphs, fonts and images that the tools add to a spec. */
import { TAKEN_NAMES } from "../../dsl/module/asset_names.ts";

const LONGEST_STEM = 28;

/** `stem`, with a number after it if it is taken. */
export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}${count}`;
  return name;
}

/** A name after a file's. It has no underscore, as the generated code reserves some endings. */
export function stemOf(fileName: string, kind: "font" | "image"): string {
  const stem = fileName.replace(/\.\w+$/, "").normalize("NFD").toLowerCase().replace(/[\W_]/g, "");
  const isFit = /^[a-z]/.test(stem) && !TAKEN_NAMES[kind].includes(stem);
  return (isFit ? stem : kind + stem).slice(0, LONGEST_STEM);
}
