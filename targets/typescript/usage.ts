import type { Plan } from "../../compiler/plan.ts";
import { flagsOf } from "../shared/flags.ts";
import type { Usage } from "../shared/readme.ts";

const GREETINGS: Record<Plan["family"]["kind"], string[]> = {
  character: ['await display.print("Hello");'],
  color: ['await display.drawText(0, 0, "Hello", 0xFFFF);'],
  monochrome: ['await display.drawText(0, 0, "Hello", 1);', "await display.show();"],
};

/** What the README says of a driver whose port the user writes. */
export function ownPortUsage({ name, family }: Plan): Usage {
  return {
    setup: `\`${name}.ts\` has no imports, and runs on Deno, on Node and in a browser. Give it ` +
      "an object with the methods of its `Port` interface, or generate one with `--port linux`.",
    language: "ts",
    program: [
      `import { Display, type Port } from "./${name}.ts";`,
      "",
      "export async function greet(port: Port): Promise<void> {",
      "  const display = new Display(port);",
      "  await display.init();",
      ...GREETINGS[family.kind].map((line) => `  ${line}`),
      "}",
    ].join("\n"),
  };
}

/** Lines of a Raspberry Pi's header. Only a 16-bit bus takes those of SPI. */
const DATA_LINES = [5, 6, 12, 13, 16, 19, 20, 21, 4, 7, 8, 9, 10, 11, 17, 18];

/** What the README says of a driver with the Linux port, which imports `packages`. */
export function linuxUsage(plan: Plan, packages: string[]): Usage {
  const { name, bus, family } = plan;
  const hasGpio = packages.includes("node-libgpiod");
  const notes = [
    "Run it with Node 22.18 or later, or on an older one with `npx tsx`.",
    hasGpio && "`node-libgpiod` needs libgpiod 1.5 or 1.6, not 2.",
    hasGpio && "Pins are GPIO line numbers: change them to your wiring.",
    "address" in bus &&
    `Linux fixes the I2C clock, which must not exceed ${bus.clockHz} Hz ` +
      "(`dtparam=i2c_arm_baudrate` on a Raspberry Pi).",
  ];
  return {
    setup: [
      "```sh",
      `sudo apt install build-essential${hasGpio ? " libgpiod-dev" : ""}`,
      `npm install ${packages.join(" ")}`,
      "npm pkg set type=module",
      "```",
      "",
      notes.filter((note) => note !== false).join(" "),
    ].join("\n"),
    language: "ts",
    program: [
      `import { Display } from "./${name}.ts";`,
      `import { LinuxPort } from "./${name}_linux.ts";`,
      "",
      `const port = new LinuxPort({ ${exampleWiring(plan).join(", ")} });`,
      "const display = new Display(port);",
      "await display.init();",
      ...GREETINGS[family.kind],
    ].join("\n"),
  };
}

function exampleWiring(plan: Plan): string[] {
  const { bus } = plan;
  const flags = flagsOf(plan);
  return [
    "address" in bus ? "i2cBus: 1" : "rs: 25",
    flags.PARALLEL && "e: 24",
    flags.PARALLEL && flags.TWO_CHIPS && "e2: 22",
    flags.PARALLEL && flags.READS && "rw: 23",
    flags.I8080 && "wr: 24",
    "width" in bus && `data: [${DATA_LINES.slice(0, bus.width).join(", ")}]`,
    flags.RESET && "reset: 27",
    flags.BACKLIGHT_PIN && "backlight: 26",
  ].filter((entry) => typeof entry === "string");
}
