/** Builds a sketch with `arduino-builder`, which finds the libraries and applies the IDE's rules. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Firmware, readFirmware } from "./build_firmware.ts";
import { hasArduino } from "./build_sketch.ts";

/** Whether it is installed. Pass its negation as `ignore`, so that the skip shows. */
export function hasArduinoBuilder(): boolean {
  return hasArduino() && spawnSync("arduino-builder", ["-version"]).status === 0;
}

/**
 * Builds a sketch for an Uno. `sketchbook` has the folder `libraries`, and gets one named `build`.
 * A warning about the sketchbook's files fails the test.
 */
export function buildWithIde(sketchbook: string, sketch: string): Firmware {
  const build = join(sketchbook, "build");
  mkdirSync(build, { recursive: true });
  const { status, stdout, stderr } = spawnSync("arduino-builder", [
    ...["-compile", "-fqbn", "arduino:avr:uno", "-warnings", "all", "-build-path", build],
    ...["-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder"],
    ...["-tools", "/usr/bin", "-libraries", join(sketchbook, "libraries")],
    // Debian's avr-gcc defines this for C only, and the core needs it in C++.
    ...["-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"],
    join(sketchbook, sketch),
  ], { encoding: "utf8" });
  const output = stdout + stderr;
  assert.equal(status, 0, output);
  const warnings = output.split("\n").filter((line) => {
    return line.startsWith("WARNING") || line.startsWith(sketchbook) && line.includes("warning:");
  });
  assert.deepEqual(warnings, []);
  return readFirmware(join(build, `${sketch.split("/").at(-1)}.elf`));
}
