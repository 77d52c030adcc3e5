/** The encodings of BDF fonts, which X11 names by a registry and an encoding, as `KOI8-R`. */
import type { AssetFile } from "../../../dsl/load_assets.ts";
import { decoderOf } from "../asset_file.ts";

/** The characters that a font's codes stand for. */
export interface Encoding {
  pointsOf(code: number): number[];
  /** What a user who misses a character should know. */
  hint?: string;
}

/** Of `iconv-lite`. `TextDecoder` knows fewer encodings, and other ones in Node than in Deno. */
interface Iconv {
  encodingExists(label: string): boolean;
  decode(bytes: Uint8Array, label: string): string;
}

const ASCII_END = 0x80;
/** Where the codes of an unknown encoding go. Windows has symbol fonts there too. */
const SYMBOL_BASE = 0xF000;
/** X11 counts a set of 94 by 94 characters from 0x2121. EUC sets the top bit of both bytes. */
const EUC = 0x8080;

/** Each name with its label for iconv, and the bits to set in a code of two bytes. */
const LABELS: [RegExp, string, number?][] = [
  [/^ISO[-_]?8859-(\d+)$/, "iso-8859-$1"],
  [/^KOI8-(RU|R|U).*/, "koi8-$1"],
  [/^(?:.*-)?(?:CP|IBM|WINDOWS)-?([478]\d\d|125\d)$/, "cp$1"],
  [/^RAWIN-R$/, "cp1251"],
  [/^TIS620.*/, "tis620"],
  [/^APPLE-ROMAN$/, "macintosh"],
  [/^JISX0201.*/, "shift_jis"],
  [/^GBK.*/, "gbk"],
  [/^BIG5.*/, "big5"],
  [/^GB2312.*/, "gbk", EUC],
  [/^JISX0208.*/, "euc-jp", EUC],
  [/^(KSC5601|KSX1001).*/, "euc-kr", EUC],
];

/** The encoding of a name. A font that gives none is taken for Unicode. */
export function encodingOf(file: AssetFile, written: string | undefined): Encoding {
  const name = written?.toUpperCase() ?? "UNICODE";
  if (/^(ISO[-_]?10646|UNICODE)/.test(name)) return { pointsOf: (code) => [code] };
  if (/^ISO[-_]?8859-1$/.test(name)) return { pointsOf: (code) => code > 0xFF ? [] : [code] };
  const [pattern, template = "", bits = 0] = LABELS.find(([each]) => each.test(name)) ?? [];
  if (pattern) {
    const [iconv, label] = [decoderOf<Iconv>(file, "iconv-lite"), name.replace(pattern, template)];
    const decode = (...bytes: number[]): string => iconv.decode(Uint8Array.from(bytes), label);
    const pointsOf = (code: number): number[] => {
      if (code < ASCII_END) return [code];
      const text = code > 0xFF ? decode((code | bits) >> 8, (code | bits) & 0xFF) : decode(code);
      return code <= 0xFFFF && /^[^\uFFFD]$/u.test(text) ? [text.codePointAt(0)!] : [];
    };
    if (iconv.encodingExists(label)) return { pointsOf };
  }
  return {
    pointsOf: (code) => code > 0xFFF ? [] : [SYMBOL_BASE + code, ...code < ASCII_END ? [code] : []],
    hint: `its encoding, ${written}, is unknown, so name a character by its code plus F000, ` +
      "as `[U+F0A1]`",
  };
}
