/** Each SDK's stand-in, and how a program for it starts and names a pin. */
import type { PortName } from "../../targets/ports/ports.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import type { Pins } from "../simulation/attach_pins.ts";

/** A chip with its SDK. */
export interface StandIn {
  port: PortName;
  /** The folder of the stand-in, and the stem of the port's names. */
  stem: string;
  macro: string;
  /** A pin in C. `pinNumber` turns its groups into the board's number. */
  pin: RegExp;
  pinNumber(groups: string[]): number;
  /** What a project has beside the program, given the pins of its displays. */
  projectFiles(pins: Pins[]): GeneratedFile[];
}

const IDF_HEADERS = [
  ...["gpio", "i2c_master", "spi_master"].map((name) => `driver/${name}`),
  ...["clk_tree", "cpu", "heap_caps", "log", "rom_gpio", "rom_sys", "timer"].map((x) => `esp_${x}`),
  "esp_private/esp_gpio_reserve",
  "esp_private/spi_share_hw_ctrl",
  "freertos/task",
];

function esp(macro: string): StandIn {
  return {
    port: "esp-idf",
    stem: "esp_idf",
    macro,
    pin: /\b(\d+)\b/g,
    pinNumber: ([number]) => Number(number),
    projectFiles: () =>
      IDF_HEADERS.map((name) => ({ path: `${name}.h`, content: '#include "idf.h"\n' })),
  };
}

/** Its `main` sets up what CubeMX would, and then calls the program's `show_hello`. */
function stm32(macro: string): StandIn {
  return {
    port: "stm32",
    stem: "stm32",
    macro,
    pin: /GPIO([AB]), GPIO_PIN_(\d+)/g,
    pinNumber: ([gpio, bit]) => (gpio === "A" ? 0 : 16) + Number(bit),
    projectFiles(pins): GeneratedFile[] {
      const maskOf = (signals: RegExp): number =>
        pins.flatMap(Object.entries).filter(([signal]) => signals.test(signal))
          .reduce((mask, [, pin]) => (mask | 1 << Number(pin)) >>> 0, 0);
      const content = `#include "main.h"
        uint8_t show_hello(void);
        int main(void) {
          MX_GPIO_Init(${maskOf(/^(?!BUSY)/)}u, ${maskOf(/^(CS|WR|RD|RESET)$/)}u);
          MX_I2C1_Init();
          MX_SPI1_Init();
          const int status = show_hello();
          if (status != 0) board_log("status %d", status);
        }`;
      return [{ path: "cube_main.c", content }];
    },
  };
}

/** The chips that tests run on. The STM32s differ in their pins' registers, their I2C and their SPI. */
export const CHIPS = {
  "ESP32-S3": esp("ESP32S3"),
  "ESP32": esp("ESP32"),
  "STM32F1": stm32("STM32F1"),
  "STM32G0": stm32("STM32G0"),
  "STM32H7": stm32("STM32H7"),
  "STM32U5": stm32("STM32U5"),
} satisfies Record<string, StandIn>;

/** One of them. */
export type Chip = keyof typeof CHIPS;
