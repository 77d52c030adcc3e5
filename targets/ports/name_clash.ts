import type { Plan } from "../../compiler/plan/plan.ts";
import type { PortName } from "./ports.ts";

/** With one of these names, a driver's header or its `init` would stand in the place of a library's. */
const PICO_SDK = ["pico", "adc", "gpio", "i2c", "pwm", "rtc", "runtime", "uart"];
const LVGL = ["lv", "lvgl"];

/** Why a driver's name does not go with its port or with LVGL, if it does not. */
export function nameClash({ name, hasLvgl }: Plan, port: PortName | undefined): string | undefined {
  const word = name.toLowerCase();
  if (port === "pico" && PICO_SDK.includes(word)) return "the Pico SDK has it";
  return hasLvgl && LVGL.includes(word) ? "LVGL has it" : undefined;
}
