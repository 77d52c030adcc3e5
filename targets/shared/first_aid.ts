import type { Plan } from "../../compiler/plan/plan.ts";

/** What to check when a first program shows nothing, as Markdown list items. */
export function firstAid({ bus, family, wiring, hasChipSelect, board }: Plan): string[] {
  const contrast = wiring.find(({ connection }) => connection.includes("potentiometer"));
  const trimmer = "nibbles" in bus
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
    bus.kind === "mcp230xx" && "A backpack with open jumpers answers at 0x20.",
    bus.kind === "74hc595" && "If the backpack also has I2C, close its jumper for SPI.",
    bus.kind === "i2c" && bus.ledChip &&
    "Init fails if the backlight's chip does not answer. A Grove LCD has it at 0x62 up to " +
      "version 4, and at 0x30 from version 5. Each has its own spec.",
    bus.kind === "spi3" &&
    "Check that the board's jumpers or resistors select 3-wire SPI. Most come set for 4 wires.",
    family.kind === "epaper" &&
    "A timeout means that BUSY or RESET is not connected, or that the panel has another controller.",
    bus.kind === "spi" && !hasChipSelect &&
    "With no CS pin, the display cannot share its SPI bus with another device.",
  ].flatMap((advice) => advice ? [`- ${advice}`] : []);
}
