import type { Plan } from "../../../compiler/plan/plan.ts";
import { classPrefix } from "../../c/render_c.ts";
import type { TemplateContext } from "../../shared/render_template.ts";
import type { GeneratedFile } from "../../target.ts";
import { arduinoBus } from "./buses.ts";
import { constructorOf } from "./constructor_of.ts";
import { pinsOf } from "./pins_of.ts";
import { renderCpp } from "./render_cpp.ts";
import twi from "../avr/runtime/twi.c" with { type: "text" };
import { countedSpi } from "../avr/counted_spi.ts";
import countedBus from "./runtime/port/counted_bus.c" with { type: "text" };
import countedPort from "./runtime/port/counted_spi.cpp" with { type: "text" };
import lines from "./runtime/port/lines.cpp" with { type: "text" };
import parallelRegisters from "./runtime/port/parallel_registers.cpp" with { type: "text" };
import source from "./runtime/port/port.cpp" with { type: "text" };
import header from "./runtime/port/port.h" with { type: "text" };
import twiUnit from "./runtime/port/twi_unit.cpp" with { type: "text" };
import wireClock from "./runtime/port/wire_clock.cpp" with { type: "text" };

/** The C driver's port functions, over the portable Arduino API. */
export function portFiles(plan: Plan): GeneratedFile[] {
  const bus = arduinoBus(plan);
  const members = membersOf(plan);
  const initializers = [...members, ...bus.arguments].map(({ initializer }) => initializer);
  const context = {
    flags: {
      PINS: members.length > 0,
      SAMPLED_IDLE: false,
      DIRECT: directSpi(plan) !== undefined,
      ...bus.flags,
    },
    pieces: {
      bus: bus.piece,
      counted_spi: countedPort,
      lines,
      parallel_registers: parallelRegisters,
      twi,
      twi_unit: twiUnit,
      wire_clock: wireClock,
    },
    generated: {
      port_constructor: constructorOf(plan, `${classPrefix(plan)}Port`, initializers),
      pin_fields: members.map(({ field }) => `uint8_t ${field};`).join("\n"),
      ...bus.generated,
    },
  };
  return [
    { path: `${plan.name}_port.h`, content: renderCpp(header, plan, context) },
    { path: `${plan.name}_port.cpp`, content: renderCpp(source, plan, context) },
  ];
}

/** What lets the driver draw on an AVR's SPI unit. The SPI library makes SS an output. */
export function directSpi(plan: Plan): Partial<TemplateContext> | undefined {
  const header = "#ifdef __AVR__\n#include <Arduino.h>\n#endif";
  return countedSpi(plan, { header, bus: countedBus, flags: { MODE_FAULTS: false } });
}

/** A field for each control pin, and one array for the data pins. */
function membersOf(plan: Plan): { field: string; initializer: string }[] {
  const pins = pinsOf(plan);
  const members = pins.filter((pin) => !pin.isData)
    .map(({ name }) => ({ field: `${name}Pin`, initializer: `${name}Pin(${name})` }));
  const data = pins.filter((pin) => pin.isData).map((pin) => pin.name);
  if (data.length === 0) return members;
  const initializer = `dataPins{${data.join(", ")}}`;
  return [...members, { field: `dataPins[${data.length}]`, initializer }];
}
