import { type Diagnostic, diagnosticsOf, type Result, resultOf } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import type { Locator } from "./load_spec.ts";
import type { Path } from "./location.ts";
import type { FontSpec } from "./module/font_schema.ts";
import type { ImageSpec } from "./module/images_schema.ts";
import type { ModuleSpec } from "./module/module_schema.ts";
import type { SpecFiles } from "./spec_files.ts";
import { readBytes, resolvePath } from "./yaml/read_text_file.ts";

/** A font or image file, which the compiler decodes. */
export interface AssetFile {
  path: string;
  bytes: Uint8Array;
  /** Gives the package that decodes it. */
  loadPackage: SpecFiles["loadPackage"];
}

/** A font with its file. The built-in font has none. */
export type Font = Omit<FontSpec, "file"> & { file?: AssetFile };

/** An image with its file. */
export type Image = Omit<ImageSpec, "file"> & { file: AssetFile };

/** A module's fonts and images. */
export interface LoadedAssets {
  font: Font;
  fonts: Record<string, Font>;
  images: Record<string, Image>;
}

/** Reads the files of a module's fonts and images, each once. */
export function loadAssets(
  spec: Partial<ModuleSpec>,
  files: SpecFiles,
  at: Locator,
): Result<LoadedAssets> {
  const diagnostics: Diagnostic[] = [];
  const known = new Map<string, AssetFile>();

  function fileOf(written: string | undefined, key: Path): AssetFile | undefined {
    if (written === undefined) return undefined;
    const from = at.locate([...key, "file"]);
    const path = resolvePath(written, files, from);
    if (known.has(path)) return known.get(path);
    const read = readBytes(path, LIMITS.assetBytes, files, from);
    diagnostics.push(...diagnosticsOf(read));
    if (read.ok) known.set(path, { path, bytes: read.value, loadPackage: files.loadPackage });
    return known.get(path);
  }

  const font = { ...spec.font, file: fileOf(spec.font?.file, ["font"]) };
  const fonts = Object.entries(spec.fonts ?? {}).map(([name, font]): [string, Font] => {
    return [name, { ...font, file: fileOf(font.file, ["fonts", name]) }];
  });
  const images = Object.entries(spec.images ?? {}).flatMap(([name, image]): [string, Image][] => {
    const file = fileOf(image.file, ["images", name]);
    return file ? [[name, { ...image, file }]] : [];
  });
  const assets = { font, fonts: Object.fromEntries(fonts), images: Object.fromEntries(images) };
  return resultOf(assets, diagnostics);
}
