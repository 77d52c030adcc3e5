import type { Plan } from "../../compiler/plan/plan.ts";
import { exampleLines } from "../shared/example_lines.ts";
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
  const lines = exampleLines(plan).map(([pin, line]) => {
    return `${pin}: ${Array.isArray(line) ? `[${line.join(", ")}]` : line}`;
  });
  return "address" in plan.bus ? ["i2cBus: 1", ...lines] : lines;
}
