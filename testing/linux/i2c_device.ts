import type { Simulator } from "../../simulator/simulator.ts";
import { type Device, ERRNO } from "./device.ts";

const I2C_SLAVE = 0x0703;
/** drivers/i2c/i2c-dev.c cuts a longer write short, and says so only in its result. */
const LONGEST_WRITE = 8192;

/** How an adapter and its other users behave. */
export interface I2cQuirks {
  /** What an unanswered address gives. The default is ENXIO. */
  unanswered?: keyof typeof ERRNO;
  /** An address that a kernel driver is bound to. */
  boundAddress?: number;
}

/** An open /dev/i2c-N, with the simulated module on its bus. */
export function i2cDevice(simulator: Simulator, quirks: I2cQuirks): Device {
  const unanswered = -ERRNO[quirks.unanswered ?? "ENXIO"];
  let address = 0;
  return {
    ioctl(request, argument): number {
      if (request !== I2C_SLAVE) return -ERRNO.ENOTTY;
      const wanted = argument.readUInt32LE();
      if (wanted > 0x7f) return -ERRNO.EINVAL;
      if (wanted === quirks.boundAddress) return -ERRNO.EBUSY;
      address = wanted;
      return 0;
    },
    write(bytes): number {
      if (!simulator.acknowledges(address)) return unanswered;
      const sent = bytes.subarray(0, LONGEST_WRITE);
      simulator.port.i2cWrite(address, sent);
      return sent.length;
    },
    read(count): number | Uint8Array {
      if (!simulator.acknowledges(address)) return unanswered;
      return Uint8Array.from({ length: count }, () => simulator.port.i2cRead(address));
    },
  };
}
