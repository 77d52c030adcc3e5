import type { Pcf8574Plan } from "../../../compiler/plan/bus.ts";

/** The text with which `LiquidCrystal_I2C` compares a sketch's backpack pins with the spec's. */
export function backpackChecks({ pins, nibbles, light }: Pcf8574Plan): Record<string, string> {
  const lines = [1, 2, 4, 8].map((value, line) => [`d${line + 4}`, nibbles[value] ?? 0] as const);
  const masks = [["enable", pins.e], ["rw", pins.rw], ["rs", pins.rs], ...lines] as const;
  const tests = masks.filter(([, mask]) => mask !== 0)
    .map(([name, mask]) => `${name} == ${pinOf(mask)}`);
  const isActiveLow = light.on === 0;
  const keys = ["e", "rw", "rs", "db4", "db5", "db6", "db7", "backlight"];
  const listed = [...masks.map(([, mask]) => mask), pins.backlight]
    .map((mask, at) => `${keys[at]} ${pinOf(mask)}`);
  if (pins.backlight !== 0) listed.push(`backlight_active ${isActiveLow ? "low" : "high"}`);
  return {
    compare_pins: `${pins.rw === 0 ? "(void)rw; /* the driver only writes */\n" : ""}` +
      `return ${tests.join(" && ")};`,
    expect_backlight: pins.backlight === 0
      ? "(void)polarity;\nexpect(light > 7); /* the spec's backlight is not switched */"
      : `expect(light == ${pinOf(pins.backlight)} && polarity == t_backlightPol(${
        isActiveLow ? "1 /* NEGATIVE */" : "0 /* POSITIVE */"
      }));`,
    pins_message: [
      "The sketch's backpack pins differ from the spec's, which are in the same order: ",
      `${listed.join(", ")}. `,
      "Set bus.pins in the spec to the sketch's (NEGATIVE is low), and generate again.",
    ].map((part) => JSON.stringify(part)).join("\n"),
  };
}

function pinOf(mask: number): string {
  return mask === 0 ? "none" : `${Math.log2(mask)}`;
}
