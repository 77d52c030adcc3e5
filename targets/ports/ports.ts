import { type Emitter, type Target, TARGETS } from "../target.ts";

/** Each ready port, with an emitter for every target that has it. */
export const PORTS = {
  arduino: { c: async () => (await import("./arduino/arduino_files.ts")).arduinoFiles },
  avr: { c: async () => (await import("./avr/avr_files.ts")).avrFiles },
  linux: {
    typescript: async () => (await import("./linux/typescript_files.ts")).linuxTypeScriptFiles,
    c: async () => (await import("./linux/c_files.ts")).linuxFiles,
  },
} satisfies Record<string, Partial<Record<Target, Emitter>>>;

/** A platform that has a ready port. */
export type PortName = keyof typeof PORTS;

/** The name of every ready port. */
export const PORT_NAMES = Object.keys(PORTS) as PortName[];

/** The targets that have a port. Without one, all. */
export function targetsOf(port: PortName | undefined): Target[] {
  return TARGETS.filter((target) => port === undefined || target in PORTS[port]);
}
