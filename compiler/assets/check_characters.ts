import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";

const RANGE = /\p{Nd}-\p{Nd}|\p{L}-\p{L}/gu;
const LONGEST_QUOTE = 20;

/** Warns of characters under `font` that are valid, but most likely not what was meant. */
export function checkCharacters({ module, diagnostics }: Context): void {
  const { characters, add } = module.font;
  for (const [key, text = ""] of Object.entries({ characters, add })) {
    const ranges = [...text.match(RANGE) ?? []].filter(([first, , last]) => first! < last!);
    if (ranges.length === 0) continue;
    diagnostics.push(diagnostic("not-a-range", module.locate(["font", key]), { key, ranges }));
  }
  if (characters === undefined || /[A-Za-z0-9]/.test(characters + (add ?? ""))) return;
  // A font of symbols alone is meant as it is written.
  if (!/[\p{L}°€]/u.test(characters)) return;
  const shown = [...characters];
  diagnostics.push(diagnostic("ascii-dropped", module.locate(["font", "characters"]), {
    characters: shown.slice(0, LONGEST_QUOTE).join("") + (shown.length > LONGEST_QUOTE ? "…" : ""),
  }));
}
