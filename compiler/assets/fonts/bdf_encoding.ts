/** The encodings of BDF fonts, which X11 names by a registry and an encoding, as `KOI8-R`. */
import { SYMBOL_BASE } from "./typeface.ts";

/** The characters that a font's codes stand for. */
export interface Encoding {
  pointsOf(code: number): number[];
  /** What a user who misses a character should know. */
  hint?: string;
}

const ASCII_END = 0x80;

/** The upper half of the IBM PC's code page, which `TextDecoder` lacks. */
const CP437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";

/** Each name with its label for `TextDecoder`. */
const LABELS: [RegExp, string][] = [
  [/^ISO[-_]?8859-(\d+)$/, "iso-8859-$1"],
  [/^KOI8-(R|U).*/, "koi8-$1"],
  [/^(?:.*-)?(?:CP|WINDOWS)-?(125\d)$/, "windows-$1"],
  [/^RAWIN-R$/, "windows-1251"],
  [/^(?:.*-)?(?:CP|IBM)-?866$/, "ibm866"],
  [/^(TIS620.*|ISO[-_]?8859-11)$/, "windows-874"],
  [/^APPLE-ROMAN$/, "macintosh"],
  [/^JISX0201.*/, "shift_jis"],
  [/^GBK.*/, "gbk"],
  [/^BIG5.*/, "big5"],
];

/** Sets of 94 by 94 characters. EUC has the same codes with the top bit of both bytes set. */
const EUC_LABELS: [RegExp, string][] = [
  [/^GB2312.*/, "gbk"],
  [/^JISX0208.*/, "euc-jp"],
  [/^(KSC5601|KSX1001).*/, "euc-kr"],
];

/** The encoding of a name. A font that gives none is taken for Unicode. */
export function encodingOf(written: string | undefined): Encoding {
  const name = written?.toUpperCase() ?? "UNICODE";
  if (/^(ISO[-_]?10646|UNICODE)/.test(name)) return { pointsOf: (code) => [code] };
  if (/^ISO[-_]?8859-1$/.test(name)) return { pointsOf: (code) => code > 0xFF ? [] : [code] };
  if (/(CP|IBM)-?437$/.test(name)) return beyondAscii((code) => CP437[code - ASCII_END]);
  const [euc, other] = [decoderOf(name, EUC_LABELS), decoderOf(name, LABELS)];
  if (euc) return beyondAscii((code) => code > 0xFF ? decode(euc, code | 0x8080) : undefined);
  if (other) return beyondAscii((code) => decode(other, code));
  return {
    pointsOf: (code) => code > 0xFFF ? [] : [SYMBOL_BASE + code, ...code < ASCII_END ? [code] : []],
    hint: `its encoding, ${written}, is unknown, so name a character by its code plus F000, ` +
      "as `[U+F0A1]`",
  };
}

function beyondAscii(characterOf: (code: number) => string | undefined): Encoding {
  return {
    pointsOf(code): number[] {
      if (code < ASCII_END) return [code];
      const character = code > 0xFFFF ? undefined : characterOf(code);
      return /^[^\uFFFD]$/u.test(character ?? "") ? [character!.codePointAt(0)!] : [];
    },
  };
}

function decoderOf(name: string, labels: [RegExp, string][]): TextDecoder | undefined {
  for (const [pattern, label] of labels) {
    try {
      if (pattern.test(name)) return new TextDecoder(name.replace(pattern, label));
    } catch {
      // The host lacks this one, so the next that fits is tried.
    }
  }
  return undefined;
}

function decode(decoder: TextDecoder, code: number): string {
  return decoder.decode(Uint8Array.from(code > 0xFF ? [code >> 8, code & 0xFF] : [code]));
}
