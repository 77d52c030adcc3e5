import type { Plan } from "../../compiler/plan.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { plainFiles } from "./plain_files.ts";

/** The C driver with a README, alone or with a ready port. A port is loaded only when asked for. */
export async function cFiles(plan: Plan, { port }: TargetOptions): Promise<GeneratedFile[]> {
  switch (port) {
    case "arduino":
      return (await import("./arduino/arduino_files.ts")).arduinoFiles(plan);
    case "avr":
      return (await import("./avr/avr_files.ts")).avrFiles(plan);
    case "linux":
      return (await import("./linux/linux_files.ts")).linuxFiles(plan);
    case undefined:
      return plainFiles(plan);
  }
}
