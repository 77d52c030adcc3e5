/** The tables of a TTF or OTF file, as far as FreeType does not tell of them. */
import { AssetError, tagAt, viewOf } from "../asset_file.ts";
import { creditOf } from "./credit_of.ts";

const NAME_IDS = { copyright: 0, family: 1, fullName: 4, licence: 13, url: 14 };
const [MACINTOSH, WINDOWS, ENGLISH] = [1, 3, 0x09];
/** Without one of these, FreeType draws nothing and gives no error. */
const NEEDED = ["glyf", "loca", "CFF ", "CFF2", "cmap", "hmtx"];

/** The tables by tag. Of a collection, those of its first font. */
export function tablesOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = viewOf(bytes);
  const demand = (end: number): void => {
    if (end > bytes.length) throw new AssetError("is cut short");
  };
  demand(16);
  const start = tagAt(bytes, 0, 4) === "ttcf" ? view.getUint32(12) : 0;
  demand(start + 12);
  const end = start + 12 + 16 * view.getUint16(start + 4);
  demand(end);
  const tables = new Map<string, Uint8Array>();
  for (let at = start + 12; at < end; at += 16) {
    const [tag, offset] = [tagAt(bytes, at, 4), view.getUint32(at + 8)];
    const length = view.getUint32(at + 12);
    if (NEEDED.includes(tag)) demand(offset + length);
    tables.set(tag, bytes.subarray(offset, offset + length));
  }
  return tables;
}

/** The credit that a `name` table gives, in English where it has a choice. */
export function creditIn(table: Uint8Array = new Uint8Array(0)): string {
  const view = viewOf(table);
  const found = new Map<number, { rank: number; bytes: Uint8Array; label: string }>();
  const end = table.length < 6 ? 0 : Math.min(6 + 12 * view.getUint16(2), table.length);
  for (let at = 6; at + 12 <= end; at += 12) {
    const [platform, , language = 0, id = 0, length = 0, offset = 0] = [0, 2, 4, 6, 8, 10]
      .map((field) => view.getUint16(at + field));
    const isEnglish = platform === WINDOWS ? (language & 0xFF) === ENGLISH : language === 0;
    const rank = (isEnglish ? 2 : 0) + (platform === MACINTOSH ? 0 : 1);
    if (rank <= (found.get(id)?.rank ?? 0)) continue;
    const start = view.getUint16(4) + offset;
    const label = platform === MACINTOSH ? "macintosh" : "utf-16be";
    found.set(id, { rank, bytes: table.subarray(start, start + length), label });
  }
  const textOf = (key: keyof typeof NAME_IDS): string | undefined => {
    const name = found.get(NAME_IDS[key]);
    return name && new TextDecoder(name.label).decode(name.bytes);
  };
  return creditOf({
    name: textOf("fullName") ?? textOf("family"),
    copyright: textOf("copyright"),
    licence: textOf("licence"),
    url: textOf("url"),
  });
}
