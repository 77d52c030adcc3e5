import type { Plan } from "../../../compiler/plan/plan.ts";
import { HOSTS } from "../../shared/hosts.ts";
import type { Usage } from "../../shared/readme.ts";
import { greetingOf } from "../../typescript/usage.ts";
import { exampleLines } from "./example_lines.ts";
import { linuxNotes } from "./linux_notes.ts";

const START = ["await display.init();"];

const START_OR_SCAN = [
  "try {",
  "  await display.init();",
  "} catch (error) {",
  "  const found = (await port.scan()).map((address) => {",
  '    return `0x${address.toString(16).toUpperCase().padStart(2, "0")}`;',
  "  });",
  '  console.error(`I2C addresses that answer: ${found.join(" ") || "none"}`);',
  "  throw error;",
  "}",
];

const RUNNING = {
  ts: [
    "Save the program as `main.ts`. Under Node 22.18 or later (an older one needs " +
    "`--target javascript`, or `npx tsx`):",
    "```sh\nnpm install koffi\nnpm pkg set type=module\nnode main.ts\n```",
  ],
  mjs: [
    "Save the program as `main.mjs`. Under Node 20 or later:",
    "```sh\nnpm install koffi\nnode main.mjs\n```",
  ],
};

/** What the README says of a driver with the Linux port. */
export function linuxUsage(plan: Plan, extension: "ts" | "mjs" = "ts"): Usage {
  const { name, bus } = plan;
  return {
    setup: [
      ...RUNNING[extension],
      `Deno needs no package: \`deno run --allow-all main.${extension}\`.`,
      ...linuxNotes(plan, "sharesBus"),
    ].join("\n\n"),
    language: extension === "ts" ? "ts" : "js",
    host: HOSTS.linux,
    program: [
      `import { Display } from "./${name}.${extension}";`,
      `import { LinuxPort } from "./${name}_linux.${extension}";`,
      "",
      `const port = new LinuxPort({ ${exampleWiring(plan).join(", ")} });`,
      "const display = new Display(port);",
      ..."address" in bus ? START_OR_SCAN : START,
      ...greetingOf(plan),
    ].join("\n"),
  };
}

function exampleWiring(plan: Plan): string[] {
  const lines = exampleLines(plan).map(([pin, line]) => {
    return `${pin}: ${Array.isArray(line) ? `[${line.join(", ")}]` : line}`;
  });
  if ("address" in plan.bus) return ["i2cBus: 1", ...lines];
  return lines.length > 0 ? lines : ["spiBus: 0", "chipSelect: 0"];
}
