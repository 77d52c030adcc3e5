import { compileModule } from "../../compiler/compile_module.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { diskFiles } from "../../library/disk_files.ts";
import type { Specimen } from "../../verify/preview/run_driver.ts";
import { accept } from "../terminal/terminal.ts";

/** Loads and compiles a module, with its datasheet. Errors end the command. */
export function loadSpecimen(reference: string): Specimen {
  const files = diskFiles();
  const { module, plan } = accept(compileModule(reference, files));
  return { module, plan, facts: accept(loadFacts(module, files)) };
}
