import type { Board } from "../../../compiler/plan/board.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import type { Signal } from "./signals_of.ts";

/** What a spec calls the lines of an SPI unit. */
const SIGNAL_NAMES: Record<string, string> = { sck: "SCL", mosi: "SDA" };

/** The pin of each signal on a board that has the display built in, as C. `none` is for no pin. */
export function boardPins(
  { bus }: Plan,
  { pins }: Board,
  signals: Signal[],
  none: string,
): string[] {
  const lowest = "width" in bus && bus.width === 4 ? 4 : 0;
  return signals.map(({ field }) => {
    const signal = field.replace(/^data\[(\d+)\]$/, (_, bit) => `DB${lowest + Number(bit)}`);
    return String(pins[SIGNAL_NAMES[signal] ?? signal.toUpperCase()] ?? none);
  });
}
