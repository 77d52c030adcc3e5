/** What the readers of font and image files share. */
import type { AssetFile } from "../../dsl/load_assets.ts";

/** Why a file cannot be used. The message goes on from "this font" or "this image". */
export class AssetError extends Error {
  constructor(cause: string, readonly remedy?: string) {
    super(cause);
  }
}

/** The package that decodes a file. It is loaded only now, as most specs need none. */
export function decoderOf<Package>({ loadPackage }: AssetFile, name: string): Package {
  if (loadPackage) return loadPackage(name) as Package;
  throw new AssetError("cannot be decoded here", "use the command line");
}

/** Some bytes as text, a character for each. */
export function tagAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** Reads numbers from some bytes. A read past their end throws a `RangeError`. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** How files of each kind begin. */
const SIGNATURES: [string, RegExp][] = [
  ["a PNG image", /^\x89PNG/],
  ["a JPEG image", /^\xFF\xD8\xFF/],
  ["a GIF image", /^GIF8[79]a/],
  ["a BMP image", /^BM.{4}\0{4}/s],
  ["a WebP image", /^RIFF.{4}WEBP/s],
  ["a TIFF image", /^(II\*\0|MM\0\*)/],
  ["an AVIF or HEIC image", /^.{4}ftyp/s],
  ["a web page", /^\s*<(!doctype )?html/i],
  ["an SVG image", /^(\xEF\xBB\xBF)?\s*<(\?xml|svg)/],
  // deno-lint-ignore no-control-regex
  ["an outline font", /^(\0\x01\0\0|OTTO|true|ttcf)/],
  ["a WOFF font", /^wOFF/],
  ["a WOFF2 font", /^wOF2/],
  ["a PCF font", /^.fcp/s],
  ["a Type 1 font", /^(\x80.{5})?%!(PS-AdobeFont|FontType1)/s],
  // deno-lint-ignore no-control-regex
  ["a compressed archive", /^(\x1F\x8B|PK\x03\x04)/],
  ["a Git LFS pointer", /^version \S+git-lfs/],
];

/** What a file is, in words, going by its first bytes and not by its name. */
export function kindOf({ bytes }: AssetFile): string | undefined {
  const start = tagAt(bytes, 0, 64);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}
