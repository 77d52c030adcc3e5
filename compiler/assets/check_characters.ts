import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";

const RANGE = /\p{Nd}-\p{Nd}|\p{L}-\p{L}/gu;
const LONGEST_QUOTE = 20;

/** Warns of characters that are valid, but most likely not meant: in `font`, or in a named font. */
export function checkCharacters({ module, diagnostics }: Context, name?: string): void {
  const { characters, add } = name === undefined ? module.font : module.fonts[name]!;
  const path = name === undefined ? ["font"] : ["fonts", name];
  for (const [key, text = ""] of Object.entries({ characters, add })) {
    const ranges = [...text.match(RANGE) ?? []].filter(([first, , last]) => first! < last!);
    if (ranges.length === 0) continue;
    diagnostics.push(diagnostic("not-a-range", module.locate([...path, key]), { key, ranges }));
  }
  // A named font stands beside the one that has ASCII.
  if (name !== undefined) return;
  if (characters === undefined || /[A-Za-z0-9]/.test(characters + (add ?? ""))) return;
  // A font of symbols alone is meant as it is written.
  if (!/[\p{L}°€]/u.test(characters)) return;
  const shown = [...characters];
  diagnostics.push(diagnostic("ascii-dropped", module.locate(["font", "characters"]), {
    characters: shown.slice(0, LONGEST_QUOTE).join("") + (shown.length > LONGEST_QUOTE ? "…" : ""),
  }));
}
