import type { CodeRange } from "../../compiler/plan/features.ts";
import { codePointName } from "../../dsl/figures.ts";
import { letterDots } from "../../dsl/letters/letter_dots.ts";
import { CharacterModel } from "../model/character_model.ts";
import { panelOf } from "../model/panel.ts";
import type { Specimen } from "./run_driver.ts";

/**
 * For the characters of a text that will not show as they are: which, why, and the remedy. `name`
 * is a key under `fonts`.
 */
export function nameFallbacks(specimen: Specimen, text: string, name?: string): string[] {
  const { module, plan: { family } } = specimen;
  const characters = [...new Set(text.replace(/[\r\n]/g, ""))];
  if (family.kind !== "character") {
    const { ranges } = family.assets.fonts.find((font) => font.name === name)!;
    const lacking = characters.filter((each) => !isAmong(ranges, each));
    if (name !== undefined) {
      const remedy = `put ${JSON.stringify(lacking.join(""))} in \`fonts.${name}.add\``;
      return sentence(lacking, (list) => `${cause(specimen, `font ${name}`, list)}; ${remedy}`);
    }
    if (!module.font.file) {
      return lacks(specimen, "font", lacking, "name a `font.file`, and add");
    }
    return sentence(
      lacking,
      (list) => `${cause(specimen, "font", list)}; ${addition(specimen, lacking)}`,
    );
  }
  if (!family.charset) {
    return sentence(characters.filter((each) => each > "\x7F"), (list) => {
      return `\`features.unicode\` is off, so each byte of ${list} takes a cell; switch it on`;
    });
  }
  const { direct: { first, last, holes }, ranges } = family.charset;
  const lacking = characters.filter((each) => {
    const point = each.codePointAt(0)!;
    const isDirect = point >= first && point <= last && !holes.includes(point);
    return each > "\b" && !isDirect && !isAmong(ranges, each);
  });
  return [
    ...lacks(specimen, "ROM", lacking, "under `glyphs`, draw"),
    ...crowdedOut(specimen, text),
  ];
}

function isAmong(ranges: CodeRange[], character: string): boolean {
  const point = character.codePointAt(0)!;
  return ranges.some(({ first, last }) => point >= first && point <= last);
}

/** Characters with built-in dots only need adding. `remedy` is for the others. */
function lacks(specimen: Specimen, where: string, lacking: string[], remedy: string): string[] {
  const known = lacking.filter((each) => letterDots().has(each.codePointAt(0)!));
  const unknown = lacking.filter((each) => !known.includes(each));
  return [
    ...sentence(known, (list) => `${cause(specimen, where, list)}; ${addition(specimen, known)}`),
    ...sentence(unknown, (list) => `${cause(specimen, where, list)}; ${remedy} what you need`),
  ];
}

function cause({ module }: Specimen, where: string, list: string): string {
  return `the ${where} lacks ${list}, so ${module.fallback} shows instead`;
}

function addition({ module: { font } }: Specimen, characters: string[]): string {
  const text = JSON.stringify(characters.join(""));
  if (font.add !== undefined) return `put ${text} in \`font.add\` too`;
  return `write \`font: { add: ${text} }\` in your spec`;
}

function crowdedOut({ module, facts, plan }: Specimen, text: string): string[] {
  const panel = panelOf(module, facts, plan);
  if (panel.kind !== "character") return [];
  const model = new CharacterModel(panel);
  model.apply(["print", text]);
  const letters = [...model.crowdedOut].map(({ point }) => String.fromCodePoint(point));
  const free = panel.glyphSlots - panel.glyphs.length;
  return sentence(letters, (list) => {
    return `no glyph slot is free for ${list}, so the base letter shows; show at most ${free} ` +
      "different added letters at once, or use a module whose `rom` has them";
  });
}

function sentence(characters: string[], spell: (list: string) => string): string[] {
  const names = characters.map((each) =>
    /[\p{C}\p{Z}\p{M}]/u.test(each) ? codePointName(each) : each
  );
  return characters.length === 0 ? [] : [spell(names.join(" "))];
}
