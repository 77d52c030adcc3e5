import type { Plan } from "../../../compiler/plan/plan.ts";
import { driverFiles } from "../../c/driver_files.ts";
import { classPrefix } from "../../c/render_c.ts";
import { generatedNotice } from "../../shared/banner.ts";
import { hostComment, hostOf, HOSTS } from "../../shared/hosts.ts";
import { flagsOf } from "../../shared/flags.ts";
import { fitsUno } from "../../shared/memory_section.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { boardSetup, busObject, CORE_NAMES, sketchPin } from "./board_sketch.ts";
import { arduinoBus } from "./buses.ts";
import { displayFiles } from "./display_files.ts";
import { liquidCrystalFiles, replacedLibrary } from "./liquid_crystal_files.ts";
import { pinsOf } from "./pins_of.ts";
import { directSpi, portFiles } from "./port_files.ts";
import { renderCpp, wrappedList } from "./render_cpp.ts";
import hello from "./runtime/hello.ino" with { type: "text" };
import { zipFolder } from "./zip_folder.ts";

/** The library specification allows no longer name for the root folder. */
const FOLDER_LENGTH = 63;

/** An Arduino library with the C driver in `src/`, and a ZIP file of it. */
export function arduinoFiles(plan: Plan): GeneratedFile[] {
  const sources = [
    ...driverFiles(plan, "arduino", directSpi(plan)),
    ...portFiles(plan),
    ...displayFiles(plan),
    ...liquidCrystalFiles(plan),
  ];
  const sketch = exampleSketch(plan);
  const library: GeneratedFile[] = [
    { path: "library.properties", content: properties(plan) },
    ...sources.map((file) => ({ ...file, path: `src/${file.path}` })),
    { path: "examples/Hello/Hello.ino", content: sketch, editable: true },
    readme(plan, {
      setup: setup(plan),
      language: "cpp",
      program: sketch.slice(sketch.indexOf("#include")),
      host: hostOf(plan.board, HOSTS.arduino),
    }),
  ];
  const zip = zipFolder(plan.name.slice(0, FOLDER_LENGTH), library);
  return [...library, { path: `${plan.name}.zip`, content: zip }];
}

/** The specification requires `url`, but a generated library has no home page. */
function properties(plan: Plan): string {
  const fields = {
    name: plan.name,
    version: "1.0.0",
    author: "lcdgen",
    maintainer: "lcdgen",
    sentence: `Driver for ${plan.description}.`,
    paragraph: `${plan.controller} on ${plan.bus.summary}.`,
    category: "Display",
    url: "",
    architectures: "*",
    includes: `${plan.name}_arduino.h`,
  };
  const lines = Object.entries(fields).map(([key, value]) => `${key}=${value}\n`);
  return `# ${generatedNotice(plan)}\n${lines.join("")}`;
}

function exampleSketch(plan: Plan): string {
  const { family, name, board, inset } = plan;
  const values = pinsOf(plan).map(({ signal, unoPin }) => {
    const pin = board ? board.pins[signal] : unoPin;
    if (pin === undefined) return `/* ${signal} */ ${name.toUpperCase()}_NO_PIN`;
    return `/* ${signal} */ ${board ? sketchPin(board, pin) : pin}`;
  });
  const bus = board && busObject(board);
  for (const { name, example } of arduinoBus(plan).arguments) {
    values.push(name === "bus" ? bus ?? example : example);
  }
  const lineHeight = `${name.toUpperCase()}_FONT_HEIGHT`;
  const wire = bus ?? "Wire";
  return renderCpp(hello, plan, {
    flags: { ONE_ROW: family.kind === "character" && family.rows === 1 },
    generated: {
      levels: board
        ? `// The pins are those of the ${board.name}.`
        : hostComment(plan, HOSTS.arduino, "//"),
      board: board ? boardSetup(board).join("\n") : "",
      rotation: board?.rotation ? `display.setRotation(${board.rotation});` : "",
      first_line: inset > 0 ? `display.setCursor(${inset}, ${inset});` : "",
      second_line: `display.setCursor(${inset}, ${inset > 0 ? `${inset} + ` : ""}${lineHeight});`,
      probe: `${wire}.beginTransmission(address);\nif (${wire}.endTransmission() == 0) {`,
      declaration: wrappedList(`${classPrefix(plan)}Display display(`, values, ");"),
    },
  });
}

function setup(plan: Plan): string {
  const { name, board } = plan;
  const replaced = replacedLibrary(plan);
  const paragraphs = [
    `In the Arduino IDE, choose Sketch > Include Library > Add .ZIP Library, and pick ` +
    `\`${name}.zip\`. In PlatformIO, generate with \`--into lib/${name}\`, or copy this folder there.`,
    ...replaced === undefined ? [] : [
      `A sketch that was written for \`${replaced}.h\` includes \`${name}_liquid_crystal.h\` instead.`,
    ],
    "The sketch below is `examples/Hello`. " +
    (board ? `Build it with ${CORE_NAMES[board.platform]}.` : unoWiring(plan)),
    ...board ? [] : [esp32Wiring(plan)],
  ];
  return paragraphs.join("\n\n");
}

function esp32Wiring(plan: Plan): string {
  const { esp32Pins } = arduinoBus(plan);
  return [
    ...pinsOf(plan).length > 0
      ? [
        "On an ESP32, give the constructor other pins: GPIO 1 and 3 of the first ESP32 are its " +
        "serial port, 6 to 11 serve its flash memory, and 34 to 39 are inputs only.",
      ]
      : [],
    ...esp32Pins === undefined ? [] : [
      `To choose the pins of the bus on an ESP32, call \`${esp32Pins}\` with their GPIO numbers ` +
      "before `display.begin()`, which keeps them.",
    ],
  ].join(" ");
}

function unoWiring(plan: Plan): string {
  // A chip with a sync byte has its select on RS, and grounding that would blank it.
  const wires = pinsOf(plan).filter(({ signal }) => signal !== "CS" || !flagsOf(plan).SYNC_BYTE)
    .map(({ signal, unoPin }) => `${signal} to ${unoPin ?? "ground"}`);
  if (!fitsUno(plan)) {
    wires.push("the bus on your board's own pins for it");
    return `It does not fit an Uno. It expects ${wires.join(", ")}.`;
  }
  wires.push(...arduinoBus(plan).unoWires);
  return `On an Uno it expects ${wires.join(", ")}.`;
}
