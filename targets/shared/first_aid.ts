import type { Plan } from "../../compiler/plan/plan.ts";

/** What to check when a first program shows nothing, as Markdown list items. */
export function firstAid({ bus, wiring, hasChipSelect, board }: Plan): string[] {
  const contrast = wiring.find(({ connection }) => connection.includes("potentiometer"));
  const trimmer = bus.kind === "pcf8574"
    ? "the contrast trimmer on the backpack"
    : contrast && `the contrast trimmer (the potentiometer at ${contrast.label})`;
  return [
    board
      ? "Check the board's version. Another may have other pins, or another controller."
      : "Go by the names that are printed on your module. Boards differ in the order of their pins.",
    trimmer && `Turn ${trimmer} through its whole range. Text shows in only a small part of it.`,
    "address" in bus && "Scan the I2C bus. If another address answers, use that one.",
    bus.kind === "pcf8574" &&
    "A backpack with open jumpers answers at 0x27 with a PCF8574, and at 0x3F with a PCF8574A.",
    bus.kind === "spi" && !hasChipSelect &&
    "With no CS pin, the display cannot share its SPI bus with another device.",
  ].flatMap((advice) => advice ? [`- ${advice}`] : []);
}
