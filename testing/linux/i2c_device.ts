import { Buffer } from "node:buffer";
import { simulatedPort } from "../../simulator/port.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";

/** From linux/i2c-dev.h. */
const I2C_SLAVE = 0x0703;
const I2C_SMBUS = 0x0720;
/** drivers/i2c/i2c-dev.c cuts a longer write short, and says so only in its result. */
const LONGEST_WRITE = 8192;
const DEFAULT_CLOCK_HZ = 100_000;

/** How an adapter and its other users behave. */
export interface I2cQuirks {
  /** What an unanswered address gives. The default is ENXIO. */
  unanswered?: keyof typeof ERRNO;
  /** An address that a kernel driver is bound to. */
  boundAddress?: number;
  /** The clock, which the device tree fixes and no program can change. */
  i2cClockHz?: number;
  /** The adapter has no node in a device tree, so sysfs does not show its clock. */
  hidesI2cClock?: boolean;
  /** The adapter cannot send an address with no byte after it. */
  refusesEmptyWrites?: boolean;
  /** The addresses of other devices. They take no data. */
  i2cNeighbours?: number[];
}

/** The adapter's `of_node/clock-frequency` in sysfs: one big-endian cell. */
export function i2cClockFile({ i2cClockHz = DEFAULT_CLOCK_HZ }: I2cQuirks): Device {
  let rest = Buffer.alloc(4);
  rest.writeUInt32BE(i2cClockHz);
  return {
    ioctl: () => -ERRNO.ENOTTY,
    read(count): Answer {
      const bytes = rest.subarray(0, count);
      rest = rest.subarray(count);
      return bytes;
    },
  };
}

/** An open /dev/i2c-N, with the simulated module on its bus. */
export function i2cDevice(simulator: Simulator, quirks: I2cQuirks): Device {
  const unanswered = -ERRNO[quirks.unanswered ?? "ENXIO"];
  const portTiming = { clockHz: quirks.i2cClockHz ?? DEFAULT_CLOCK_HZ };
  const port = simulatedPort(simulator, { ...simulator.setup, portTiming });
  let address = 0;
  const isNeighbour = (): boolean => quirks.i2cNeighbours?.includes(address) ?? false;

  function write(bytes: Uint8Array): number {
    if (bytes.length === 0 && quirks.refusesEmptyWrites) return -ERRNO.EOPNOTSUPP;
    if (isNeighbour()) {
      // i2cdetect's manual: even an empty write corrupts some EEPROMs.
      const isEeprom = address >= 0x50 && address <= 0x5f;
      if (bytes.length > 0 || isEeprom) throw new Error(`a write to the device at ${address}`);
      return 0;
    }
    if (!simulator.acknowledges(address)) return unanswered;
    const sent = bytes.subarray(0, LONGEST_WRITE);
    port.i2cWrite(address, sent);
    return sent.length;
  }

  return {
    ioctl(request, argument): number {
      // A quick write is all zeros. No port uses another SMBus call.
      if (request === I2C_SMBUS) return argument.some(Boolean) ? -ERRNO.EINVAL : write(Buffer.of());
      if (request !== I2C_SLAVE) return -ERRNO.ENOTTY;
      const wanted = argument.readUInt32LE();
      if (wanted > 0x7f) return -ERRNO.EINVAL;
      if (wanted === quirks.boundAddress) return -ERRNO.EBUSY;
      address = wanted;
      return 0;
    },
    write,
    read(count): Answer {
      if (isNeighbour()) return new Uint8Array(count);
      if (!simulator.acknowledges(address)) return unanswered;
      return Uint8Array.from({ length: count }, () => port.i2cRead(address));
    },
  };
}
