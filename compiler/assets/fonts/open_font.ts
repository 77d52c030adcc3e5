import { diagnostic, failure, type Result, resultOf } from "../../../dsl/diagnostic.ts";
import type { Font } from "../../../dsl/load_assets.ts";
import type { Module } from "../../../dsl/load_module.ts";
import { displayText } from "../../../dsl/yaml/decode_text.ts";
import { AssetError, kindOf } from "../asset_file.ts";
import { builtInFont } from "./built_in_font.ts";
import { outlineFont } from "./outline_font.ts";
import { parseBdf } from "./parse_bdf.ts";
import type { Typeface } from "./typeface.ts";

const OUTLINE_KEYS = ["size", "antialias", "hinting"] as const;

/** The typeface of the font at `path` of a module. It may throw an `AssetError`. */
export function openFont(module: Module, font: Font, path: string[]): Result<Typeface> {
  const { file, size, characters = "", add = "" } = font;
  const kind = file && kindOf(file);
  if (file && kind === "an outline font") {
    if (size !== undefined) return resultOf(outlineFont(file, size, font));
    return failure([diagnostic("missing-key", module.locate(path), {
      key: "size",
      parent: "a TTF or OTF font",
      meaning: "It is the size of the em, such as `16 px`.",
    })]);
  }
  if (kind !== undefined) {
    throw new AssetError(`is ${kind}`, "name a TTF, OTF or BDF file; convert it if it is a font");
  }

  // A comment may be in the font's own encoding, which is no reason to refuse it.
  const text = file ? displayText(file.bytes) : "";
  if (file && !/^\s*(STARTFONT|COMMENT)/.test(text) && /\0|^\s*$/.test(text)) {
    throw new AssetError("is not a TTF, OTF or BDF file");
  }
  const misplaced = OUTLINE_KEYS.filter((key) => font[key]).map((key) => {
    return diagnostic("invalid-value", module.locateKey([...path, key]), {
      cause: `\`${key}\` has no effect on ${file ? "a BDF" : "the built-in"} font, which is dots`,
      remedy: "remove it, or name a TTF or OTF `file`",
    });
  });
  if (misplaced.length > 0) return failure(misplaced);
  return file ? parseBdf(file, text) : resultOf(builtInFont(characters + add + module.fallback));
}
