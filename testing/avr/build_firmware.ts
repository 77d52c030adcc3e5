import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFile } from "../../targets/target.ts";
import { STRICT_C } from "../../verify/runners/host_compiler.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";

/** How every firmware is built: for an Arduino Uno's chip, and small. */
export const AVR_FLAGS = ["-mmcu=atmega328p", "-DF_CPU=16000000UL", "-Os", "-flto"];

/** A linked program. */
export interface Firmware {
  /** All that goes into flash. */
  image: Uint8Array;
  /** Static data, in bytes. */
  ram: number;
}

/** Builds the C files among `files` into one program. Any warning is an error. */
export function buildFirmware(files: GeneratedFile[], flags: string[] = []): Firmware {
  using folder = temporaryFolder(files);
  const sources = files.map((file) => file.path).filter((path) => path.endsWith(".c"));
  const words = [...AVR_FLAGS, ...STRICT_C, ...flags, ...sources, "-o", "firmware.elf"];
  runTool("avr-gcc", words, folder.path);
  return readFirmware(join(folder.path, "firmware.elf"));
}

/** Reads a linked ELF file. */
export function readFirmware(elf: string): Firmware {
  runTool("avr-objcopy", ["-O", "binary", "-R", ".eeprom", elf, `${elf}.bin`]);
  const [, data = 0, bss = 0] = runTool("avr-size", [elf]).split("\n")[1]?.match(/\d+/g) ?? [];
  return { image: readFileSync(`${elf}.bin`), ram: Number(data) + Number(bss) };
}
