import { kindOf } from "../../dsl/buses/bus_schema.ts";
import { pinName } from "../../dsl/module/microcontrollers.ts";
import { lightsWhenLow } from "../../dsl/module/pinout_schema.ts";
import type { BySignal } from "../bus/bus_compiler.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import { type Context, hasReset, isWired } from "../context.ts";
import type { Board } from "../plan/board.ts";
import type { Wire } from "../plan/plan.ts";
import { planBoard } from "./plan_board.ts";

/** The wiring table: each pin of the connector, and what to connect it to on this bus. */
export function planWiring(context: Context, hasBacklightPin: boolean): Wire[] {
  const { bus, pinout, supply } = context.module;
  const light = hasBacklightPin ? ", switched by the host" : "";
  const lightSwitch = `host, backlight switch${lightsWhenLow(pinout) ? ", low for on" : ""}`;
  const connections: BySignal = {
    VSS: "ground",
    VDD: `supply, ${supply} V`,
    VCI: "analogue supply",
    VO: "contrast voltage, from a potentiometer",
    "LED+": `backlight supply, current limited${light}`,
    "LED-": "backlight ground",
    BACKLIGHT: hasBacklightPin ? lightSwitch : "the level that keeps the light on",
    NC: "not connected",
    BUSY: context.controller.family === "epaper" ? "host, an input" : undefined,
    RESET: hasReset(context) ? "host, reset" : undefined,
    ...compilerOf(bus).connections(context, bus),
  };
  const wires = pinout.map(({ pin, label, signal, note }) => {
    const connection = connections[signal] ?? "not used by the driver";
    return { pin, label, connection: note === undefined ? connection : `${connection} (${note})` };
  });
  const board = planBoard(context.module);
  if (board !== undefined) return withOutputs(wires, board);
  const { expander } = kindOf(bus);
  if (!expander || isWired(context, "SDA")) return wires;
  const backpack = (["VSS", "VDD", ...expander.signals] as const).map((signal) => {
    return { pin: "backpack", label: signal, connection: connections[signal]! };
  });
  return [...backpack, ...wires];
}

/** Adds the pins that a program on a board sets before it starts the display. */
function withOutputs(wires: Wire[], { outputs }: Board): Wire[] {
  const held = outputs.map(({ pin, level, purpose }) => ({
    pin: pinName(pin),
    label: wires.find((wire) => wire.pin === pinName(pin))?.label ?? "-",
    connection: `host, set ${level ? "high" : "low"} first, which ${purpose}`,
  }));
  return [...wires.filter((wire) => !held.some(({ pin }) => pin === wire.pin)), ...held];
}
