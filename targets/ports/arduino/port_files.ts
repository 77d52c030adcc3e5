import type { Plan } from "../../../compiler/plan/plan.ts";
import { classPrefix } from "../../c/render_c.ts";
import { code } from "../../shared/constant.ts";
import type { GeneratedFile } from "../../target.ts";
import { constructorOf } from "./constructor_of.ts";
import { pinsOf } from "./pins_of.ts";
import { byteConstants, renderCpp } from "./render_cpp.ts";
import i2c from "./runtime/port/i2c.cpp" with { type: "text" };
import i8080 from "./runtime/port/i8080.cpp" with { type: "text" };
import lines from "./runtime/port/lines.cpp" with { type: "text" };
import parallel from "./runtime/port/parallel.cpp" with { type: "text" };
import source from "./runtime/port/port.cpp" with { type: "text" };
import header from "./runtime/port/port.h" with { type: "text" };
import spi from "./runtime/port/spi.cpp" with { type: "text" };

const BUSES: Record<Plan["bus"]["kind"], string> = { parallel, pcf8574: i2c, i2c, spi, i8080 };

/** The C driver's port functions, over the portable Arduino API. */
export function portFiles(plan: Plan): GeneratedFile[] {
  const members = membersOf(plan);
  const initializers = [...members.map((member) => member.initializer), ...busInitializers(plan)];
  const context = {
    flags: { PINS: members.length > 0 },
    pieces: { bus: BUSES[plan.bus.kind], lines },
    generated: {
      port_constructor: constructorOf(plan, `${classPrefix(plan)}Port`, initializers),
      pin_fields: members.map(({ field }) => `uint8_t ${field};`).join("\n"),
      ...busText(plan),
    },
  };
  return [
    { path: `${plan.name}_port.h`, content: renderCpp(header, plan, context) },
    { path: `${plan.name}_port.cpp`, content: renderCpp(source, plan, context) },
  ];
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

function busInitializers({ bus }: Plan): string[] {
  if (bus.kind === "spi") return ["spi(&bus)"];
  return "address" in bus ? ["wire(&bus)", "address(busAddress)"] : [];
}

function busText({ bus, name }: Plan): Record<string, string> {
  if (bus.kind === "i2c") {
    return { control_byte: byteConstants([code("CONTROL_ONE_COMMAND", bus.control.oneCommand)]) };
  }
  if (bus.kind !== "spi") return {};
  const settings = `${name.toUpperCase()}_SPI_CLOCK_HZ, MSBFIRST, SPI_MODE${bus.mode}`;
  return { begin_transaction: `port.spi->beginTransaction(SPISettings(${settings}));` };
}
