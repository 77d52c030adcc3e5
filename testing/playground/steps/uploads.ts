/** The files that stay in the spec from one step to the next. */
import { dejaVu } from "../../assets/font_files.ts";
import { pngOf } from "../../assets/image_files.ts";
import { fileOf, type Upload } from "../playground_page.ts";

export const FONT: Upload = fileOf("DejaVu Sans.ttf", dejaVu());
export const LOGO: Upload = fileOf("logo.png", pngOf(200, 100, (x, y) => [x, 2 * y, 255 - x]));
