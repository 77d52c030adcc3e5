import type { Plan } from "../../compiler/plan/plan.ts";
import { renderTemplate } from "../shared/render_template.ts";
import { boardSetup, pinLiteral } from "./board_program.ts";
import { type Parameter, parametersOf } from "./parameters.ts";
import { pythonFlagsOf } from "./python_flags.ts";
import template from "./runtime/common/main.py" with { type: "text" };
import { bracketed } from "./spelling.ts";

/** A program that says hello, for the display's own board or else a Raspberry Pi Pico. */
export function firstProgram(plan: Plan): string {
  const { board } = plan;
  const flags = pythonFlagsOf(plan);
  const parameters = parametersOf(plan);
  const constants = parameters.some(({ name }) => name === "i2c")
    ? ["I2C_ADDRESS", "I2C_CLOCK_HZ"]
    : [];
  const given = parameters.flatMap(argument);
  if (flags.FAST_SPI) given.push("baudrate=BAUDRATE");
  return renderTemplate(template, {
    flags: { ...flags, BOARD: board !== undefined, POWER_WAIT: Boolean(board?.waitMs) },
    generated: {
      board: board ? boardSetup(board).join("\n") : "",
      color_greeting: `display.draw_text(${plan.inset}, ${plan.inset}, "Hello", 0xFFFF)`,
      rotation: board?.rotation ? `display.set_rotation(${board.rotation})` : "",
      import: `from ${plan.name} import ${[...constants, "Display"].join(", ")}`,
      construction: bracketed("display = Display", given).join("\n"),
    },
  });
}

function argument({ name, preset, pins }: Parameter): string[] {
  if (name === "address") return [`${name}=ADDRESS`];
  if (pins === undefined) return preset === undefined ? [name] : [];
  if (pins.length <= 1) return pins.map((pin) => `${name}=Pin(${pinLiteral(pin)})`);
  const numbers = pins.every((pin, line) => pin === line)
    ? `range(${pins.length})`
    : `(${pins.map(pinLiteral).join(", ")})`;
  return [`${name}=[Pin(number) for number in ${numbers}]`];
}
