import type { Plan } from "../../../compiler/plan/plan.ts";
import { HOSTS } from "../../shared/hosts.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { renderForSdk, type Sdk, sdkFiles } from "../sdk/sdk_port.ts";
import firstProgram from "./runtime/first_program.c" with { type: "text" };
import i2c from "./runtime/i2c.c" with { type: "text" };
import library from "./runtime/library.cmake" with { type: "text" };
import pins from "./runtime/pins.c" with { type: "text" };
import spi from "./runtime/spi.c" with { type: "text" };
import state from "./runtime/state.h" with { type: "text" };
import time from "./runtime/time.c" with { type: "text" };
import types from "./runtime/types.h" with { type: "text" };
import wiring from "./runtime/wiring.h" with { type: "text" };

/** Pins of a 48-pin part that SWD does not have. Those of SPI1, I2C1 and JTAG come last. */
const EXAMPLE_PINS = "A4 B0 B1 B10 B12 B13 B14 B15 A8 A9 A10 A0 A1 A2 A3 B5 B8 B9 A5 A6 A7 B6"
  .split(" ");

const STM32: Sdk = {
  stem: "stm32",
  title: "STM32",
  pinType: "lcd_stm32_pin_t",
  examplePins: EXAMPLE_PINS.map((pin) => `{GPIO${pin[0]}, GPIO_PIN_${pin.slice(1)}}`),
  noPin: "{NULL, 0}",
  pieces: { types, wiring, state, time, pins, i2c, spi },
  generated: {
    i2c_clocks: unitClocks("I2C", (number) => `UNIT_HZ(${number})`),
    spi_clocks: unitClocks("SPI", (n) => `HAL_RCCEx_GetPeriphCLKFreq(RCC_PERIPHCLK_SPI${n})`),
  },
};

/** A line for each unit that a part may have with a clock source of its own. */
function unitClocks(kind: string, clock: (number: number) => string): string {
  return [1, 2, 3, 4, 5, 6].flatMap((number) => [
    `#if defined(${kind}${number}) && defined(RCC_PERIPHCLK_${kind}${number})`,
    `    if (unit == ${kind}${number}) return ${clock(number)};`,
    "#endif",
  ]).join("\n");
}

/** The driver with a port over the HAL handles that CubeMX makes. */
export function stm32Files(plan: Plan): GeneratedFile[] {
  const program = renderForSdk(firstProgram, plan, STM32);
  return [
    ...sdkFiles(plan, STM32),
    { path: "CMakeLists.txt", content: renderForSdk(library, plan, STM32) },
    readme(plan, { setup: setup(plan), language: "c", program, host: HOSTS.stm32 }),
  ];
}

function setup({ name, bus, family }: Plan): string {
  return [
    "address" in bus && "In CubeMX, enable I2C1. The port lowers a clock that is too fast.",
    "mode" in bus &&
    "In CubeMX, enable SPI1 as a Transmit Only Master, with no hardware NSS. It is fastest with " +
      `8 bits, mode ${bus.mode} and at most ${bus.clockHz} Hz; the port corrects other settings.`,
    "Make each pin in the program below a GPIO_Output, or change it to one of yours. " +
    "Give those that are active low, such as CS and reset, the output level High.",
    family.kind === "epaper" && "The pin of `busy` is the exception: make it a GPIO_Input.",
    `Add \`${name}.c\` and \`${name}_stm32.c\` to the build, and this folder to the include paths. ` +
    `In a CMake project, \`add_subdirectory\` this folder and link \`${name}\`.`,
  ].filter((paragraph) => paragraph !== false).join("\n\n");
}
