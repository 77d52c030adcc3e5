import type { Plan } from "../../compiler/plan/plan.ts";

/** From the ESP32 quick reference in MicroPython's documentation. */
const PINS =
  "On a classic ESP32, choose from GPIO 4, 13, 14, 18, 19, 21 to 23, 25 to 27, 32 and 33 " +
  "first. GPIO 1 and 3 carry the REPL, 6 to 11, 16 and 17 may serve the flash, and 34 to 39 are " +
  "inputs only.";

/** How to move the first program from a Pico to an ESP32, in Markdown. */
export function esp32Advice({ bus }: Plan): string {
  const ofBus = "address" in bus
    ? " I2C works on any two of them, as in `I2C(0, scl=Pin(22), sda=Pin(21), freq=I2C_CLOCK_HZ)`."
    : "mode" in bus
    ? " There is no `SPI(0)`: use `SPI(2, sck=Pin(18), mosi=Pin(23))`, which also takes GPIO 19."
    : "";
  return `The program's pins suit a Raspberry Pi Pico. ${PINS}${ofBus}`;
}
