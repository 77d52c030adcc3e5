import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFile } from "../../targets/target.ts";
import { STRICT_C } from "../../verify/runners/host_compiler.ts";
import { ROOT } from "../host/root.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";

const STAND_IN = join(ROOT, "testing", "pico", "sdk");

const CORE = ["-mcpu=cortex-m0plus", "-mthumb", "-O2", `-I${STAND_IN}`];
const LINK = ["-nostartfiles", "--specs=nano.specs", "--specs=nosys.specs", "-Wl,--gc-sections"];

let standIn: Uint8Array | undefined;

/** The flash image of the C files among `files`, on the stand-in. Any warning is an error. */
export function buildFirmware(files: GeneratedFile[], flags: string[] = []): Uint8Array {
  standIn ??= compileStandIn();
  using folder = temporaryFolder([...files, { path: "sdk.o", content: standIn }]);
  const sources = files.map(({ path }) => path).filter((path) => path.endsWith(".c"));
  const inputs = [...new Set(sources), "sdk.o", `-T${join(STAND_IN, "flash.ld")}`];
  const words = [...CORE, ...STRICT_C, "-Wconversion", ...LINK, ...flags, ...inputs];
  runTool("arm-none-eabi-gcc", [...words, "-o", "firmware.elf"], folder.path);
  runTool("arm-none-eabi-objcopy", ["-O", "binary", "firmware.elf", "firmware.bin"], folder.path);
  return readFileSync(join(folder.path, "firmware.bin"));
}

/** The same for one program of the CMake project in the folder `project`. */
export function buildWithCMake(files: GeneratedFile[], program: string, project = "."): Uint8Array {
  using folder = temporaryFolder(files);
  runTool("cmake", ["-S", project, "-B", "build", `-DPICO_SDK_PATH=${STAND_IN}`], folder.path);
  runTool("cmake", ["--build", "build"], folder.path);
  return readFileSync(join(folder.path, "build", `${program}.bin`));
}

function compileStandIn(): Uint8Array {
  using folder = temporaryFolder();
  const words = [...CORE, ...STRICT_C, "-ffunction-sections", "-c", join(STAND_IN, "sdk.c")];
  runTool("arm-none-eabi-gcc", words, folder.path);
  return readFileSync(join(folder.path, "sdk.o"));
}
