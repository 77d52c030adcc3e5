import type { Buffer } from "node:buffer";
import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import type { SpiController } from "./boards.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";

/** The requests and the layout of `struct spi_ioc_transfer`, from linux/spi/spidev.h. */
const MESSAGE = 0x40006b00;
const SIZE_BITS = 0x3fff0000;
const READ_MODE = 0x80016b01;
const WRITE_MODE = 0x40016b01;
const WRITE_BITS_PER_WORD = 0x40016b03;
const WRITE_MAX_SPEED = 0x40046b04;
const TRANSFER = { length: 16, speed: 20, bits: 26, changesSelect: 27, size: 32 };

/** The default of `bufsiz` in drivers/spi/spidev.c, where each transfer starts on a DMA boundary. */
const LONGEST_MESSAGE = 4096;
const ALIGNMENT = 128;

/** How the module sits on the bus. */
export interface SpiQuirks {
  /** The module has no CS pin, or has it tied low. */
  isAlwaysSelected?: boolean;
  /** A device in mode 0 has the bus before each message. */
  hasNeighbour?: boolean;
}

interface Transfer {
  units: Uint8Array;
  speedHz: number;
  bits: number;
  changesSelect: boolean;
}

/** An SPI controller with the simulated module on it. Its clock is low until the first message. */
export class SpiBus {
  readonly #simulator: Simulator;
  readonly #controller: SpiController;
  readonly #quirks: SpiQuirks;
  readonly #isData: () => boolean;
  #isClockHigh = false;
  /** An earlier program has left a mode that suits no module. */
  #mode = 1;
  #bits = 8;

  constructor(
    simulator: Simulator,
    controller: SpiController,
    quirks: SpiQuirks,
    isData: () => boolean,
  ) {
    this.#simulator = simulator;
    this.#controller = controller;
    this.#quirks = quirks;
    this.#isData = isData;
  }

  /** An open /dev/spidevB.C. */
  open(): Device {
    let speedHz = 125_000_000;
    return {
      write: (units) => this.#send([{ units, speedHz, bits: this.#bits, changesSelect: false }]),
      ioctl: (request, argument): Answer => {
        if ((request & ~SIZE_BITS) === MESSAGE) {
          const count = ((request & SIZE_BITS) >> 16) / TRANSFER.size;
          return this.#send(transfersOf(argument, count, { speedHz, bits: this.#bits }));
        }
        if (request === READ_MODE) return Uint8Array.of(this.#mode);
        if (request === WRITE_MODE) this.#mode = argument.readUInt8();
        else if (request === WRITE_MAX_SPEED) speedHz = argument.readUInt32LE();
        else if (request !== WRITE_BITS_PER_WORD) return -ERRNO.ENOTTY;
        else if (this.#takes(argument.readUInt8())) this.#bits = argument.readUInt8();
        else return -ERRNO.EINVAL;
        return 0;
      },
    };
  }

  #takes(bits: number): boolean {
    return bits >= this.#controller.shortestWord && bits <= 8;
  }

  /** As `spi_transfer_one_message` in drivers/spi/spi.c, which passes over an empty transfer. */
  #send(transfers: Transfer[]): number {
    const lengths = transfers.map(({ units }) => units.length);
    const room = lengths.reduce(
      (sum, length) => sum + Math.ceil(length / ALIGNMENT) * ALIGNMENT,
      0,
    );
    if (room > LONGEST_MESSAGE) return -ERRNO.EMSGSIZE;
    if (!transfers.every(({ bits }) => this.#takes(bits))) return -ERRNO.EINVAL;
    if (this.#quirks.hasNeighbour) this.#isClockHigh = false;
    if (this.#controller.idlesBeforeSelect) this.#idle(this.#quirks.isAlwaysSelected ?? false);
    for (const [at, transfer] of transfers.entries()) {
      if (transfer.units.length > 0) this.#shiftOut(transfer);
      // On the last transfer, `cs_change` keeps the device selected.
      const deselects = transfer.changesSelect !== (at === transfers.length - 1);
      if (deselects && !this.#quirks.isAlwaysSelected) {
        this.#simulator.feed({ kind: "spi_deselect", timeNs: this.#simulator.nowNs });
      }
    }
    return lengths.reduce((sum, length) => sum + length, 0);
  }

  /** In modes 1 and 3, the move to the idle level is the edge on which a chip samples. */
  #idle(isSelected: boolean): void {
    const idlesHigh = this.#mode >= 2;
    if (isSelected && idlesHigh !== this.#isClockHigh && this.#mode % 2 === 1) this.#edge(false);
    this.#isClockHigh = idlesHigh;
  }

  #edge(level: boolean): void {
    this.#simulator.feed({ kind: "spi_edge", timeNs: this.#simulator.nowNs, level });
  }

  #shiftOut({ units, speedHz, bits }: Transfer): void {
    const simulator = this.#simulator;
    const { sourceHz } = this.#controller;
    const clockHz = sourceHz / (2 * Math.ceil(sourceHz / speedHz / 2));
    this.#idle(true);
    if (bits === 8) {
      const [timeNs, mode] = [simulator.nowNs, this.#mode];
      simulator.feed({ kind: "spi", timeNs, isData: this.#isData(), units, clockHz, mode });
    } else {
      for (const unit of units) {
        for (let bit = bits - 1; bit >= 0; bit--) this.#edge((unit >> bit & 1) === 1);
      }
    }
    simulator.advance(units.length * clocksNs(bits, clockHz));
  }
}

/** shim.c sends the structs of a message, and then the bytes of each. */
function transfersOf(
  message: Buffer,
  count: number,
  defaults: { speedHz: number; bits: number },
): Transfer[] {
  let end = count * TRANSFER.size;
  return Array.from({ length: count }, (_, at) => {
    const fields = message.subarray(at * TRANSFER.size);
    return {
      units: message.subarray(end, end += fields.readUInt32LE(TRANSFER.length)),
      speedHz: fields.readUInt32LE(TRANSFER.speed) || defaults.speedHz,
      bits: fields.readUInt8(TRANSFER.bits) || defaults.bits,
      changesSelect: fields.readUInt8(TRANSFER.changesSelect) !== 0,
    };
  });
}
