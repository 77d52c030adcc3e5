/** What a first program does differently on a board that has the display built in. */
import type { Board, BoardPin } from "../../compiler/plan/board.ts";

/** A pin as Python names it. */
export function pinLiteral(pin: BoardPin): string {
  return JSON.stringify(pin);
}

/** The statements that come before the display is made. */
export function boardSetup(board: Board): string[] {
  const { name, waitMs, block, unit, pins } = board;
  // The driver holds RD itself.
  const outputs = board.outputs.filter(({ pin }) => pin !== pins.RD);
  const pin = (of: BoardPin | undefined): string =>
    of === undefined ? "None" : `Pin(${pinLiteral(of)})`;
  const [clock, data] = [pin(pins.SCL), pin(pins.SDA)];
  const buses = {
    // Left out, MISO would take a default pin, which may serve something else here.
    spi: `spi = SPI(${unit}, sck=${clock}, mosi=${data}, miso=${pin(pins.SDO)})`,
    i2c: `i2c = I2C(${unit}, scl=${clock}, sda=${data}, freq=I2C_CLOCK_HZ)`,
  };
  return [
    `# The pins are those of the ${name}.`,
    ...outputs.map((output) => {
      return `${pin(output.pin)}.init(Pin.OUT, value=${output.level})  # ${output.purpose}`;
    }),
    ...waitMs > 0 ? [`sleep_ms(${waitMs})`] : [],
    ...block ? [buses[block]] : [],
  ];
}
