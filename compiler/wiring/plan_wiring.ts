import type { Bus } from "../../dsl/module/bus_schema.ts";
import { neededSignals } from "../../dsl/module/check_wiring.ts";
import type { Signal } from "../../dsl/module/signals.ts";
import { type Context, hasReset } from "../context.ts";
import type { Wire } from "../plan/plan.ts";

type Connections = Partial<Record<Signal, string>>;

/** The wiring table: each pin of the connector, and what to connect it to on this bus. */
export function planWiring(context: Context, hasBacklightPin: boolean): Wire[] {
  const { bus, pinout, supply, features } = context.module;
  const light = hasBacklightPin ? ", switched by the host" : "";
  const connections: Connections = {
    VSS: "ground",
    VDD: `supply, ${supply} V`,
    VCI: "analogue supply",
    VO: "contrast voltage, from a potentiometer",
    "LED+": `backlight supply, current limited${light}`,
    "LED-": "backlight ground",
    BACKLIGHT: hasBacklightPin ? "host, backlight switch" : "the level that keeps the light on",
    NC: "not connected",
    RESET: hasReset(context) ? "host, reset" : undefined,
    ...busConnections(bus, features.reads),
  };
  const wires = pinout.map(({ pin, label, signal, note }) => {
    const connection = connections[signal] ?? "not used by the driver";
    return { pin, label, connection: note === undefined ? connection : `${connection} (${note})` };
  });
  if (bus.kind !== "pcf8574" || pinout.some((pin) => pin.signal === "SDA")) return wires;
  const backpack = (["VSS", "VDD", "SDA", "SCL"] as const).map((signal) => {
    return { pin: "backpack", label: signal, connection: connections[signal]! };
  });
  return [...backpack, ...wires];
}

const I2C: Connections = { SDA: "host, I2C data", SCL: "host, I2C clock" };

function busConnections(bus: Bus, reads: boolean): Connections {
  const lines = neededSignals(bus).filter((signal) => signal.startsWith("DB"));
  const host: Connections = {
    RS: "host, register select",
    ...Object.fromEntries(lines.map((line, bit) => [line, `host, data bit ${bit}`])),
  };
  switch (bus.kind) {
    case "parallel":
      return {
        ...host,
        RW: reads ? "host, read or write" : "ground",
        E: "host, enable",
        E2: "host, second enable",
      };
    case "pcf8574":
      return { ...I2C, ...backpackConnections(bus.pins) };
    case "i2c":
      return I2C;
    case "spi":
      return {
        ...host,
        SCL: "host, SPI clock",
        SDA: "host, SPI data out",
        CS: "host, chip select",
      };
    case "i8080":
      return { ...host, WR: "host, write strobe", RD: "logic supply", CS: "ground, or host" };
  }
}

function backpackConnections(pins: Extract<Bus, { kind: "pcf8574" }>["pins"]): Connections {
  const to = (pin: number | undefined, otherwise?: string): string | undefined =>
    pin === undefined ? otherwise : `backpack, P${pin}`;
  const light = pins.backlight === undefined ? "" : `, switched by P${pins.backlight}`;
  return {
    VO: "backpack, contrast trimmer",
    RS: to(pins.rs),
    RW: to(pins.rw, "ground"),
    E: to(pins.e),
    E2: to(pins.e2),
    DB4: to(pins.db4),
    DB5: to(pins.db5),
    DB6: to(pins.db6),
    DB7: to(pins.db7),
    "LED+": `backpack, backlight${light}`,
    "LED-": `backpack, backlight${light}`,
  };
}
