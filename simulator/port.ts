import { hex } from "../dsl/figures.ts";
import { busRows } from "./bus_rows.ts";
import type { Setup } from "./setup.ts";
import {
  clocksNs,
  type ParallelPins,
  type ReadCycle,
  type WireEvent,
  type WriteCycle,
} from "./wire_event.ts";

/** The port of a generated TypeScript driver, for every bus. Each call returns at once. */
export interface SimulatedPort {
  delayUs(us: number): void;
  i2cWrite(address: number, bytes: ArrayLike<number>): void;
  i2cRead(address: number): number;
  spiWrite(isData: boolean, bytes: ArrayLike<number>): void;
  setControl(levels: number): void;
  setData(value: number): void;
  releaseData(): void;
  getData(): number;
  writeWords(isData: boolean, words: ArrayLike<number>): void;
  writeBytes(isData: boolean, bytes: ArrayLike<number>): void;
  repeatWord(word: number, count: number): void;
  readWord(isData: boolean): number;
  setFastWrite(on: boolean): void;
  setReset(level: boolean): void;
  setBacklight(on: boolean): void;
  getBusy(): boolean;
  /** For a host behind a slow link: how long BUSY keeps its level if the host only waits. */
  busyLastsUs(): number;
}

/** The module's side of the wires, and the virtual clock. */
interface Wires {
  readonly nowNs: number;
  advance(ns: number): void;
  feed(event: WireEvent): void;
  acknowledges(address: number): boolean;
  output(): number;
  readBusy(): { level: boolean; lastsNs: number };
}

const PINS = { rs: 1, e: 2, rw: 4, e2: 8 };
const BLOCK_WORDS = 4096;

/** The fastest cycle that the datasheet allows in every write mode. */
function safeCycle({ facts, board }: Setup): WriteCycle {
  const [row] = busRows(facts, "i8080", board.supply).sort((a, b) => b.cycle - a.cycle);
  return {
    cycle: row.cycle,
    low: row.low,
    high: row.high,
    addressSetup: row.address_setup,
    addressHold: row.address_hold,
    dataSetup: row.data_setup,
    dataHold: row.data_hold,
  };
}

function safeReadCycle({ facts, board }: Setup): ReadCycle {
  const [{ read }] = busRows(facts, "i8080", board.supply);
  if (!read) throw new Error(`the facts of the ${facts.name} have no times for a read`);
  return { ...read, low: Math.max(read.low, read.delay), addressSetup: read.address_setup };
}

/** A port that takes only the time that its contract guarantees: the fastest legal host. */
export function simulatedPort(wires: Wires, setup: Setup): SimulatedPort {
  const { board: { bus, lightsWhenLow = false }, portTiming = {} } = setup;
  const clockHz = portTiming.clockHz ?? ("clockHz" in bus ? bus.clockHz : Infinity);
  const mode = portTiming.spiMode ?? ("mode" in bus ? bus.mode : 0);
  let pins: Omit<ParallelPins, "kind" | "timeNs"> = {
    rs: false,
    rw: false,
    e: false,
    e2: false,
    data: undefined,
  };
  let writeCycle = portTiming.writeCycle;
  let fast = false;

  function setPins(change: Partial<typeof pins>): void {
    pins = { ...pins, ...change };
    wires.feed({ kind: "parallel", timeNs: wires.nowNs, ...pins });
  }

  function i2cByte(value: number): void {
    wires.feed({ kind: "i2c_byte", timeNs: wires.nowNs + clocksNs(9, clockHz), value });
  }

  function i2cStop(): void {
    wires.feed({ kind: "i2c_stop", timeNs: wires.nowNs + clocksNs(1, clockHz) });
  }

  function i2cStart(address: number, read: boolean): void {
    wires.feed({ kind: "i2c_start", timeNs: wires.nowNs, address, read, clockHz });
    wires.advance(clocksNs(1, clockHz) + clocksNs(9, clockHz));
    if (wires.acknowledges(address)) return;
    i2cStop();
    throw new Error(`no device answers at I2C address ${hex(address)}`);
  }

  function writeUnits(isData: boolean, units: ArrayLike<number>): void {
    writeCycle ??= safeCycle(setup);
    const cycle = fast ? portTiming.fastWriteCycle ?? writeCycle : writeCycle;
    wires.feed({ kind: "words", timeNs: wires.nowNs, isData, units, cycle });
    wires.advance(units.length * cycle.cycle);
  }

  return {
    delayUs: (us) => wires.advance(Math.round(us * 1000)),
    i2cWrite(address, bytes): void {
      i2cStart(address, false);
      for (let index = 0; index < bytes.length; index++) i2cByte(bytes[index]!);
      i2cStop();
    },
    i2cRead(address): number {
      i2cStart(address, true);
      const value = wires.output();
      i2cByte(value);
      i2cStop();
      return value;
    },
    spiWrite(isData, units): void {
      wires.feed({ kind: "spi", timeNs: wires.nowNs, isData, units, clockHz, mode });
      wires.advance(units.length * clocksNs(8, clockHz));
      // With an RS line, whole bytes say all. The other buses act on the rise of CS.
      if (bus.kind !== "spi") wires.feed({ kind: "spi_deselect", timeNs: wires.nowNs });
    },
    setControl(levels): void {
      const has = (pin: number): boolean => (levels & pin) !== 0;
      setPins({ rs: has(PINS.rs), rw: has(PINS.rw), e: has(PINS.e), e2: has(PINS.e2) });
    },
    // Bits beyond the wired lines reach no pin.
    setData: (value) =>
      setPins({ data: value & ("width" in bus && bus.width === 4 ? 0x0F : 0xFF) }),
    releaseData: () => setPins({ data: undefined }),
    getData(): number {
      wires.feed({ kind: "sample", timeNs: wires.nowNs });
      return wires.output();
    },
    writeWords: writeUnits,
    writeBytes: writeUnits,
    repeatWord(word, count): void {
      const block = new Uint16Array(Math.min(count, BLOCK_WORDS)).fill(word);
      for (let left = count; left > 0; left -= BLOCK_WORDS) {
        writeUnits(true, block.subarray(0, left));
      }
    },
    readWord(rs): number {
      const { cycle, low, high, addressSetup } = portTiming.readCycle ?? safeReadCycle(setup);
      const hold = (rd: boolean, ns: number): void => {
        wires.feed({
          kind: "i8080",
          timeNs: wires.nowNs,
          rs,
          rd,
          wr: true,
          cs: false,
          data: 0,
          isReleased: true,
        });
        wires.advance(ns);
      };
      hold(true, addressSetup);
      hold(false, low);
      wires.feed({ kind: "sample", timeNs: wires.nowNs });
      const word = wires.output();
      hold(true, Math.max(high, cycle - low - addressSetup));
      return word;
    },

    setFastWrite(on): void {
      fast = on;
    },
    getBusy: () => wires.readBusy().level,
    busyLastsUs: () => Math.floor(wires.readBusy().lastsNs / 1000),
    setReset: (level) => wires.feed({ kind: "reset", timeNs: wires.nowNs, level }),
    setBacklight: (on) =>
      wires.feed({ kind: "backlight", timeNs: wires.nowNs, level: on !== lightsWhenLow }),
  };
}
