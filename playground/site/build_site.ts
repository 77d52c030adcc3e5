import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { diskFiles, HOME } from "../../library/disk_files.ts";
import { licencesOf } from "./licences_of.ts";
import { menuOf } from "./menu_of.ts";
import { vocabularyOf } from "./vocabulary_of.ts";

const ENTRIES = ["playground/page/page.ts", "playground/worker/worker.ts"];
const COPIES = ["index.html", "style.css", "icon.svg"].map((name) => `playground/page/${name}`);
const INTERPRETER = "@micropython/micropython-webassembly-pyscript/micropython.mjs";

/** Writes the whole playground into one flat folder. */
export function buildSite(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const entry of ENTRIES) {
    const words = ["bundle", "--quiet", "--platform=browser", "--minify", "--code-splitting"];
    execFileSync(process.execPath, [...words, `--outdir=${folder}`, join(HOME, entry)], {
      stdio: "inherit",
    });
  }
  const wasm = fileURLToPath(new URL("micropython.wasm", import.meta.resolve(INTERPRETER)));
  for (const path of [...COPIES.map((copy) => join(HOME, copy)), wasm]) {
    copyFileSync(path, join(folder, basename(path)));
  }
  const licences = licencesOf(ENTRIES.map((entry) => join(HOME, entry)));
  writeFileSync(join(folder, "licences.txt"), licences);
  const files = diskFiles(HOME);
  const kinds = ["module", "controller", "datasheet", "rom"] as const;
  const specs = kinds.flatMap((kind) => [...files.catalog(kind).values()]).map((path) => {
    return [path.replaceAll("\\", "/"), readFileSync(join(HOME, path), "utf8")];
  });
  const data = {
    specs: Object.fromEntries(specs),
    menu: menuOf(files),
    vocabulary: vocabularyOf(files),
  };
  for (const [name, value] of Object.entries(data)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(value));
  }
}
