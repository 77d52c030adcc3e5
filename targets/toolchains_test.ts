/** Drivers go through the strictest tools of their language, many files to a call. */
import { join } from "node:path";
import process from "node:process";
import { hasTool, runTool, temporaryFolder, writeFiles } from "../testing/host/tools.ts";
import { catalogIds } from "../testing/specs/catalog.ts";
import { largestOfEachKind } from "../testing/specs/kinds.ts";
import { planOf } from "../testing/specs/specs.ts";
import { VARIANTS } from "../testing/specs/variants.ts";
import { STRICT_C, WARNINGS } from "../verify/runners/host_compiler.ts";
import { generateFiles } from "./generate_files.ts";
import type { GeneratedFile, Target } from "./target.ts";

const COMPILERS = {
  "gcc": [],
  "avr-gcc": ["-mmcu=atmega1284p", "-Os"], // it has the RAM for a grey frame buffer
  "arm-none-eabi-gcc": ["-mcpu=cortex-m0", "-mthumb"],
};

const all = [...catalogIds(), ...VARIANTS].map((spec) => planOf(spec));
/** For the tools that are slow. */
const plans = [...largestOfEachKind(), ...VARIANTS].map((spec) => planOf(spec));

async function driversOf(target: Target, chosen = plans): Promise<GeneratedFile[]> {
  const drivers: GeneratedFile[] = [];
  for (const plan of chosen) {
    const files = await generateFiles(plan, target);
    drivers.push(...files.filter(({ path }) => path.startsWith(`${plan.name}.`)));
  }
  return drivers;
}

Deno.test("generated TypeScript passes deno check, lint and fmt --check", async () => {
  using folder = temporaryFolder(await driversOf("typescript", all));
  const deno = (words, chosen) => {
    const paths = chosen.map(({ name }) => `${name}.ts`);
    runTool(process.execPath, [...words, "--no-config", ...paths], folder.path);
  };
  deno(["check"], plans);
  deno(["lint"], all);
  deno(["fmt", "--check"], all);
});

Deno.test("generated C converts nothing in silence, and also compiles as C++", {
  ignore: !hasTool("gcc") || !hasTool("g++"),
}, async () => {
  using folder = temporaryFolder(await driversOf("c", all));
  const words = ["-fsyntax-only", ...all.map(({ name }) => `${name}.c`)];
  runTool("gcc", [...STRICT_C, "-Wconversion", "-Wshadow", ...words], folder.path);
  // `g++ main.cpp lcd.c` does this. Compound literals are an extension there, so not -pedantic.
  runTool("g++", ["-std=c++11", ...WARNINGS, "-x", "c++", ...words], folder.path);
});

for (const [compiler, flags] of Object.entries(COMPILERS)) {
  const plusPlus = compiler.replace("gcc", "g++");
  const ignore = !hasTool(compiler) || !hasTool(plusPlus);
  Deno.test(`generated C passes ${compiler}, and joins one C++ program`, { ignore }, async () => {
    using folder = temporaryFolder(await driversOf("c"));
    const names = plans.map(({ name }) => name);
    const sources = names.map((name) => `${name}.c`);
    runTool(compiler, [...STRICT_C, ...flags, "-c", ...sources], folder.path);

    // Declaring a function again as C is an error unless the header gave it C linkage.
    const content = names.map((name) => {
      return `#include "${name}.h"\nextern "C" decltype(${name}_init) ${name}_init;\n`;
    }).join("");
    writeFiles(folder.path, [{ path: "all.cpp", content }]);
    runTool(
      plusPlus,
      ["-std=c++11", ...WARNINGS, "-pedantic", ...flags, "-c", "all.cpp"],
      folder.path,
    );
    const objects = ["all", ...names].map((name) => join(folder.path, `${name}.o`));
    runTool(compiler, [...flags, "-r", "-nostdlib", ...objects, "-o", "joined.o"], folder.path);
  });
}
