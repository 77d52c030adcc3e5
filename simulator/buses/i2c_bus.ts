import type { Citation } from "../../dsl/citation.ts";
import { hex } from "../../dsl/figures.ts";
import type { Demand, Monitor } from "../monitor/monitor.ts";
import type { I2cWiring } from "../setup.ts";
import type { WireEvent } from "../wire_event.ts";
import { type Bus, clockCheck } from "./bus.ts";

/** What answers at an I2C address. */
export interface I2cDevice extends Omit<Bus, "feed"> {
  rating: { clock: number; addresses: number[]; source: Citation };
  /** Takes a byte of a write. `index` counts from 0 in each transaction. */
  take(value: number, index: number): void;
}

/** An I2C bus with one device: its address, its clock and the length of transactions. */
export class I2cBus implements Bus {
  readonly #device: I2cDevice;
  readonly #monitor: Monitor;
  readonly #wiring: { address: number; maxTransfer: number };
  readonly #checkClock: (clockHz: number) => void;
  readonly #rightAddress: Demand;
  /** The bytes so far of a write to the device. Absent in any other transaction. */
  #count?: number;

  constructor(
    device: I2cDevice,
    monitor: Monitor,
    wiring: { address: number; maxTransfer: number },
  ) {
    this.#device = device;
    this.#monitor = monitor;
    this.#wiring = wiring;
    this.#checkClock = clockCheck(monitor, device.rating);
    const { addresses, source } = device.rating;
    const allowed = addresses.includes(wiring.address) ? [wiring.address] : addresses;
    const expected = `address ${allowed.map(hex).join(" or ")}`;
    this.#rightAddress = { rule: "bus-address", expected, source, key: ["bus", "address"] };
  }

  feed(event: WireEvent): void {
    if (event.kind === "i2c_byte") {
      if (this.#count !== undefined) this.#device.take(event.value, this.#count++);
    } else if (event.kind === "i2c_stop") this.#stop();
    else if (event.kind === "i2c_start") {
      this.#stop();
      if (!this.#checkAddress(event.address)) return;
      this.#checkClock(event.clockHz);
      if (!event.read) this.#count = 0;
    }
  }

  output(): number {
    return this.#device.output?.() ?? 0xFF;
  }

  excuse(): void {
    this.#device.excuse?.();
  }

  #checkAddress(called: number): boolean {
    const { address } = this.#wiring;
    const possible = this.#device.rating.addresses.includes(address);
    this.#monitor.check(this.#rightAddress, (called !== address || !possible) && hex(called));
    return called === address;
  }

  #stop(): void {
    const count = this.#count;
    if (count === undefined) return;
    this.#count = undefined;
    const { maxTransfer } = this.#wiring;
    if (maxTransfer === Infinity) return;
    this.#monitor.check(
      {
        rule: "bus-framing",
        expected: `at most ${maxTransfer} bytes in a transaction`,
        source: { standing: "reconstructed", text: "the host's buffer, as the spec gives it" },
        key: ["bus", "max_transfer"],
      },
      count > maxTransfer && String(count),
      Math.max(0, this.#monitor.eventCount - 1),
    );
  }
}

/** What a board has of any bus on I2C. */
export function i2cBoardBus(
  { address, clock, max_transfer }: { address: number; clock: number; max_transfer: number },
): I2cWiring {
  return { address, clockHz: clock, maxTransfer: max_transfer };
}
