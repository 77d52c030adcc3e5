import type { Plan } from "../../compiler/plan/plan.ts";

/** The AVRs that people have, from the smallest RAM up. */
const AVRS = [
  { chip: "atmega328p", name: "an Uno or a Nano", ram: 2048 },
  { chip: "atmega2560", name: "a Mega 2560", ram: 8192 },
  { chip: "atmega1284p", name: "an ATmega1284P", ram: 16384 },
];
/** The driver's other state, and a small stack. */
const SPARE_BYTES = 256;

/** The bytes of a frame buffer that small hosts cannot hold, or else 0. */
function largeFrameOf({ family }: Plan): number {
  return family.kind === "grey" ? family.height * (family.width / 2 + 2) : 0;
}

function tooSmallFor(plan: Plan): typeof AVRS {
  return AVRS.filter(({ ram }) => ram <= largeFrameOf(plan) + SPARE_BYTES);
}

/** Whether an ATmega328P has the RAM for a driver's frame buffer. */
export function fitsUno(plan: Plan): boolean {
  return tooSmallFor(plan).length === 0;
}

/** For `-mmcu`: the first AVR that has the RAM, or else the largest. */
export function smallestAvr(plan: Plan): string {
  return (AVRS[tooSmallFor(plan).length] ?? AVRS.at(-1)!).chip;
}

/** What a README says of a frame buffer that small hosts cannot hold. */
export function memorySection(plan: Plan): string[] {
  const bytes = largeFrameOf(plan);
  if (bytes === 0) return [];
  const names = tooSmallFor(plan).map(({ name }) => name);
  const sentences = [
    `The frame buffer takes ${bytes} bytes of RAM in C, and about twice that in MicroPython.`,
    ...names.length > 0 ? [`It does not fit ${names.join(", nor ")}.`] : [],
    "A Pico or an ESP32 has room for it.",
  ];
  return ["## Memory", sentences.join(" ")];
}
