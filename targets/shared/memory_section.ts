import type { EpaperPlan } from "../../compiler/plan/epaper.ts";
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
  if (family.kind === "epaper") return (family.bandRows ?? family.height) * family.rowBytes;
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

function bandSentences({ bandRows, height, rowBytes }: EpaperPlan, bytes: number): string[] {
  return [
    `In C the driver keeps ${bandRows} rows, in ${bytes} bytes of RAM, and a loop draws the picture band by band.`,
    "The TypeScript and MicroPython drivers do not draw in bands.",
    `They keep two whole pictures of ${
      height * rowBytes
    } bytes, and have \`show\` in place of the loop.`,
  ];
}

/** What a README says of a frame buffer that small hosts cannot hold. */
export function memorySection(plan: Plan): string[] {
  const { family } = plan;
  const bytes = largeFrameOf(plan);
  if (bytes === 0) return [];
  if (family.kind === "epaper" && family.bandRows !== undefined) {
    return ["## Memory", bandSentences(family, bytes).join(" ")];
  }
  const names = tooSmallFor(plan).map(({ name }) => name);
  const sentences = [
    `The frame buffer takes ${bytes} bytes of RAM in C, and about twice that in MicroPython.`,
    ...names.length > 0 ? [`It does not fit ${names.join(", nor ")}.`] : [],
    "A Pico or an ESP32 has room for it.",
    ...family.kind === "epaper"
      ? ["With `features: { band_rows: 16 }` in the spec, the C driver keeps only 16 rows."]
      : [],
  ];
  return ["## Memory", sentences.join(" ")];
}
