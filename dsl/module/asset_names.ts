/** The names of glyphs, fonts and images. It needs no schema, so the playground's page can use it. */

/** What `isAssetName` asks for. */
export const NAME_RULE = "up to 32 small letters, digits and single underscores";

/** Names that the generated code has after the same prefix as a font's or an image's. */
export const TAKEN_NAMES: Record<"font" | "image", string[]> = {
  font: ["t", "width", "height", "ascent", "stride", "default"],
  image: ["t"],
};

/** One spelling only, so that two things can never share a constant in generated code. */
export function isAssetName(text: string): boolean {
  return /^(?=.{1,32}$)[a-z][a-z0-9]*(_[a-z0-9]+)*$/.test(text);
}
