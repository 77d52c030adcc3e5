/** Turns the levels of a board's pins into the simulator's wire events. */
import type { Simulator } from "../../simulator/simulator.ts";

/** Signals such as `RS` and `DB4`, each with the board's name for a pin, such as "PB4". */
export type Pins = Readonly<Record<string, string>>;

/** A simulated board's pins and clock. */
export interface Gpio {
  readonly nowNs: number;
  /** What a pin drives: nothing while it is an input, or if there is no such pin. */
  level(pin: string | undefined): boolean | undefined;
  /** Drives an input from outside. */
  drive(pin: string, level: boolean): void;
  /** Calls `listener` after any pin has changed its level or direction. */
  onPins(listener: () => void): void;
  /** Calls `listener` before the program reads a pin. */
  onRead(listener: () => void): void;
}

/** Wires the reset, the backlight and the BUSY pin. */
export function attachSidePins(chip: Gpio, simulator: Simulator, pins: Pins): void {
  onChange(chip, pins.RESET, (level) => {
    simulator.feed({ kind: "reset", timeNs: chip.nowNs, level });
  });
  onChange(chip, pins.BACKLIGHT, (level) => {
    simulator.feed({ kind: "backlight", timeNs: chip.nowNs, level });
  });
  if (pins.BUSY === undefined) return;
  chip.onRead(() => {
    simulator.feed({ kind: "sample", timeNs: chip.nowNs });
    chip.drive(pins.BUSY!, simulator.readBusy().level);
  });
}

/** Calls `action` when a pin starts to drive a level. */
export function onChange(
  chip: Gpio,
  pin: string | undefined,
  action: (level: boolean) => void,
): void {
  if (pin === undefined) return;
  let last: boolean | undefined;
  chip.onPins(() => {
    const level = chip.level(pin);
    if (level !== undefined && level !== last) action(level);
    last = level;
  });
}

function dataPins(pins: Pins): string[] {
  return Array.from({ length: 16 }, (_, bit) => pins[`DB${bit}`]).filter((pin) =>
    pin !== undefined
  );
}

/** What the chip drives on some pins, the first in bit 0. Nothing if all are inputs. */
function valueOn(chip: Gpio, pins: string[]): number | undefined {
  const levels = pins.map((pin) => chip.level(pin));
  if (levels.every((level) => level === undefined)) return undefined;
  return levels.reduce((value, level, bit) => level ? value | 1 << bit : value, 0);
}

/** Wires the parallel bus. */
export function attachParallel(chip: Gpio, simulator: Simulator, pins: Pins): void {
  const lines = dataPins(pins);
  const isHigh = (signal: string): boolean => chip.level(pins[signal]) ?? false;
  chip.onPins(() => {
    const levels = { rs: isHigh("RS"), rw: isHigh("RW"), e: isHigh("E"), e2: isHigh("E2") };
    simulator.feed({ kind: "parallel", timeNs: chip.nowNs, ...levels, data: valueOn(chip, lines) });
    const output = simulator.output();
    lines.forEach((pin, bit) => chip.drive(pin, (output >> bit & 1) === 1));
  });
}

/** Wires the 8080 bus. */
export function attachI8080(chip: Gpio, simulator: Simulator, pins: Pins): void {
  const lines = dataPins(pins);
  chip.onPins(() => {
    simulator.feed({
      kind: "i8080",
      timeNs: chip.nowNs,
      rs: chip.level(pins.RS) ?? false,
      wr: chip.level(pins.WR) ?? true,
      cs: pins.CS !== undefined && (chip.level(pins.CS) ?? true),
      data: valueOn(chip, lines) ?? 0,
      rd: chip.level(pins.RD),
      isReleased: valueOn(chip, lines) === undefined,
    });
    if (pins.RD === undefined) return;
    const output = chip.level(pins.RD) === false ? simulator.output() : 0;
    lines.forEach((pin, bit) => chip.drive(pin, (output >> bit & 1) === 1));
  });
}
