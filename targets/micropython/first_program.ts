import type { Plan } from "../../compiler/plan/plan.ts";
import { flagsOf } from "../shared/flags.ts";
import { renderTemplate } from "../shared/render_template.ts";
import { type Parameter, parametersOf } from "./parameters.ts";
import template from "./runtime/common/main.py" with { type: "text" };
import { bracketed } from "./spelling.ts";

/** A program that says hello, for a Raspberry Pi Pico. */
export function firstProgram(plan: Plan): string {
  const parameters = parametersOf(plan).filter(({ name }) => name !== "address");
  const usesI2c = parameters.some(({ name }) => name === "i2c");
  return renderTemplate(template, {
    flags: flagsOf(plan),
    generated: {
      import: `from ${plan.name} import ${usesI2c ? "I2C_CLOCK_HZ, " : ""}Display`,
      construction: bracketed("display = Display", parameters.map(argument)).join("\n"),
    },
  });
}

function argument({ name, pins }: Parameter): string {
  if (pins === undefined) return name;
  if (pins.length === 1) return `${name}=Pin(${pins[0]})`;
  return `${name}=[Pin(number) for number in range(${pins.length})]`;
}
