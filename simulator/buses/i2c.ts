import { ledChipOf } from "../../dsl/buses/led_chip.ts";
import { hex } from "../../dsl/figures.ts";
import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Bus, FrontEnd } from "./bus.ts";
import { i2cBoardBus, I2cBus, type I2cDevice } from "./i2c_bus.ts";
import { withLedChip } from "./led_chips.ts";

const CONTINUATION = 0x80;
const DATA = 0x40;

/** A controller's own I2C interface, where a control byte says what the next bytes are. */
function controlByteDevice(chip: Chip): I2cDevice {
  const { facts, board, monitor } = chip.parts;
  const [rating] = busRows(facts, "i2c", board.supply);
  const expected = "a control byte of 0x00, 0x40, 0x80 or 0xC0";
  let control: number | undefined;
  return {
    rating,
    take(value: number, index: number): void {
      if (index === 0 || control === undefined) {
        control = value;
        monitor.check(
          { rule: "bus-framing", expected, source: rating.source },
          (value & ~(CONTINUATION | DATA)) !== 0 && hex(value),
        );
        return;
      }
      chip.write({ isData: (control & DATA) !== 0, value });
      if (control & CONTINUATION) control = undefined;
    },
  };
}

/** I2C straight to the chip. */
export const i2cFrontEnd: FrontEnd<"i2c"> = {
  boardBus: (bus) => ({ kind: bus.kind, ...i2cBoardBus(bus), ledChip: ledChipOf(bus.backlight) }),
  connect(bus, wiring): Bus {
    const [chip] = wiring.chips;
    const display = new I2cBus(controlByteDevice(chip), chip.parts.monitor, bus);
    return bus.ledChip ? withLedChip(display, bus.ledChip, wiring) : display;
  },
  startsDark: ({ ledChip }) => ledChip && true,
};
