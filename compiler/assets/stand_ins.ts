/** What can show in place of a character that a display lacks. */

/** In five dots by eight, the characters of a group have one shape. */
const LOOK_ALIKES = [
  ..."AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ".split(" "),
  ..."aа cс eе iі jј oоο pр sѕ xх yу ĸкκ".split(" "),
  ..."ГΓ ПΠ ФΦ ÐĐ ËЁ ÈЀ ÏЇΪ ŸΫ ëё èѐ ïї óό Σ∑ Δ∆ ·\u0387".split(" "),
  ...["'‘’ʼ", ",‚", '"“”„', "-‐‑–—−\u00AD", ";\u037E", " \u00A0\u202F"],
];

/**
 * Letters that Unicode does not take apart, each followed by the nearest of ASCII. That is never the
 * shape of another letter of the script: among Russian letters, `p` for `п` would read as `р`.
 */
const BASES = [
  "ÆA æa ÐD ðd ØO øo ÞT þt ßs ĐD đd ĦH ħh ıi ĲY ĳy ĸk ĿL ŀl ŁL łl ŉn ŊN ŋn ŒO œo ŦT ŧt ¡! ¿?",
  "ΓG ΔD Θ8 ΛL Ξ= Πn ΣS ΦF ΨU ΩW αa βb γg δd εe ζz ηn θt ιi λl μu νv ξ3 πn ρp σs ςs τt υu φf χx",
  "ψy ωw Б6 ГG ДD ЖZ З3 ИU ЛL Пn УY ФF ЦU Ч4 ШS ЩS Ъb ЫI Ьb Э3 ЮU ЯR ЂD ЄE ЉL ЊN ЋC ЏD ҐG б6 вB",
  "гg дd жz з3 иu кk лl мM нH пn тT фf цu ч4 шs щs ъb ыi ьb э3 юu яR ђd єe љl њn ћc џd ґg €E «< »>",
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
  // Most small Cyrillic letters have the shape of their capitals, which some ROMs hold.
  const capital = /\p{sc=Cyrillic}/u.test(character) ? character.toUpperCase() : undefined;
  return [character, bare, ...lookAlikesOf(bare), capital, ...nearest]
    .filter((each) => each !== undefined);
}
