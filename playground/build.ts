/** `deno task playground:build`: writes the playground to `playground/dist/`, for any static host. */
import { mkdtempSync, renameSync, rmSync } from "node:fs";
import { buildSite } from "./site/build_site.ts";

const FOLDER = "playground/dist";

// A build that fails leaves the last one as it was.
const draft = mkdtempSync(`${FOLDER}-`);
try {
  await buildSite(`${draft}/dist`);
  rmSync(FOLDER, { recursive: true, force: true });
  renameSync(`${draft}/dist`, FOLDER);
} finally {
  rmSync(draft, { recursive: true });
}
console.log(`Wrote the playground to ${FOLDER}.`);
