import type { Plan } from "../../../compiler/plan/plan.ts";
import { generatedNotice } from "../../shared/banner.ts";
import { hostComment, HOSTS } from "../../shared/hosts.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { renderForSdk, type Sdk, sdkFiles } from "../sdk/sdk_port.ts";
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

/** Pins of an ESP32-S3. Those of the example's I2C and SPI come late, where only a wide bus gets them. */
const EXAMPLE_PINS = [
  4,
  5,
  6,
  7,
  15,
  16,
  17,
  18,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  21,
  1,
  2,
  42,
  41,
  40,
  39,
];

const ESP_IDF: Sdk = {
  stem: "esp_idf",
  title: "ESP-IDF",
  pinType: "int",
  examplePins: EXAMPLE_PINS.map(String),
  noPin: "LCD_SDK_NO_PIN",
  pieces: { types, wiring, state, time, pins, i2c, spi },
};

/** An ESP-IDF component: the driver, its port, a manifest, and an example project. */
export function espIdfFiles(plan: Plan): GeneratedFile[] {
  const render = (template: string): string => renderForSdk(template, plan, ESP_IDF);
  const program = render(firstProgram);
  const example = {
    "CMakeLists.txt": render(project),
    "main/CMakeLists.txt": 'idf_component_register(SRCS "hello.c")\n',
    "main/hello.c": hostComment(plan, HOSTS.espIdf, "//") + program,
  };
  return [
    ...sdkFiles(plan, ESP_IDF),
    { path: "CMakeLists.txt", content: render(component) },
    { path: "idf_component.yml", content: manifest(plan) },
    ...Object.entries(example).map(([path, content]): GeneratedFile => {
      return { path: `examples/hello/${path}`, content, editable: true };
    }),
    readme(plan, { setup: SETUP, language: "c", program, host: HOSTS.espIdf }),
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

const SETUP = [
  "This folder is a component for ESP-IDF 5.3 or later. Put it in your project's `components/`, " +
  "or write it there with `--into components/NAME`. The program below is also a whole project:",
  "```sh\ncd examples/hello\nidf.py set-target esp32s3\nidf.py flash monitor\n```",
  "Its pins are GPIO numbers of an ESP32-S3: change them to your chip and wiring. " +
  "The port refuses a pin that the chip lacks, or that its flash has.",
].join("\n\n");
