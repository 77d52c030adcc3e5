import type { Plan } from "../../compiler/plan/plan.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { plainFiles } from "./plain_files.ts";

/** The C driver with a README, alone or with a ready port. A port is loaded only when asked for. */
export async function cFiles(plan: Plan, { port }: TargetOptions): Promise<GeneratedFile[]> {
  switch (port) {
    case "arduino":
      return (await import("../ports/arduino/arduino_files.ts")).arduinoFiles(plan);
    case "avr":
      return (await import("../ports/avr/avr_files.ts")).avrFiles(plan);
    case "linux":
      return (await import("../ports/linux/c_files.ts")).linuxFiles(plan);
    case undefined:
      return plainFiles(plan);
  }
}
