import type { Plan } from "../../../compiler/plan/plan.ts";
import { driverFiles } from "../../c/driver_files.ts";
import { cmakeFile } from "../../c/plain_files.ts";
import { renderC } from "../../c/render_c.ts";
import hello from "../../c/runtime/common/hello.c" with { type: "text" };
import { HOSTS } from "../../shared/hosts.ts";
import { type PortBus, portBusOf } from "../../shared/port_bus.ts";
import { readme } from "../../shared/readme.ts";
import type { GeneratedFile } from "../../target.ts";
import { exampleLines } from "./example_lines.ts";
import { linuxFlags } from "./linux_flags.ts";
import { linuxNotes } from "./linux_notes.ts";
import firstProgram from "./runtime/c/first_program.c" with { type: "text" };
import i2c from "./runtime/c/i2c.c" with { type: "text" };
import i8080 from "./runtime/c/i8080.c" with { type: "text" };
import lines from "./runtime/c/lines.c" with { type: "text" };
import parallel from "./runtime/c/parallel.c" with { type: "text" };
import source from "./runtime/c/port.c" with { type: "text" };
import header from "./runtime/c/port.h" with { type: "text" };
import spi from "./runtime/c/spi.c" with { type: "text" };

const BUSES: Record<PortBus, string> = { parallel, i2c, spi, i8080 };

/** The driver with a port over i2c-dev, spidev and the GPIO character device. */
export function linuxFiles(plan: Plan): GeneratedFile[] {
  const { name } = plan;
  return [
    ...driverFiles(plan, "linux"),
    { path: `${name}_linux.h`, content: render(header, plan) },
    { path: `${name}_linux.c`, content: render(source, plan) },
    cmakeFile(plan, [`${name}.c`, `${name}_linux.c`]),
    readme(plan, {
      setup: setup(plan),
      language: "c",
      program: render(firstProgram, plan),
      host: HOSTS.linux,
    }),
  ];
}

function render(template: string, plan: Plan): string {
  const { bus } = plan;
  return renderC(template, plan, {
    flags: linuxFlags(plan),
    pieces: { bus: BUSES[portBusOf(bus)], lines, hello },
    generated: {
      data_field: "width" in bus ? `unsigned data[${bus.width}]; /* the lowest bit first */` : "",
      wiring: exampleWiring(plan),
    },
  });
}

function exampleWiring(plan: Plan): string {
  const fields = exampleLines(plan).map(([pin, line]) => {
    return `.${pin} = ${Array.isArray(line) ? `{${line.join(", ")}}` : line}`;
  });
  if ("address" in plan.bus) fields.unshift(".i2c_bus = 1");
  if (fields.length === 0) fields.push(".spi_bus = 0", ".chip_select = 0");
  return `const ${plan.name}_linux_wiring_t wiring = {${fields.join(", ")}};`;
}

function setup(plan: Plan): string {
  const { name } = plan;
  const build = "```sh\n" + `cc main.c ${name}.c ${name}_linux.c -o hello\n` + "```";
  return [build, ...linuxNotes(plan, "shares_bus")].join("\n\n");
}
