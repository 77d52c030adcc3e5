/** FreeType, as `lv_font_conv` builds it for WebAssembly. */
import type { AssetFile } from "../../../dsl/load_assets.ts";
import { decoderOf } from "../asset_file.ts";

type Call = (...parameters: number[]) => number;
type Instantiate = (imports: WebAssembly.Imports, done: (made: object) => void) => object;

/** The Emscripten module. FreeType's constants and the offsets in its structs are properties. */
export type FreeType =
  & { HEAPU8: Uint8Array; getValue(address: number, type: "i8" | "i16" | "i32"): number }
  & Record<`_${string}`, Call>
  & Record<`${"FT" | "OFFSET"}_${string}`, number>;

const BUILD = "lv_font_conv/lib/freetype/build/ft_render.js";

let wasm: WebAssembly.Module | undefined;

/** A FreeType with a memory of its own, so that a damaged font cannot spoil the next one. */
export function startFreeType(file: AssetFile): FreeType {
  const start = decoderOf<(settings: object) => unknown>(file, BUILD);
  // The script would compile the binary that it holds behind a promise, and callers cannot wait.
  wasm ??= new WebAssembly.Module(bytesOf(/;base64,([\w+/=]+)"/.exec(String(start))![1]!));
  const instantiateWasm: Instantiate = (imports, done) => {
    const instance = new WebAssembly.Instance(wasm!, imports);
    done(instance);
    return instance.exports;
  };
  const settings = { instantiateWasm, print(): void {}, printErr(): void {} };
  start(settings);
  const freeType = settings as unknown as FreeType;
  freeType._init_constants!();
  return freeType;
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
