import type { Board } from "../../../compiler/plan/board.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { boardPins } from "../sdk/board_pins.ts";
import type { Sdk } from "../sdk/sdk_port.ts";
import { signalsOf } from "../sdk/signals_of.ts";

/** Pins of an ESP32-S3. Those of the example's I2C and SPI come late, where only a wide bus gets them. */
const FREE_PINS = "4 5 6 7 15 16 17 18 8 9 10 11 12 13 14 21 1 2 42 41 40 39".split(" ");

/** What the first program inserts: for the board that has the display built in, or for an ESP32-S3. */
export function exampleParts(plan: Plan, board?: Board): Pick<Sdk, "examplePins" | "generated"> {
  const { outputs = [], waitMs = 0, rotation = 0 } = board ?? {};
  const setup = outputs.flatMap(({ pin, level, purpose }) => [
    `gpio_reset_pin(${pin});`,
    `gpio_set_level(${pin}, ${level}); /* ${purpose} */`,
    `gpio_set_direction(${pin}, GPIO_MODE_OUTPUT);`,
  ]);
  if (waitMs > 0) {
    setup.push(
      `vTaskDelay(pdMS_TO_TICKS(${waitMs}) + 2); /* at least ${waitMs} ms, whatever a tick is */`,
    );
  }
  return {
    examplePins: board
      ? boardPins(plan, board, signalsOf(plan), `${plan.name.toUpperCase()}_ESP_IDF_NO_PIN`)
      : FREE_PINS,
    generated: {
      driver_include: outputs.length > 0 ? '#include "driver/gpio.h"' : "",
      task_includes: waitMs > 0 ? '#include "freertos/FreeRTOS.h"\n#include "freertos/task.h"' : "",
      board_setup: setup.length > 0 ? `${setup.join("\n")}\n\n` : "",
      bus_pins: busPins(plan, board),
      rotation: rotation > 0 ? `${plan.name}_set_rotation(&display, ${rotation});` : "",
    },
  };
}

function busPins({ bus }: Plan, board: Board | undefined): string {
  const usual = "mode" in bus ? { SDA: 11, SCL: 12 } : { SDA: 8, SCL: 9 };
  const { SDA, SCL, SDO = -1 }: Board["pins"] = board?.pins ?? usual;
  return "mode" in bus
    ? `.mosi_io_num = ${SDA},\n.miso_io_num = ${SDO},\n.sclk_io_num = ${SCL},`
    : `.sda_io_num = ${SDA},\n.scl_io_num = ${SCL},`;
}
