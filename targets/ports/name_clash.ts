import type { Plan } from "../../compiler/plan/plan.ts";
import type { PortName } from "./ports.ts";

/** Names, by why they are taken. A driver's header, type or function would stand in another's place. */
type Claims = Record<string, string>;

const SDK_PORT: Claims = { "the port has a type of that name": "pace piece pin port" };
const LVGL: Claims = { "LVGL has it": "lv lvgl" };

const PORT_CLAIMS: Partial<Record<PortName, Claims>> = {
  pico: {
    ...SDK_PORT,
    "the Pico SDK has it":
      "adc clocks gpio i2c irq lock mutex pico pll pwm queue rtc runtime sem uart xosc",
  },
  "esp-idf": { ...SDK_PORT, "ESP-IDF has it": "esp esp_err esp_log esp_timer i2c_master" },
  stm32: { ...SDK_PORT, "the HAL or CubeMX has it": "adc dma gpio hal i2c rtc tim usart" },
};

/** Why a driver's name does not go with its port or with LVGL, if it does not. */
export function nameClash({ name, hasLvgl }: Plan, port: PortName | undefined): string | undefined {
  const claims = { ...port && PORT_CLAIMS[port], ...hasLvgl && LVGL };
  return Object.keys(claims).find((cause) =>
    claims[cause]!.split(" ").includes(name.toLowerCase())
  );
}
