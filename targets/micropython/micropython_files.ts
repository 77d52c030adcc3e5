import type { Plan } from "../../compiler/plan/plan.ts";
import { generatedNotice } from "../shared/banner.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile } from "../target.ts";
import { driverSource } from "./driver_source.ts";
import { firstProgram } from "./first_program.ts";

/** The MicroPython driver, with a first program, a manifest for mip and a README. */
export function micropythonFiles(plan: Plan): GeneratedFile[] {
  const path = `${plan.name}.py`;
  const program = firstProgram(plan);
  const manifest = { description: generatedNotice(plan), version: "1.0.0", urls: [[path, path]] };
  return [
    { path, content: driverSource(plan) },
    { path: "main.py", content: `"""A first program."""\n\n${program}`, editable: true },
    { path: "package.json", content: JSON.stringify(manifest, null, 2) + "\n" },
    readme(plan, {
      setup: "The driver needs MicroPython 1.26 or later. In this folder, " +
        "`mpremote mip install ./package.json` copies it to the board, and " +
        "`mpremote run main.py` runs this program.",
      language: "python",
      program,
    }),
  ];
}
