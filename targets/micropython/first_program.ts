import type { Plan } from "../../compiler/plan/plan.ts";
import { renderTemplate } from "../shared/render_template.ts";
import { type Parameter, parametersOf } from "./parameters.ts";
import { pythonFlagsOf } from "./python_flags.ts";
import template from "./runtime/common/main.py" with { type: "text" };
import { bracketed } from "./spelling.ts";

/** A program that says hello, for a Raspberry Pi Pico. */
export function firstProgram(plan: Plan): string {
  const flags = pythonFlagsOf(plan);
  const parameters = parametersOf(plan);
  const constants = parameters.some(({ name }) => name === "i2c")
    ? ["I2C_ADDRESS", "I2C_CLOCK_HZ"]
    : [];
  const given = parameters.flatMap(argument);
  if (flags.FAST_SPI) given.push("baudrate=BAUDRATE");
  return renderTemplate(template, {
    flags,
    generated: {
      import: `from ${plan.name} import ${[...constants, "Display"].join(", ")}`,
      construction: bracketed("display = Display", given).join("\n"),
    },
  });
}

function argument({ name, preset, pins }: Parameter): string[] {
  if (name === "address") return [`${name}=ADDRESS`];
  if (pins === undefined) return preset === undefined ? [name] : [];
  if (pins.length <= 1) return pins.map((number) => `${name}=Pin(${number})`);
  return [`${name}=[Pin(number) for number in range(${pins.length})]`];
}
