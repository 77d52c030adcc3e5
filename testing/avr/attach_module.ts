/** Turns what an AVR does on its pins and buses into the simulator's wire events. */
import { spiConfig } from "avr8js";
import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import { attachI8080, attachParallel, attachSidePins, Pins } from "../simulation/attach_pins.ts";
import { SpiWires } from "../simulation/spi_wires.ts";
import type { Atmega } from "./chip.ts";

export type { Pins };

/** The SPI unit's pins, and the bits of SPCR. */
const SCK = "PB5";
const SS = "PB2";
const SPE = 0x40;
const MSTR = 0x10;
const CPOL = 0x08;

/** Wires a simulated module to the chip. */
export function attachModule(chip: Atmega, simulator: Simulator, pins: Pins): void {
  attachSidePins(chip, simulator, pins);
  const attach = {
    parallel: attachParallel,
    pcf8574: attachI2c,
    i2c: attachI2c,
    spi: attachSpi,
    i8080: attachI8080,
  }[simulator.setup.board.bus.kind];
  attach(chip, simulator, pins);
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

/** SCK idles as SPCR says, once it is an output. An SS that floats takes the unit out of master mode. */
function attachSpi(chip: Atmega, simulator: Simulator, pins: Pins): void {
  const { cpu, spi } = chip;
  const wires = new SpiWires(chip, simulator, pins);
  const followClock = (): void => {
    const control = cpu.data[spiConfig.SPCR]!;
    const level = chip.level(SCK);
    if (level !== undefined) wires.idleAt(control & SPE ? (control & CPOL) !== 0 : level);
  };
  chip.onPins(followClock);
  const writeControl = cpu.writeHooks[spiConfig.SPCR];
  cpu.writeHooks[spiConfig.SPCR] = (value, ...rest) => {
    writeControl?.(value, ...rest);
    cpu.data[spiConfig.SPCR] = chip.floats(SS) ? value & ~MSTR : value;
    followClock();
    return true;
  };
  spi.onByte = (byte) => {
    const { spiFrequency: clockHz, spiMode: mode } = spi;
    chip.after(8, clockHz, () => {
      const timeNs = chip.nowNs - clocksNs(8, clockHz);
      if (spi.dataOrder === "msbFirst") wires.send({ timeNs, units: [byte], clockHz, mode });
      spi.completeTransfer(0);
    });
  };
}
