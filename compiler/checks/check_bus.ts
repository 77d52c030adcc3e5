import { BUS_KINDS } from "../../dsl/buses/bus_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { formatSupply, isRatedFor } from "../../dsl/values/supply_schema.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import { type Context, hasReset } from "../context.ts";
import { refuse } from "../refuse.ts";

/** Holds supply, bus and wiring against the chip's limits. False if it has no such bus. */
export function checkBus(context: Context): boolean {
  const { module, controller, diagnostics } = context;
  const { bus, supply } = module;
  if (!isRatedFor(controller.supply, supply)) {
    refuse(context, ["supply"], `run on ${supply} V`, `use ${formatSupply(controller.supply)}`);
  }
  if (controller.reset?.required && !hasReset(context)) {
    const need = `the ${controller.name}`;
    const location = module.locate(module.board ? ["board", "pins"] : ["pinout"]);
    diagnostics.push(diagnostic("missing-signal", location, { need, signals: ["RESET"] }));
  }
  const interfaces = Object.keys(controller.buses);
  const reaching = Object.entries(BUS_KINDS).filter(([_, kind]) =>
    interfaces.includes(kind.chipInterface)
  );
  const choices = [...new Set([...interfaces, ...reaching.map(([name]) => name)])];
  if (!choices.includes(bus.kind)) {
    const parameters = { controller: controller.name, bus: bus.kind, choices };
    diagnostics.push(diagnostic("unsupported-bus", module.locate(["bus", "kind"]), parameters));
    return false;
  }
  compilerOf(bus).check?.(context, bus);
  checkWidth(context);
  checkReads(context);
  checkMarks(context);
  return true;
}

/** CS, WR, RD and RESET are active low anyway, and a backlight pin follows its mark. */
function checkMarks({ module, diagnostics }: Context): void {
  for (const { pin, label, signal, isMarkedLow } of module.pinout) {
    // A mark at the end of D/C# or R/W# belongs to the second half of the name.
    const isInverted = /^(RS|RW)$/.test(signal)
      ? /^[/~!#]/.test(label)
      : isMarkedLow && /^(E2?|SCL|SDA|DB\d+)$/.test(signal);
    if (!isInverted) continue;
    const location = module.locate(module.board ? ["board", "pins", label] : ["pinout", pin]);
    diagnostics.push(diagnostic("inverted-signal", location, { label, signal }));
  }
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
