/** The boards on which MicroPython drivers run, where their ports differ. */
import type { Host } from "../calls/script.ts";

/** One port's ways. How it rounds an SPI clock is in machine.py, under its `platform`. */
export interface HostTraits {
  /** What `sys.platform` says. */
  platform: string;
  /** What `sleep_us` takes off each wait. */
  lostUs: number;
  /**
   * New SPI settings free the bus, which lets its pins float, and build it again with the clock
   * low. The clock takes its idle level only as the next transfer starts.
   */
  rebuildsSpi: boolean;
}

const FASTEST: HostTraits = { platform: "fastest", lostUs: 0, rebuildsSpi: false };

/** From `machine_hw_spi.c` and `mphalport.c` of MicroPython's esp32 port, and esp8266's `machine_spi.c`. */
const HOSTS: Record<Host, HostTraits> = {
  ESP32: { platform: "esp32", lostUs: 5, rebuildsSpi: true },
  ESP8266: { ...FASTEST, platform: "esp8266" },
};

/** The ways of a host. With none, of one that does just what it is asked, in no time. */
export function traitsOf(host: Host | undefined): HostTraits {
  return host ? HOSTS[host] : FASTEST;
}
