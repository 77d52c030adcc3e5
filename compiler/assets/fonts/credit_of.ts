const LONGEST_PART = 200;
const NAMES_LICENCE = /licen[cs]e|public domain|\b(L?GPL|OFL|MIT|BSD|CC0|CC[- ]BY)/i;

/** What a font file says of itself. Any part may be missing. */
interface Notices {
  name?: string;
  copyright?: string;
  licence?: string;
  /** Where the licence stands in full. */
  url?: string;
}

/** A font's name, copyright and licence, short enough for a comment. */
export function creditOf({ name, copyright, licence = "", url }: Notices): string {
  const owner = [shortened(name) || "a font without a name", shortened(copyright)]
    .filter(Boolean).join(", ");
  const summary = shortened(licence.length > LONGEST_PART ? namingSentence(licence) : licence);
  const address = shortened(url);
  const terms = summary.includes(address) ? summary : `${summary} ${address}`.trim();
  if (!terms && namesLicence(owner)) return owner;
  return `${owner.replace(/\.$/, "")}; ${terms ? `licence: ${terms}` : "it names no licence"}`;
}

/** Whether some text speaks of a licence. */
export function namesLicence(text: string): boolean {
  return NAMES_LICENCE.test(text);
}

/** Some fonts hold the whole text of their licence. A sentence near its start mostly names it. */
function namingSentence(licence: string): string {
  const sentences = licence.slice(0, 2 * LONGEST_PART).split(/(?<=\.)\s+|\n\s*\n/).slice(0, -1);
  return sentences.find((sentence) => /licen[cs]e/i.test(sentence)) ?? licence;
}

function shortened(text = ""): string {
  const line = text.slice(0, 10 * LONGEST_PART).replace(/\s+/g, " ").trim();
  if (line.length <= LONGEST_PART) return line;
  return `${line.slice(0, LONGEST_PART).replace(/ \S{0,30}$/, "")} ...`;
}
