/** The microcontrollers that a board may have. The pins of an ESP32 are from ESP-IDF's soc_caps.h. */

/** Microcontrollers that programs address in the same way. */
export type Platform = "esp32" | "rp2" | "samd";

/** A GPIO number, or a port's pin such as "PB20". */
export type BoardPin = number | string;

/** One microcontroller. */
export interface Microcontroller {
  /** As it is printed. */
  name: string;
  platform: Platform;
  /** Its GPIO numbers, as ranges. Absent where pins go by port and bit. */
  gpios?: [first: number, last: number][];
  /** The GPIOs from this one on cannot be outputs. */
  firstInput?: number;
}

const TABLE = {
  esp32: { name: "ESP32", platform: "esp32", gpios: [[0, 23], [25, 27], [32, 39]], firstInput: 34 },
  esp32s2: { name: "ESP32-S2", platform: "esp32", gpios: [[0, 21], [26, 46]], firstInput: 46 },
  esp32s3: { name: "ESP32-S3", platform: "esp32", gpios: [[0, 21], [26, 48]] },
  esp32c3: { name: "ESP32-C3", platform: "esp32", gpios: [[0, 21]] },
  esp32c6: { name: "ESP32-C6", platform: "esp32", gpios: [[0, 30]] },
  rp2040: { name: "RP2040", platform: "rp2", gpios: [[0, 29]] },
  rp2350: { name: "RP2350", platform: "rp2", gpios: [[0, 47]] },
  samd51: { name: "SAMD51", platform: "samd" },
} satisfies Record<string, Microcontroller>;

/** The id of a microcontroller. An ESP32's is its target in ESP-IDF. */
export type McuId = keyof typeof TABLE;

/** Each microcontroller by its id. */
export const MICROCONTROLLERS: Record<McuId, Microcontroller> = TABLE;

/** A pin as a wiring table names it. */
export function pinName(pin: BoardPin): string {
  return typeof pin === "number" ? `GPIO ${pin}` : pin;
}

/** The block of an RP2040 or RP2350 that has these two pins for its clock and data, if one has. */
export function rp2Unit(bus: "spi" | "i2c", clock: number, data: number): number | undefined {
  const unitOf = (pin: number): number => pin >> (bus === "spi" ? 3 : 1) & 1;
  const fits = bus === "spi"
    ? clock % 4 === 2 && data % 4 === 3
    : clock % 2 === 1 && data % 2 === 0;
  return fits && unitOf(clock) === unitOf(data) ? unitOf(clock) : undefined;
}
