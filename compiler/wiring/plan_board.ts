import type { Module } from "../../dsl/load_module.ts";
import { blockOf } from "../../dsl/module/check_board.ts";
import { MICROCONTROLLERS, rp2Unit } from "../../dsl/module/microcontrollers.ts";
import type { Board, BoardOutput } from "../plan/board.ts";

/** Every ESP32 has these two, on any pins. Its SPI block 0 serves the flash. */
const ESP32_UNITS = { spi: 1, i2c: 0 };

/** The board that a module's display is built into, if there is one. */
export function planBoard({ board, bus, features }: Module): Board | undefined {
  if (board === undefined) return undefined;
  const { name, mcu, power, rotation, arduino } = board;
  const { name: mcuName, platform } = MICROCONTROLLERS[mcu];
  const pins = Object.fromEntries(board.pins.map(({ signal, gpio }) => [signal, gpio]));
  const outputs: BoardOutput[] = [];
  if (power !== undefined) {
    const level = power.active === "high" ? 1 : 0;
    outputs.push({ pin: power.pin, level, purpose: "switches the power on" });
  }
  for (const pin of board.deselect) {
    outputs.push({ pin, level: 1, purpose: "keeps another device off the bus" });
  }
  for (const [signal, level] of features.reads ? [] : [["RD", 1], ["RW", 0]] as const) {
    const pin = pins[signal];
    if (pin !== undefined) outputs.push({ pin, level, purpose: `keeps ${signal} idle` });
  }
  const block = blockOf(bus);
  const unit = block && platform === "rp2"
    ? rp2Unit(block, Number(pins.SCL), Number(pins.SDA))!
    : board.unit ?? ESP32_UNITS[block ?? "i2c"];
  const waitMs = Math.ceil((power?.wait ?? 0) / 1e6);
  return { name, mcu, mcuName, platform, pins, block, unit, outputs, waitMs, rotation, arduino };
}
