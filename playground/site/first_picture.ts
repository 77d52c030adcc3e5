import { Buffer } from "node:buffer";
import { encode } from "fast-png";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { FIRST_MODULE, FIRST_TEXT, type Snapshot } from "../data.ts";
import { starterSpec } from "../editor/spec_edits.ts";
import { compileText } from "../worker/compile_text.ts";
import { loadBench, showOnGlass } from "../worker/show_on_glass.ts";
import { catalogValue } from "./catalog_value.ts";

/** What a new visitor sees first, from the same driver and simulator as every later picture. */
export async function firstPicture(files: SpecFiles): Promise<Snapshot> {
  const yaml = starterSpec(FIRST_MODULE);
  const bench = await loadBench(catalogValue(compileText(yaml, files), files));
  const { picture, description } = await showOnGlass(bench, { text: FIRST_TEXT });
  const png = Buffer.from(encode(picture)).toString("base64");
  return { yaml, description, url: `data:image/png;base64,${png}` };
}
