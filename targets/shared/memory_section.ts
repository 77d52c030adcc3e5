import type { Plan } from "../../compiler/plan/plan.ts";

/** The RAM of the AVRs that people have, in bytes. */
const AVRS = [["an Uno or a Nano", 2048], ["a Mega 2560", 8192], [
  "an ATmega1284P",
  16384,
]] as const;
/** The driver's other state, and a small stack. */
const SPARE_BYTES = 256;

/** What a README says of a frame buffer that small hosts cannot hold. */
export function memorySection({ family }: Plan): string[] {
  if (family.kind !== "grey") return [];
  const bytes = family.height * (family.width / 2 + 2);
  const tooSmall = AVRS.filter(([, ram]) => ram <= bytes + SPARE_BYTES).map(([name]) => name);
  const sentences = [
    `The frame buffer takes ${bytes} bytes of RAM in C, and about twice that in MicroPython.`,
    ...tooSmall.length > 0 ? [`It does not fit ${tooSmall.join(", nor ")}.`] : [],
    "A Pico or an ESP32 has room for it.",
  ];
  return ["## Memory", sentences.join(" ")];
}
