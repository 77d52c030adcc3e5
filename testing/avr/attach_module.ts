/** Turns what an AVR does on its pins and buses into the simulator's wire events. */
import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import type { Atmega } from "./chip.ts";

/** Signals such as `RS` and `DB4`, each with a pin such as "PB4". */
export type Pins = Readonly<Record<string, string>>;

/** Wires a simulated module to the chip. */
export function attachModule(chip: Atmega, simulator: Simulator, pins: Pins): void {
  onChange(chip, pins.RESET, (level) => {
    simulator.feed({ kind: "reset", timeNs: chip.nowNs, level });
  });
  onChange(chip, pins.BACKLIGHT, (on) => {
    simulator.feed({ kind: "backlight", timeNs: chip.nowNs, on });
  });
  const attach = {
    parallel: attachParallel,
    pcf8574: attachI2c,
    i2c: attachI2c,
    spi: attachSpi,
    i8080: attachI8080,
  }[simulator.setup.board.bus.kind];
  attach(chip, simulator, pins);
}

function onChange(chip: Atmega, pin: string | undefined, action: (level: boolean) => void): void {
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
function valueOn(chip: Atmega, pins: string[]): number | undefined {
  const levels = pins.map((pin) => chip.level(pin));
  if (levels.every((level) => level === undefined)) return undefined;
  return levels.reduce((value, level, bit) => level ? value | 1 << bit : value, 0);
}

function attachParallel(chip: Atmega, simulator: Simulator, pins: Pins): void {
  const lines = dataPins(pins);
  const isHigh = (signal: string): boolean => chip.level(pins[signal]) ?? false;
  chip.onPins(() => {
    const levels = { rs: isHigh("RS"), rw: isHigh("RW"), e: isHigh("E"), e2: isHigh("E2") };
    simulator.feed({ kind: "parallel", timeNs: chip.nowNs, ...levels, data: valueOn(chip, lines) });
    const output = simulator.output();
    lines.forEach((pin, bit) => chip.drive(pin, (output >> bit & 1) === 1));
  });
}

function attachI8080(chip: Atmega, simulator: Simulator, pins: Pins): void {
  const lines = dataPins(pins);
  chip.onPins(() => {
    simulator.feed({
      kind: "i8080",
      timeNs: chip.nowNs,
      rs: chip.level(pins.RS) ?? false,
      wr: chip.level(pins.WR) ?? true,
      cs: pins.CS !== undefined && (chip.level(pins.CS) ?? true),
      data: valueOn(chip, lines) ?? 0,
    });
  });
}

function attachI2c(chip: Atmega, simulator: Simulator): void {
  const { twi } = chip;
  const after = (clocks: number, action: () => void): void =>
    chip.after(clocks, twi.sclFrequency, action);
  let startNs = 0;
  twi.eventHandler = {
    start: () => {
      startNs = chip.nowNs;
      after(1, () => twi.completeStart());
    },
    connectToSlave: (address, isWrite) => {
      const clockHz = twi.sclFrequency;
      simulator.feed({ kind: "i2c_start", timeNs: startNs, address, read: !isWrite, clockHz });
      after(9, () => twi.completeConnect(simulator.acknowledges(address)));
    },
    writeByte: (value) =>
      after(9, () => {
        simulator.feed({ kind: "i2c_byte", timeNs: chip.nowNs, value });
        twi.completeWrite(true);
      }),
    readByte: () => after(9, () => twi.completeRead(simulator.output())),
    stop: () =>
      after(1, () => {
        simulator.feed({ kind: "i2c_stop", timeNs: chip.nowNs });
        twi.completeStop();
      }),
  };
}

function attachSpi(chip: Atmega, simulator: Simulator, pins: Pins): void {
  const { spi } = chip;
  spi.onByte = (byte) => {
    const { spiFrequency: clockHz, spiMode: mode } = spi;
    chip.after(8, clockHz, () => {
      const isSelected = pins.CS === undefined || chip.level(pins.CS) === false;
      if (isSelected && spi.dataOrder === "msbFirst") {
        const timeNs = chip.nowNs - clocksNs(8, clockHz);
        const isData = chip.level(pins.RS) ?? false;
        simulator.feed({ kind: "spi", timeNs, isData, units: [byte], clockHz, mode });
      }
      spi.completeTransfer(0);
    });
  };
}
