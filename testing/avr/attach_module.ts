/** Turns what an AVR does on its pins and buses into the simulator's wire events. */
import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import { attachI8080, attachParallel, attachSidePins, Pins } from "../simulation/attach_pins.ts";
import { SpiWires } from "../simulation/spi_wires.ts";
import { type Atmega, CPU_HZ } from "./chip.ts";

export type { Pins };

/** The SPI unit's pins. */
const SCK = "PB5";
const SS = "PB2";

/** Wires a simulated module to the chip. */
export function attachModule(chip: Atmega, simulator: Simulator, pins: Pins): void {
  attachSidePins(chip, simulator, pins);
  const attach = {
    parallel: attachParallel,
    pcf8574: attachI2c,
    mcp23008: attachI2c,
    mcp23017: attachI2c,
    "74hc595": attachSpi,
    i2c: attachI2c,
    spi: attachSpi,
    spi3: attachSpi,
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

/** SCK idles as SPCR says, once it is an output. */
function attachSpi(chip: Atmega, simulator: Simulator, pins: Pins): void {
  const { spi } = chip;
  const wires = new SpiWires(chip, simulator, pins);
  const followClock = (): void => {
    const level = chip.level(SCK);
    if (level !== undefined) wires.idleAt(spi.idleLevel ?? level);
  };
  chip.onPins(followClock);
  spi.onControl = followClock;
  spi.ssFloats = () => chip.floats(SS);
  spi.onByte = ({ value, mode, isMsbFirst, divisor }) => {
    const clockHz = CPU_HZ / divisor;
    const timeNs = chip.nowNs - clocksNs(8, clockHz);
    if (isMsbFirst) wires.send({ timeNs, units: [value], clockHz, mode });
  };
}
