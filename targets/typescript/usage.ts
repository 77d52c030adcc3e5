import type { Plan } from "../../compiler/plan/plan.ts";
import type { Usage } from "../shared/readme.ts";

/** What a first program does after `init`. */
export function greetingOf({ family, inset }: Plan): string[] {
  const greetings: Record<Plan["family"]["kind"], string[]> = {
    character: ['await display.print("Hello");'],
    color: [`await display.drawText(${inset}, ${inset}, "Hello", 0xFFFF);`],
    epaper: [
      'await display.drawText(0, 0, "Hello", 1);',
      "await display.show();",
      "await display.sleep();",
    ],
    grey: ['await display.drawText(0, 0, "Hello", 15);', "await display.show();"],
    monochrome: ['await display.drawText(0, 0, "Hello", 1);', "await display.show();"],
  };
  return greetings[family.kind];
}

/** What the README says of a driver whose port the user writes. */
export function ownPortUsage(plan: Plan, extension: "ts" | "mjs" = "ts"): Usage {
  const { name } = plan;
  const hasTypes = extension === "ts";
  const where = hasTypes ? "" : ` in \`${name}.d.mts\``;
  return {
    setup: `\`${name}.${extension}\` has no imports, and runs on Deno, on Node and in a browser. ` +
      `Give it an object with the methods of its \`Port\` interface${where}, ` +
      "or generate one with `--port linux`.",
    language: hasTypes ? "ts" : "js",
    program: [
      `import { Display${hasTypes ? ", type Port" : ""} } from "./${name}.${extension}";`,
      "",
      `export async function greet${hasTypes ? "(port: Port): Promise<void>" : "(port)"} {`,
      "  const display = new Display(port);",
      "  await display.init();",
      ...greetingOf(plan).map((line) => `  ${line}`),
      "}",
    ].join("\n"),
  };
}
