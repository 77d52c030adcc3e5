/** What can show in place of a character that a display lacks. */

/** In five dots by eight, the characters of a group have one shape. */
const LOOK_ALIKES = [
  ..."AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ".split(" "),
  ..."aа cс eе iі jј oоο pр sѕ xх yу ĸкκ".split(" "),
  ..."ГΓ ПΠ ФΦ ÐĐ ËЁ ÈЀ ÏЇΪ ŸΫ ëё èѐ ïї óό Σ∑ Δ∆ ·\u0387".split(" "),
  ...["'‘’", '"“”„', "-–—−\u00AD", ";\u037E", " \u00A0"],
];

/** Letters that Unicode does not take apart, each followed by the nearest of ASCII. */
const BASES = [
  "ÆA æa ÐD ðd ØO øo ÞT þt ßs ĐD đd ĦH ħh ıi ĲY ĳy ĸk ĿL ŀl ŁL łl ŉn ŊN ŋn ŒO œo ŦT ŧt ¡! ¿?",
  "ΓG ΔD ΘT ΛL ΞX ΠP ΣS ΦF ΨP ΩO αa βb γg δd εe ζz ηn θt ιi λl μu νv ξx πp ρp σs ςs τt υu φf χx",
  "ψp ωw БB ГG ДD ЖZ ЗZ ИI ЛL ПP УY ФF ЦC ЧC ШS ЩS Ъb ЫY Ьb ЭE ЮU ЯA ЂD ЄE ЉL ЊN ЋC ЏD ҐG бb вB",
  "гg дd жz зz иi кk лl мm нH пp тt фf цc чc шs щs ъb ыy ьb эe юu яa ђd єe љl њn ћc џd ґg €E «< »>",
].flatMap((line) => line.split(" "));

/** The other characters with the same shape. */
export function lookAlikesOf(character: string): string[] {
  const group = LOOK_ALIKES.find((each) => each.includes(character)) ?? "";
  return [...group].filter((other) => other !== character);
}

/** Characters that a reader can take for this one, the best first: `a` for `ą`, or `d` for `д`. */
export function baseLettersOf(character: string): string[] {
  const [bare = character] = character.normalize("NFKD");
  const nearest = [character, bare].map((each) => BASES.find((pair) => pair[0] === each)?.[1]);
  return [character, bare, ...lookAlikesOf(bare), ...nearest].filter((each) => each !== undefined);
}
