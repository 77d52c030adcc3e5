import type { Board } from "../../../compiler/plan/board.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { generatedNotice } from "../../shared/banner.ts";
import { boardOn, hostComment, hostOf, HOSTS } from "../../shared/hosts.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { renderForSdk, type Sdk, sdkFiles } from "../sdk/sdk_port.ts";
import { exampleParts } from "./example_parts.ts";
import component from "./runtime/component.cmake" with { type: "text" };
import firstProgram from "./runtime/first_program.c" with { type: "text" };
import i2c from "./runtime/i2c.c" with { type: "text" };
import pins from "./runtime/pins.c" with { type: "text" };
import project from "./runtime/project.cmake" with { type: "text" };
import spi from "./runtime/spi.c" with { type: "text" };
import state from "./runtime/state.h" with { type: "text" };
import time from "./runtime/time.c" with { type: "text" };
import types from "./runtime/types.h" with { type: "text" };
import wiring from "./runtime/wiring.h" with { type: "text" };

const ESP_IDF: Omit<Sdk, "examplePins"> = {
  stem: "esp_idf",
  title: "ESP-IDF",
  pinType: "int",
  noPin: "LCD_SDK_NO_PIN",
  pieces: { types, wiring, state, time, pins, i2c, spi },
};

/** An ESP-IDF component: the driver, its port, a manifest, and an example project. */
export function espIdfFiles(plan: Plan): GeneratedFile[] {
  const board = boardOn(plan, "esp32");
  const host = hostOf(board, HOSTS.espIdf);
  const sdk = { ...ESP_IDF, ...exampleParts(plan, board) };
  const render = (template: string): string => renderForSdk(template, plan, sdk);
  const program = render(firstProgram);
  const example = {
    "CMakeLists.txt": render(project),
    "main/CMakeLists.txt": 'idf_component_register(SRCS "hello.c")\n',
    "main/hello.c": hostComment(plan, host, "//") + program,
  };
  return [
    ...sdkFiles(plan, sdk),
    { path: "CMakeLists.txt", content: render(component) },
    { path: "idf_component.yml", content: manifest(plan) },
    ...Object.entries(example).map(([path, content]): GeneratedFile => {
      return { path: `examples/hello/${path}`, content, editable: true };
    }),
    readme(plan, { setup: setup(board), language: "c", program, host }),
  ];
}

function manifest(plan: Plan): string {
  return [
    `# ${generatedNotice(plan)}`,
    'version: "1.0.0"',
    `description: ${JSON.stringify(`Driver for ${plan.description}`)}`,
    "dependencies:",
    '  idf: ">=5.3"',
    "",
  ].join("\n");
}

function setup(board: Board | undefined): string {
  return [
    "This folder is a component for ESP-IDF 5.3 or later. Put it in your project's `components/`, " +
    "or write it there with `--into components/NAME`. The program below is also a whole project:",
    "```sh\ncd examples/hello\n" +
    `idf.py set-target ${board?.mcu ?? "esp32s3"}\nidf.py flash monitor\n` + "```",
    ...board ? [] : [
      "Its pins are GPIO numbers of an ESP32-S3: change them to your chip and wiring. " +
      "The port refuses a pin that the chip lacks, or that its flash has.",
    ],
  ].join("\n\n");
}
