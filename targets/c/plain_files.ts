import type { Plan } from "../../compiler/plan/plan.ts";
import type { Host } from "../shared/hosts.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile } from "../target.ts";
import { driverFiles } from "./driver_files.ts";
import { renderC } from "./render_c.ts";
import cmakeLists from "./runtime/common/CMakeLists.txt" with { type: "text" };
import firstProgram from "./runtime/common/first_program.c" with { type: "text" };
import hello from "./runtime/common/hello.c" with { type: "text" };

/** The driver for a port that the user writes. */
export function plainFiles(plan: Plan): GeneratedFile[] {
  const { name } = plan;
  return [
    ...driverFiles(plan),
    cmakeFile(plan, [`${name}.c`]),
    cReadme(
      plan,
      `Compile \`${name}.c\` with your program, or add this folder with CMake's ` +
        `\`add_subdirectory\` and link \`${name}\`. Define the \`${name}_port_*\` functions that ` +
        `end \`${name}.h\`, or have them generated with \`--port\`.`,
    ),
  ];
}

/** A CMake library of some source files, under the driver's name. */
export function cmakeFile(plan: Plan, sources: string[]): GeneratedFile {
  const library = `add_library(${plan.name} STATIC ${sources.join(" ")})`;
  return {
    path: "CMakeLists.txt",
    content: renderC(cmakeLists, plan, { generated: { library } }),
  };
}

/** A README whose first program passes no context. */
export function cReadme(plan: Plan, setup: string, host?: Host): GeneratedFile {
  return readme(plan, {
    setup,
    host,
    language: "c",
    program: renderC(firstProgram, plan, { pieces: { hello } }),
  });
}
