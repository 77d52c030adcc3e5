import { diagnostic } from "../../dsl/diagnostic.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import type { Bus } from "../../dsl/module/bus_schema.ts";
import { type Context, hasReset } from "../context.ts";
import { limitsAt } from "../bus/limits_at.ts";
import { I2C_LEAST_STREAM } from "../bus/pace.ts";
import { refuse } from "../refuse.ts";

/** A control byte and the byte that it announces; a new RS and the two edges of E. */
const LEAST_TRANSFER = { i2c: 2, pcf8574: 3 };

/** Holds supply, bus and wiring against the chip's limits. False if it has no such bus. */
export function checkBus(context: Context): boolean {
  const { module, controller, diagnostics } = context;
  const { bus, supply } = module;
  const { min, max } = controller.supply;
  if (supply < min || supply > max) {
    refuse(context, ["supply"], `run on ${supply} V`, `use ${min} V to ${max} V`);
  }
  if (controller.reset?.required && !hasReset(context)) {
    const need = `the ${controller.name}`;
    const location = module.locate(["pinout"]);
    diagnostics.push(diagnostic("missing-signal", location, { need, signals: ["RESET"] }));
  }
  const choices = Object.keys(controller.buses);
  if (controller.buses.parallel) choices.push("pcf8574");
  if (!choices.includes(bus.kind)) {
    const parameters = { controller: controller.name, bus: bus.kind, choices };
    diagnostics.push(diagnostic("unsupported-bus", module.locate(["bus", "kind"]), parameters));
    return false;
  }
  if (bus.kind === "i2c") checkI2c(context, bus);
  if (bus.kind === "spi") checkSpi(context, bus);
  if ("max_transfer" in bus) checkTransfer(context, bus);
  checkWidth(context);
  checkReads(context);
  return true;
}

function checkI2c(context: Context, bus: Extract<Bus, { kind: "i2c" }>): void {
  const { module, controller, diagnostics } = context;
  const { addresses, limits } = controller.buses.i2c!;
  if (!addresses.includes(bus.address)) {
    const parameters = { controller: controller.name, address: bus.address, choices: addresses };
    const location = module.locate(["bus", "address"]);
    diagnostics.push(diagnostic("unsupported-address", location, parameters));
  }
  checkClock(context, bus.clock, limitsAt(limits, module.supply).max_clock);
}

function checkTransfer(
  { module, controller, diagnostics }: Context,
  bus: Extract<Bus, { max_transfer: number }>,
): void {
  const mustStream = bus.kind === "i2c" && controller.family !== "character";
  const least = mustStream ? I2C_LEAST_STREAM : LEAST_TRANSFER[bus.kind];
  if (bus.max_transfer >= least) return;
  const location = module.locate(["bus", "max_transfer"]);
  diagnostics.push(diagnostic("transfer-too-small", location, { least }));
}

function checkSpi(context: Context, bus: Extract<Bus, { kind: "spi" }>): void {
  const { modes, limits } = context.controller.buses.spi!;
  if (!modes.includes(bus.mode)) {
    const remedy = `use mode ${modes.join(" or ")}`;
    refuse(context, ["bus", "mode"], `work in SPI mode ${bus.mode}`, remedy);
  }
  checkClock(context, bus.clock, limitsAt(limits, context.module.supply).max_clock);
}

function checkClock(
  { module, controller, diagnostics }: Context,
  clock: number,
  max: number,
): void {
  if (clock <= max) return;
  diagnostics.push(diagnostic("clock-too-fast", module.locate(["bus", "clock"]), {
    chip: `${controller.name} at ${module.supply} V`,
    clock: formatFrequency(clock),
    limit: formatFrequency(max),
  }));
}

function checkWidth(context: Context): void {
  const { bus } = context.module;
  const { unit } = context.controller;
  const width = bus.kind === "i8080" ? bus.width : 8;
  if (width === unit) return;
  const path = ["bus", bus.kind === "i8080" ? "width" : "kind"];
  const remedy = `its controller spec has units of ${unit} bits, which drivers send whole: ` +
    `use an i8080 bus with \`width: ${unit}\``;
  refuse(context, path, `be driven in units of ${width} bits`, remedy);
}

function checkReads(context: Context): void {
  const { module, controller, diagnostics } = context;
  if (!module.features.reads) return;
  const polls = module.bus.kind === "parallel" && module.bus.busy_flag;
  const path = polls ? ["bus", "busy_flag"] : ["features", "reads"];
  if (module.chips > 1) {
    const parameters = { key: path.join("."), cause: "the glass has two controllers" };
    diagnostics.push(diagnostic("cannot-read", module.locate(path), parameters));
  }
  if (polls && controller.buses.parallel?.busy_flag === undefined) {
    refuse(context, path, "tell when it is busy", "remove `busy_flag`, and the driver will wait");
  }
}
