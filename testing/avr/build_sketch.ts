/** Builds sketches as the Arduino IDE does for an Uno, with Debian's `arduino-core-avr`. */
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import type { GeneratedFile } from "../../targets/target.ts";
import { WARNINGS } from "../../verify/runners/host_compiler.ts";
import { hasTool, runTool, temporaryFolder } from "../host/tools.ts";
import { AVR_FLAGS, type Firmware, readFirmware } from "./build_firmware.ts";

const PLATFORM = "/usr/share/arduino/hardware/arduino/avr";
const SOURCE_FOLDERS = [
  "cores/arduino",
  "libraries/SPI/src",
  "libraries/Wire/src",
  "libraries/Wire/src/utility",
].map((folder) => join(PLATFORM, folder));

/** Parts of the core that take long to build, and that no sketch here uses. */
const UNUSED = /^(CDC|HardwareSerial[1-3]|IPAddress|PluggableUSB|Tone|USBCore)\./;

const FLAGS = [
  ...AVR_FLAGS,
  ...["-DARDUINO=10819", "-DARDUINO_AVR_UNO", "-DARDUINO_ARCH_AVR"],
  // Debian's avr-gcc defines this for C only, and the core needs it in C++.
  "-DDECIMAL_DIG=__DECIMAL_DIG__",
  ...["-ffunction-sections", "-fdata-sections"],
  ...[...SOURCE_FOLDERS, join(PLATFORM, "variants/standard")].map((folder) => `-I${folder}`),
];
const C_FLAGS = ["-std=gnu11"];
const CPP_FLAGS = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"];

/** Whether sketches can be built. Pass its negation as `ignore`, so that the skip shows. */
export function hasArduino(): boolean {
  return existsSync(PLATFORM) && hasTool("avr-g++");
}

/** Builds a sketch with the files of some libraries. Any warning is an error. */
export function buildSketch(sketch: string, libraries: GeneratedFile[]): Firmware {
  const sources = libraries.filter(({ path }) => dirname(path) === "src");
  using folder = temporaryFolder([
    ...sources,
    { path: "sketch.cpp", content: `#include <Arduino.h>\n${sketch}` },
  ]);
  const paths = ["sketch.cpp", ...sources.map(({ path }) => path)];
  const objects = compile(paths, ["-Isrc", ...WARNINGS], folder.path);
  const words = [...AVR_FLAGS, "-Wl,--gc-sections", ...objects, coreArchive(), "-lm"];
  runTool("avr-gcc", [...words, "-o", "sketch.elf"], folder.path);
  return readFirmware(join(folder.path, "sketch.elf"));
}

/** A library's example sketch. */
export function exampleOf(library: GeneratedFile[]): string {
  return String(library.find(({ path }) => path.endsWith(".ino"))?.content);
}

/** The start of that sketch: the include line, and `display` on its pins. */
export function sketchHead(library: GeneratedFile[]): string {
  const example = exampleOf(library);
  return example.slice(0, example.indexOf("void setup"));
}

/** Compiles the C and C++ files among `paths` into `folder`, and returns the objects there. */
function compile(paths: string[], flags: string[], folder: string): string[] {
  const endingIn = (end: string): string[] => paths.filter((path) => path.endsWith(end));
  runTool("avr-gcc", ["-c", ...FLAGS, ...C_FLAGS, ...flags, ...endingIn(".c")], folder);
  runTool("avr-g++", ["-c", ...FLAGS, ...CPP_FLAGS, ...flags, ...endingIn(".cpp")], folder);
  return readdirSync(folder).filter((name) => name.endsWith(".o")).sort();
}

/** The core with Wire and SPI. Test files run apart, so they share it through a temporary file. */
function coreArchive(): string {
  const version = runTool("avr-gcc", ["--version"]) + readFileSync(join(PLATFORM, "platform.txt"));
  const recipe = [version, userInfo().username, UNUSED, ...FLAGS, ...C_FLAGS, ...CPP_FLAGS];
  const key = createHash("sha256").update(recipe.join("\n")).digest("hex").slice(0, 16);
  const archive = join(tmpdir(), `lcdgen-arduino-core-${key}.a`);
  if (existsSync(archive)) return archive;
  const folder = mkdtempSync(`${archive}-`);
  try {
    const paths = SOURCE_FOLDERS.flatMap((sources) =>
      readdirSync(sources).filter((name) => !UNUSED.test(name)).map((name) => join(sources, name))
    );
    runTool("avr-gcc-ar", ["rcs", "core.a", ...compile(paths, ["-w"], folder)], folder);
    renameSync(join(folder, "core.a"), archive);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return archive;
}
