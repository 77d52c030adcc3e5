import { type Emitter, type Output, type Target, TARGETS } from "../target.ts";

/** The name of every ready port. */
export const PORT_NAMES = ["arduino", "avr", "linux", "pico", "esp-idf", "stm32"] as const;

/** A platform that has a ready port. */
export type PortName = typeof PORT_NAMES[number];

/** Each port's emitter for every target that has it. */
export const PORTS: Record<PortName, Partial<Record<Output, Emitter>>> = {
  arduino: { c: async () => (await import("./arduino/arduino_files.ts")).arduinoFiles },
  avr: { c: async () => (await import("./avr/avr_files.ts")).avrFiles },
  linux: {
    typescript: async () => (await import("./linux/typescript_files.ts")).linuxTypeScriptFiles,
    javascript: async () => (await import("./linux/typescript_files.ts")).linuxJavaScriptFiles,
    c: async () => (await import("./linux/c_files.ts")).linuxFiles,
  },
  pico: { c: async () => (await import("./pico/pico_files.ts")).picoFiles },
  "esp-idf": { c: async () => (await import("./esp_idf/esp_idf_files.ts")).espIdfFiles },
  stm32: { c: async () => (await import("./stm32/stm32_files.ts")).stm32Files },
};

/** The targets that have a port. Without one, all. */
export function targetsOf(port: PortName | undefined): Target[] {
  return TARGETS.filter((target) => port === undefined || target in PORTS[port]);
}
