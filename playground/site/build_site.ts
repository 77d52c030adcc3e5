import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { listCatalog } from "../../dsl/list_catalog.ts";
import { diskFiles, HOME } from "../../library/disk_files.ts";
import type { Data } from "../data.ts";
import { catalogValue } from "./catalog_value.ts";
import { firstPicture } from "./first_picture.ts";
import { licencesOf } from "./licences_of.ts";
import { manualOf } from "./manual_of.ts";
import { menuOf } from "./menu_of.ts";
import { sandboxPage } from "./sandbox_page.ts";
import { vocabularyOf } from "./vocabulary_of.ts";

/** Each entry with its flag. The sandbox can fetch nothing, so its script is one piece. */
const ENTRIES = {
  "playground/page.ts": "--code-splitting",
  "playground/worker/worker.ts": "--code-splitting",
  "playground/sandbox/sandbox.ts": "--format=iife",
};
const COPIES = ["index.html", "style.css", "manual.css", "icon.svg"].map((name) =>
  `playground/page/${name}`
);
const INTERPRETER = "@micropython/micropython-webassembly-pyscript/micropython.mjs";

/** Writes the whole playground into a folder. All but the manual stands at its top. */
export async function buildSite(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const [entry, flag] of Object.entries(ENTRIES)) {
    const words = ["bundle", "--quiet", "--platform=browser", "--minify", flag];
    execFileSync(process.execPath, [...words, `--outdir=${folder}`, join(HOME, entry)], {
      stdio: "inherit",
    });
  }
  const wasm = fileURLToPath(new URL("micropython.wasm", import.meta.resolve(INTERPRETER)));
  for (const path of [...COPIES.map((copy) => join(HOME, copy)), wasm]) {
    copyFileSync(path, join(folder, basename(path)));
  }
  const licences = licencesOf(Object.keys(ENTRIES).map((entry) => join(HOME, entry)));
  writeFileSync(join(folder, "licences.txt"), licences);
  writeFileSync(join(folder, "sandbox.html"), sandboxPage());
  for (const [path, content] of manualOf(HOME)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const files = diskFiles(HOME);
  const kinds = ["module", "controller", "datasheet", "rom"] as const;
  const specs = kinds.flatMap((kind) => [...files.catalog(kind).values()]).map((path) => {
    return [path.replaceAll("\\", "/"), readFileSync(join(HOME, path), "utf8")];
  });
  const data: Data = {
    specs: Object.fromEntries(specs),
    menu: menuOf(files),
    vocabulary: vocabularyOf(files),
    search: catalogValue(listCatalog(files), files),
    first: await firstPicture(files),
  };
  for (const [name, value] of Object.entries(data)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(value));
  }
}
