/**
 * What Arduino's cores for other chips than the classic AVR do with a clock. Each rule is from the
 * named function of that core.
 */

/** One core. */
export interface Core {
  /** What its build defines. */
  macros: string[];
  /** The clock of `Wire` after `setClock(asked)`, when it was `before`. */
  wireHz(asked: number, before: number): number;
  spiHz(asked: number): number;
  /** The bytes that `Wire` takes for one transaction. */
  wireBuffer: number;
  /** A level written to an input is the one that it drives as an output, once `pinMode` has seen it. */
  keepsLevels?: boolean;
  /** How long a sketch may run before it yields. */
  watchdogMs?: number;
  /** How long it may run before it calls `delay`, as a yield does not reach the idle task. */
  idleWatchdogMs?: number;
}

const STANDARD_RATES = [100_000, 400_000, 1_000_000];

/** The fastest whole division of `sourceHz` that is not above the clock. */
const divided = (sourceHz: number) => (asked: number): number =>
  sourceHz / Math.ceil(sourceHz / asked);

/** The same by powers of two, and the slowest of them if none is slow enough. */
const halved = (sourceHz: number, limit: number) => (asked: number): number =>
  sourceHz / Math.min(limit, Math.max(2, 2 ** Math.ceil(Math.log2(sourceHz / asked))));

/** A divisor that is rounded down, and so a clock that is rounded up. */
const truncated = (sourceHz: number) => (asked: number): number =>
  sourceHz / Math.max(1, Math.floor(sourceHz / asked));

export const CORES = {
  /** ESP-IDF's `i2c_ll_cal_bus_clk`, on the coarser 40 MHz source; `spiFrequencyToClockDiv`; `__digitalWrite`. */
  esp32: {
    macros: ["ESP32", "ARDUINO_ARCH_ESP32"],
    wireHz: truncated(40e6 / 2),
    spiHz: divided(80e6),
    wireBuffer: 128,
    keepsLevels: true,
    idleWatchdogMs: 5000,
  },
  /** `Twi::setClock`; `SPIClass::setFrequency`. The real watchdog waits longer. */
  esp8266: {
    macros: ["ESP8266", "ARDUINO_ARCH_ESP8266"],
    wireHz: (asked) => truncated(16e6 / 2)(Math.min(asked, 400_000)),
    spiHz: divided(80e6),
    wireBuffer: 128,
    watchdogMs: 500,
  },
  /** STM32duino's `i2c_getTiming` and `spi_init`. */
  stm32: {
    macros: ["ARDUINO_ARCH_STM32"],
    wireHz: (asked, before) => STANDARD_RATES.find((rate) => asked <= rate) ?? before,
    spiHz: halved(72e6, 256),
    wireBuffer: 32,
  },
  /** The older `TWI_MasterSetBaud`; `SPISettings`. */
  megaavr: {
    macros: ["__AVR__", "ARDUINO_ARCH_MEGAAVR", "F_CPU=16000000UL"],
    wireHz: (asked) => asked < 200_000 ? 100_000 : asked < 800_000 ? 400_000 : 1_000_000,
    spiHz: halved(16e6, 128),
    wireBuffer: 32,
  },
  /** The UNO R4's `TwoWire::setClock`, which ignores other rates; `R_SPI_CalculateBitrate`. */
  renesas: {
    macros: ["ARDUINO_ARCH_RENESAS"],
    wireHz: (asked, before) => asked === 100_000 || asked === 400_000 ? asked : before,
    spiHz: divided(48e6 / 2),
    wireBuffer: 32,
  },
  /** The Pico SDK's `i2c_set_baudrate` takes the nearest period; `spi_set_baudrate`. */
  rp2040: {
    macros: ["ARDUINO_ARCH_RP2040"],
    wireHz: (asked) => Math.floor(125e6 / Math.round(125e6 / asked)),
    spiHz: divided(125e6 / 2),
    wireBuffer: 32,
  },
  /** `SERCOM::initMasterWIRE`, whose divisor has 8 bits; `calculateBaudrateSynchronous`. */
  samd: {
    macros: ["ARDUINO_ARCH_SAMD"],
    wireHz: (asked) => 24e6 / ((Math.floor(24e6 / asked) - 8) % 256 + 8),
    spiHz: truncated(48e6 / 2),
    wireBuffer: 32,
  },
} satisfies Record<string, Core>;

/** The name of a core. */
export type CoreName = keyof typeof CORES;
