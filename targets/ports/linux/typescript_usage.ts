import type { Plan } from "../../../compiler/plan/plan.ts";
import type { Usage } from "../../shared/readme.ts";
import { GREETINGS } from "../../typescript/usage.ts";
import { exampleLines } from "./example_lines.ts";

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
