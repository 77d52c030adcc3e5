import type { Plan } from "../../compiler/plan.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { driverFiles } from "./driver_files.ts";
import { renderC } from "./render_c.ts";
import cmakeLists from "./common/CMakeLists.txt" with { type: "text" };
import firstProgram from "./common/first_program.c" with { type: "text" };

/** The C driver, with a build file and a README. */
export function cFiles(plan: Plan, _options: TargetOptions): GeneratedFile[] {
  return [
    ...driverFiles(plan),
    { path: "CMakeLists.txt", content: renderC(cmakeLists, plan) },
    readme(plan, {
      setup: `Compile \`${plan.name}.c\` with your program, or add this folder with CMake's ` +
        `\`add_subdirectory\` and link \`${plan.name}\`. Define the \`${plan.name}_port_*\` ` +
        `functions that end \`${plan.name}.h\`, or generate them with \`--port\`.`,
      language: "c",
      program: renderC(firstProgram, plan),
    }),
  ];
}
