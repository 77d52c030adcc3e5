import { type BusOf, kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Context } from "../context.ts";
import type { Mcp230xxPlan } from "../plan/bus.ts";
import {
  backpackConnections,
  lightLevels,
  lightMask,
  maskOf,
  NIBBLE_STATES,
  paddedPace,
  planBackpack,
  statesOfRun,
  switchesBacklight,
} from "./backpack.ts";
import type { BusCompiler } from "./bus_compiler.ts";
import type { Pace } from "./pace.ts";
import { checkTransfer, I2C_BYTE_CLOCKS, I2C_CONNECTIONS, i2cSettings } from "./serial.ts";
import { clocksNs } from "./times.ts";

type Mcp230xx = BusOf<"mcp23008" | "mcp23017">;

/**
 * The registers of an MCP23008 (DS20001919G p.8). An MCP23017 has them there while BANK is set, and
 * else at twice the address, with port B's after each (DS20001952C p.12).
 */
const REGISTERS = { direction: 0x00, control: 0x05, latch: 0x0A };

/**
 * IOCON with SEQOP alone. BANK stays clear, although a transaction then alternates between the two
 * ports: other code that reads the spare pins, or that runs after a reset of the host, expects that.
 */
const BYTE_MODE = 0x20;

/** The register's address, which starts each transaction. */
const HEAD_BYTES = 1;

/** A 4-bit parallel bus behind an MCP23008 or MCP23017. */
export const mcp230xxCompiler: BusCompiler<Mcp230xx> = {
  check: (context, bus) => checkTransfer(context, bus, HEAD_BYTES + NIBBLE_STATES * portsOf(bus)),
  wire: (_, bus, unitNs) => paddedPace(stateNs(bus), unitNs),
  plan: planExpander,
  addressCost: () => 1,
  connections: (context, bus) => ({ ...I2C_CONNECTIONS, ...backpackConnections(context, bus) }),
  switchesBacklight,
};

function portsOf(bus: Mcp230xx): number {
  return kindOf(bus).expander!.pinCount / 8;
}

function stateNs(bus: Mcp230xx): number {
  return portsOf(bus) * clocksNs(I2C_BYTE_CLOCKS, bus.clock);
}

function planExpander(
  context: Context,
  bus: Mcp230xx,
  pace: Pace,
  longestRun: number,
): Mcp230xxPlan {
  const backpack = planBackpack(context, bus, pace, stateNs(bus));
  const [ports, port] = [portsOf(bus), bus.pins.e >> 3];
  const name = `${kindOf(bus).expander!.name} backpack on I2C`;
  const settings = i2cSettings(name, bus, HEAD_BYTES + ports * statesOfRun(pace, longestRun));
  const maxStates = Math.floor((settings.maxTransfer - HEAD_BYTES) / ports);
  const used = Object.values(backpack.pins).reduce((all, pin) => all | pin, backpack.nibbles[15]!);
  return {
    ...backpack,
    kind: "mcp230xx",
    ...settings,
    maxStates,
    maxTransfer: HEAD_BYTES + ports * maxStates,
    registers: {
      control: REGISTERS.control * ports,
      direction: REGISTERS.direction * ports + port,
      latch: REGISTERS.latch * ports + port,
    },
    byteMode: BYTE_MODE,
    inputs: 0xFF & ~used,
    ...bus.kind === "mcp23017" && planOtherPort(bus, 1 - port),
  };
}

function planOtherPort(
  { pins }: BusOf<"mcp23017">,
  port: number,
): Pick<Mcp230xxPlan, "otherPort" | "colors"> {
  const mask = lightMask(pins) >> 8 * port & 0xFF;
  const inHighByte = (pin: number): number => maskOf(port === 1 ? pin : pin ^ 8);
  return {
    otherPort: {
      bankedControl: REGISTERS.control,
      direction: 2 * REGISTERS.direction + port,
      inputs: 0xFF & ~mask,
      light: { ...lightLevels(pins, mask), mask },
    },
    colors: pins.red === undefined
      ? undefined
      : [pins.red, pins.green!, pins.blue!].map(inHighByte),
  };
}
