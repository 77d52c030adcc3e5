import type { ParallelPlan } from "../../../compiler/plan/bus.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { definitions } from "../../c/definitions.ts";
import { driverFiles } from "../../c/driver_files.ts";
import { cmakeFile, cReadme } from "../../c/plain_files.ts";
import { renderC } from "../../c/render_c.ts";
import { cycleTimes } from "../../shared/buses/parallel.ts";
import { amount } from "../../shared/constant.ts";
import { HOSTS } from "../../shared/hosts.ts";
import { alignColumns } from "../../shared/layout.ts";
import { type PortBus, portBusOf } from "../../shared/port_bus.ts";
import { fitsUno, smallestAvr } from "../../shared/memory_section.ts";
import type { TemplateContext } from "../../shared/render_template.ts";
import type { GeneratedFile } from "../../target.ts";
import { countedSpi } from "./counted_spi.ts";
import countedBus from "./runtime/counted_bus.c" with { type: "text" };
import i2c from "./runtime/i2c.c" with { type: "text" };
import i8080 from "./runtime/i8080.c" with { type: "text" };
import parallel from "./runtime/parallel.h" with { type: "text" };
import pinMacros from "./runtime/pins.h" with { type: "text" };
import port from "./runtime/port.c" with { type: "text" };
import spi from "./runtime/spi.c" with { type: "text" };
import twi from "./runtime/twi.c" with { type: "text" };

/** The parallel bus is not here: its port is inlined into the driver, so that its cost is known. */
const BUSES: Record<PortBus, string> = { parallel: "", i2c, spi, i8080 };

/** The driver with a port for a bare AVR, on the pins of the plan. */
export function avrFiles(plan: Plan): GeneratedFile[] {
  const { bus, name } = plan;
  const files = [{ path: `${name}_avr.c`, content: render(port, plan) }];
  if (bus.kind === "parallel") {
    files.push({ path: `${name}_avr.h`, content: render(parallel, plan, times(bus)) });
  }
  return [
    ...driverFiles(plan, "avr", directSpi(plan)),
    ...files,
    cmakeFile(plan, [`${name}.c`, `${name}_avr.c`]),
    cReadme(plan, setup(plan), HOSTS.avr),
  ];
}

function render(template: string, plan: Plan, constants = ""): string {
  return renderC(template, plan, {
    flags: { CHIP_SELECT: plan.avrPins.CS !== undefined, SPARE_SS: hasSpareSs(plan) },
    pieces: { pin_macros: pinMacros, twi, bus: BUSES[portBusOf(plan.bus)] },
    generated: { pins: pinDefinitions(plan), each_line: eachLine(plan), constants },
  });
}

function directSpi(plan: Plan): Partial<TemplateContext> | undefined {
  const { avrPins } = plan;
  // Single instructions do not reach the ports from H on.
  if (!/^P[A-G]/.test(avrPins.RS ?? "")) return undefined;
  return countedSpi(plan, {
    header: "#include <avr/io.h>",
    bus: countedBus,
    flags: {
      CHIP_SELECT: avrPins.CS !== undefined,
      MODE_FAULTS: !isOnUnoPins(plan) || hasSpareSs(plan),
    },
    pieces: { pin_macros: pinMacros },
    generated: { pins: pinDefinitions(plan) },
  });
}

function isOnUnoPins({ avrPins }: Plan): boolean {
  return avrPins.SCL === "PB5" && avrPins.SDA === "PB3";
}

/** Whether SPI is on an ATmega328P's pins, and no signal has its SS pin. */
function hasSpareSs(plan: Plan): boolean {
  return isOnUnoPins(plan) && !Object.values(plan.avrPins).includes("PB2");
}

function setup(plan: Plan): string {
  const { name, avrPins, bus } = plan;
  const pins = Object.entries(avrPins).map(([signal, pin]) => `${signal} to ${pin}`);
  if ("address" in bus) pins.push("SCL and SDA to the TWI unit's pins, with pull-ups");
  const advice = fitsUno(plan) || bus.kind === "i2c"
    ? ""
    : " The default pins suit an ATmega328P, so give it those of your chip's SPI unit.";
  return `Connect ${pins.join(", ")}. The spec's \`ports.avr.pins\` moves a pin.${advice} ` +
    "Build with:\n\n" +
    "```sh\n" +
    `avr-gcc -mmcu=${smallestAvr(plan)} -DF_CPU=16000000UL -Os -flto ` +
    `main.c ${name}.c ${name}_avr.c\n` +
    "```";
}

function pinDefinitions({ avrPins }: Plan): string {
  const rows = Object.entries(avrPins).map(([signal, pin]) => [
    `#define LINE_${signal}`,
    `${pin[1]}, ${pin[2]}`,
  ]);
  return alignColumns(rows).join("\n");
}

/** The body of a macro that applies `action` to each data line and its bit. */
function eachLine({ avrPins }: Plan): string {
  return Object.keys(avrPins).filter((signal) => signal.startsWith("DB"))
    .map((signal, bit) => `action(LINE_${signal}, ${bit})`).join(" \\\n");
}

function times(bus: ParallelPlan): string {
  return definitions([[amount("LINE_COUNT", bus.width), ...cycleTimes(bus)]]);
}
