import type { Board } from "../../../compiler/plan/board.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { boardOn, hostComment, hostOf, HOSTS } from "../../shared/hosts.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { boardPins } from "../sdk/board_pins.ts";
import { renderForSdk, type Sdk, sdkFiles } from "../sdk/sdk_port.ts";
import { signalsOf } from "../sdk/signals_of.ts";
import cmakeLists from "./runtime/CMakeLists.txt" with { type: "text" };
import dma from "./runtime/dma.c" with { type: "text" };
import firstProgram from "./runtime/first_program.c" with { type: "text" };
import i2c from "./runtime/i2c.c" with { type: "text" };
import i8080 from "./runtime/i8080.c" with { type: "text" };
import pins from "./runtime/pins.c" with { type: "text" };
import spi from "./runtime/spi.c" with { type: "text" };
import state from "./runtime/state.h" with { type: "text" };
import time from "./runtime/time.c" with { type: "text" };
import types from "./runtime/types.h" with { type: "text" };

/** Pins on the header of a Pico and a Pico W. GP0 and GP1 are left to the UART. */
const EXAMPLE_PINS: Record<string, number> = {
  sda: 4,
  scl: 5,
  sck: 18,
  mosi: 19,
  e: 19,
  wr: 19,
  rw: 18,
  rd: 18,
  rs: 20,
  cs: 21,
  e2: 21,
  reset: 22,
  backlight: 26,
  busy: 26,
};
const FIRST_DATA_PIN = 2;

/** A CMake library for the Pico SDK. Built on its own, the folder makes a first program. */
export function picoFiles(plan: Plan): GeneratedFile[] {
  const board = boardOn(plan, "rp2");
  const host = hostOf(board, HOSTS.pico);
  const sdk = picoSdk(plan, board);
  const program = renderForSdk(firstProgram, plan, sdk);
  return [
    ...sdkFiles(plan, sdk),
    { path: "CMakeLists.txt", content: renderForSdk(cmakeLists, plan, sdk) },
    { path: "main.c", content: hostComment(plan, host, "//") + program, editable: true },
    readme(plan, { setup: setup(plan, board), language: "c", program, host }),
  ];
}

function picoSdk(plan: Plan, board: Board | undefined): Sdk {
  const { name } = plan;
  const signals = signalsOf(plan, true);
  let dataPin = FIRST_DATA_PIN;
  return {
    stem: "pico",
    title: "Pico SDK",
    pinType: "uint",
    examplePins: board
      ? boardPins(plan, board, signals, `${name.toUpperCase()}_PICO_NO_PIN`)
      : signals.map(({ field }) => String(EXAMPLE_PINS[field] ?? dataPin++)),
    noPin: "LCD_SDK_NO_PIN",
    routesUnit: true,
    pieces: { types, wiring: "", state, time, pins, i2c, spi, i8080, dma },
    generated: {
      link_library: `target_link_libraries(${name}_hello pico_stdlib ${name})`,
      board_setup: board ? boardSetup(board) : "",
      rotation: board?.rotation ? `${name}_set_rotation(&display, ${board.rotation});` : "",
    },
  };
}

function boardSetup({ outputs, waitMs }: Board): string {
  const lines = outputs.flatMap(({ pin, level, purpose }) => [
    `gpio_init(${pin});`,
    `gpio_put(${pin}, ${level}); /* ${purpose} */`,
    `gpio_set_dir(${pin}, GPIO_OUT);`,
  ]);
  return [...lines, ...waitMs > 0 ? [`sleep_ms(${waitMs});`] : []].join("\n");
}

function setup({ name }: Plan, board: Board | undefined): string {
  const advice = board
    ? `Build it with the Pico SDK 2.0 or later. Add \`-DPICO_BOARD=\` and the SDK's name for the ${board.name}:`
    : "Change its GPIO numbers to your wiring. " +
      "Build it with the Pico SDK 2.0 or later, and for a Pico 2 add `-DPICO_BOARD=pico2`:";
  return [
    `\`main.c\` is the program below. ${advice}`,
    "```sh\ncmake -B build -DPICO_SDK_PATH=/path/to/pico-sdk\ncmake --build build\n```",
    `Copy \`build/${name}_hello.uf2\` to the board. In your own project, ` +
    `\`add_subdirectory\` this folder after \`pico_sdk_init()\`, and link \`${name}\`.`,
  ].join("\n\n");
}
