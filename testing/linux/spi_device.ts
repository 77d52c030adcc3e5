import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";

/** The requests and the layout of `struct spi_ioc_transfer`, from linux/spi/spidev.h. */
const MESSAGE = 0x40206b00;
const READ_MODE = 0x80016b01;
const WRITE_MODE = 0x40016b01;
const WRITE_BITS_PER_WORD = 0x40016b03;
const WRITE_MAX_SPEED = 0x40046b04;
const TRANSFER = { speed: 20, size: 32 };

/** The default of `bufsiz` in drivers/spi/spidev.c. */
const LONGEST_MESSAGE = 4096;

/** An open /dev/spidevB.C. It starts in a mode and at a speed that suit no module. */
export function spiDevice(simulator: Simulator, isData: () => boolean): Device {
  let mode = 1;
  let maxSpeedHz = 125_000_000;

  function transfer(units: Uint8Array, clockHz: number): number {
    if (units.length > LONGEST_MESSAGE) return -ERRNO.EMSGSIZE;
    const timeNs = simulator.nowNs;
    simulator.feed({ kind: "spi", timeNs, isData: isData(), units, clockHz, mode });
    simulator.advance(units.length * clocksNs(8, clockHz));
    return units.length;
  }

  return {
    write: (bytes) => transfer(bytes, maxSpeedHz),
    ioctl(request, argument): Answer {
      switch (request) {
        case MESSAGE: {
          const clockHz = argument.readUInt32LE(TRANSFER.speed) || maxSpeedHz;
          return transfer(argument.subarray(TRANSFER.size), clockHz);
        }
        case READ_MODE:
          return Uint8Array.of(mode);
        case WRITE_MODE:
          mode = argument.readUInt8();
          return 0;
        case WRITE_BITS_PER_WORD:
          return argument.readUInt8() === 8 ? 0 : -ERRNO.EINVAL;
        case WRITE_MAX_SPEED:
          maxSpeedHz = argument.readUInt32LE();
          return 0;
        default:
          return -ERRNO.ENOTTY;
      }
    },
  };
}
