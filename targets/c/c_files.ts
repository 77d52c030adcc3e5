import type { Plan } from "../../compiler/plan.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { arduinoFiles } from "./arduino/arduino_files.ts";
import { avrFiles } from "./avr/avr_files.ts";
import { linuxFiles } from "./linux/linux_files.ts";
import { plainFiles } from "./plain_files.ts";

/** The C driver with a README, alone or with a ready port. */
export function cFiles(plan: Plan, { port }: TargetOptions): GeneratedFile[] {
  if (port === "arduino") return arduinoFiles(plan);
  if (port === "linux") return linuxFiles(plan);
  return port === "avr" ? avrFiles(plan) : plainFiles(plan);
}
