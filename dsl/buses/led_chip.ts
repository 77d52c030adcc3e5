/** An RGB backlight whose chip shares the I2C bus with the display. */
import { z } from "zod";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import { integer, oneOf, type Scalar, scalar } from "../values/scalars.ts";
import { readAddress } from "./serial_keys.ts";

/** As on the Grove LCD RGB Backlight, by Seeed's library: version 4, and version 5. */
const USUAL = {
  pca9632: { address: 0x62, outputs: [2, 1, 0], outputCount: 4 },
  sgm31323: { address: 0x30, outputs: [0, 1, 2], outputCount: 3 },
};

const COLORS = ["red", "green", "blue"] as const;

function output(color: string): z.ZodOptional<Scalar<number>> {
  return integer(0, 3).optional()
    .describe(`The chip's output, from 0, for ${color}. By default, as on a Grove LCD.`);
}

/** The keys of `bus.backlight`. */
export const ledChipSchema = z.strictObject({
  chip: oneOf("none", "pca9632", "sgm31323").prefault("none")
    .describe("The chip that drives the LEDs. A PCA9633 is a pca9632."),
  address: scalar(readAddress).optional()
    .describe("Its 7-bit I2C address. By default 0x62, or 0x30 for an SGM31323."),
  red: output("red"),
  green: output("green"),
  blue: output("blue"),
});

type Written = z.output<typeof ledChipSchema>;

/** An LED chip, and how it is wired. */
export interface LedChip {
  chip: keyof typeof USUAL;
  address: number;
  /** Those for red, green and blue. */
  outputs: number[];
}

/** The chip that `bus.backlight` describes, if any. */
export function ledChipOf(written: Written): LedChip | undefined {
  const { chip } = written;
  if (chip === "none") return undefined;
  const { address, outputs } = USUAL[chip];
  return {
    chip,
    address: written.address ?? address,
    outputs: COLORS.map((color, at) => written[color] ?? outputs[at]!),
  };
}

/** Each colour needs an output of its own, which the chip has. */
export function checkLedChip(written: Written, at: Locator): Diagnostic[] {
  const led = ledChipOf(written);
  if (led === undefined) return [];
  const { outputCount } = USUAL[led.chip];
  return COLORS.flatMap((color, index) => {
    const output = led.outputs[index]!;
    const first = COLORS[led.outputs.indexOf(output)]!;
    if (output < outputCount && first === color) return [];
    const key = written[color] === undefined ? first : color;
    return diagnostic("invalid-value", at.locate(["bus", "backlight", key]), {
      cause: first === color
        ? `the ${led.chip.toUpperCase()} has no output ${output}`
        : `\`${first}\` and \`${color}\` are both on output ${output}`,
      remedy: `give each colour its own output, from 0 to ${outputCount - 1}`,
    });
  });
}
