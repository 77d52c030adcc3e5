/** The levels of all wires as the bits of one number. */
import { dataLines, type Signal } from "../../dsl/buses/signals.ts";
import { type Board, type BoardBus, chipWidth } from "../../simulator/setup.ts";

/** The bit of each control line. DB0 to DB15 are bits 0 to 15. */
export const LINE = {
  RS: 1 << 16,
  RW: 1 << 17,
  E: 1 << 18,
  E2: 1 << 19,
  CS: 1 << 20,
  WR: 1 << 21,
  SCL: 1 << 22,
  SDA: 1 << 23,
  RESET: 1 << 24,
  BACKLIGHT: 1 << 25,
  VDD: 1 << 26,
  BUSY: 1 << 27,
} as const;

/** The bits of the data lines. */
export const DATA_LINES = 0xFFFF;

/** The bit of a signal that `signalsOf` names. */
export function lineOf(signal: Signal): number {
  return signal in LINE ? LINE[signal as keyof typeof LINE] : 1 << Number(signal.slice(2));
}

/** The wires between host and module: those that carry the traffic, and those often tied off. */
interface Wires {
  needed: Signal[];
  optional: Signal[];
}

const WIRES: Record<BoardBus["kind"], (width: number, chips: number) => Wires> = {
  i2c: () => ({ needed: ["SCL", "SDA"], optional: [] }),
  pcf8574: () => ({ needed: ["SCL", "SDA"], optional: [] }),
  mcp23008: () => ({ needed: ["SCL", "SDA"], optional: [] }),
  mcp23017: () => ({ needed: ["SCL", "SDA"], optional: [] }),
  "74hc595": () => ({ needed: ["CS", "SCL", "SDA"], optional: [] }),
  spi: () => ({ needed: ["RS", "SCL", "SDA"], optional: ["CS"] }),
  spi3: () => ({ needed: ["CS", "SCL", "SDA"], optional: [] }),
  i8080: (width) => ({ needed: ["RS", "WR", ...dataLines(0, width)], optional: ["CS"] }),
  parallel(width, chips): Wires {
    const enables: Signal[] = chips === 2 ? ["E", "E2"] : ["E"];
    return { needed: ["RS", ...enables, ...dataLines(8 - width, width)], optional: ["RW"] };
  },
};

/** The wires of a board. */
export function signalsOf({ bus, chips }: Board): Wires {
  return WIRES[bus.kind](chipWidth(bus), chips);
}

/** The bits of those lines whose level is true. */
export function levelsOf(levels: Partial<Record<keyof typeof LINE, boolean>>): number {
  const high = Object.entries(levels).filter(([, level]) => level);
  return high.reduce((sum, [name]) => sum | lineOf(name as Signal), 0);
}
