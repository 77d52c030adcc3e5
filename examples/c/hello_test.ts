import assert from "node:assert/strict";
import { generateFiles } from "../../targets/generate_files.ts";
import { textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { hasTool, runTool, temporaryFolder } from "../../testing/host/tools.ts";
import hello from "./hello.c" with { type: "text" };

Deno.test("hello.c builds with CMake, and its traffic puts its text on the glass", {
  ignore: !hasTool("cmake") || !hasTool("cc"),
}, async () => {
  const driver = await generateFiles(planOf("amc2002c-i2c", "lcd"), "c");
  const project = [
    "cmake_minimum_required(VERSION 3.13)",
    "project(hello C)",
    "add_subdirectory(driver)",
    "add_executable(hello hello.c)",
    "target_link_libraries(hello lcd)",
  ];
  using folder = temporaryFolder([
    ...driver.map((file) => ({ ...file, path: `driver/${file.path}` })),
    { path: "hello.c", content: hello },
    { path: "CMakeLists.txt", content: project.join("\n") },
  ]);
  runTool("cmake", ["-B", "build"], folder.path);
  runTool("cmake", ["--build", "build"], folder.path);
  const lines = runTool(`${folder.path}/build/hello`, []).trimEnd().split("\n");

  const simulator = simulatorOf("amc2002c-i2c");
  for (const [verb, ...words] of lines.map((line) => line.split(" "))) {
    const [first, ...bytes] = words.map(Number);
    if (verb === "wait") simulator.port.delayUs(first);
    else simulator.port.i2cWrite(first, bytes);
  }
  assert.deepEqual(simulator.violations, []);
  assert.deepEqual(textOf(simulator.glass()).map((row) => row.trimEnd()), ["Boiler", "22\xDFC"]);
  assert.equal(lines.at(-1), "write 0x3C 0x80 0xC1 0x40 0x32");
});
