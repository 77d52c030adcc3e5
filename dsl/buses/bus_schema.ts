import { z } from "zod";
import type { Controller } from "../controller/controller_schema.ts";
import type { BusKind } from "./bus_kind.ts";
import { hc595Kind, hc595Schema } from "./hc595.ts";
import { i2cKind, i2cSchema } from "./i2c.ts";
import { i8080Kind, i8080Schema } from "./i8080.ts";
import { mcp23008Kind, mcp23008Schema, mcp23017Kind, mcp23017Schema } from "./mcp230xx.ts";
import { parallelKind, parallelSchema } from "./parallel.ts";
import { pcf8574Kind, pcf8574Schema } from "./pcf8574.ts";
import { spi3Kind, spi3Schema, spiKind, spiSchema } from "./spi.ts";

const buses = z.discriminatedUnion("kind", [
  parallelSchema,
  pcf8574Schema,
  mcp23008Schema,
  mcp23017Schema,
  hc595Schema,
  i2cSchema,
  spiSchema,
  spi3Schema,
  i8080Schema,
]);

/** Datasheets print I2C, SPI and PCF8574 in capitals, but a discriminator must match exactly. */
function withLowerCaseKind(bus: unknown): unknown {
  if (typeof bus !== "object" || bus === null || !("kind" in bus)) return bus;
  return typeof bus.kind === "string" ? { ...bus, kind: bus.kind.toLowerCase() } : bus;
}

/** How the host reaches the controller. */
export const busSchema = z.preprocess(withLowerCaseKind, buses);

/** A bus that may still lack the values that its controller implies. */
export type WrittenBus = z.output<typeof busSchema>;

/** A bus with all its values. */
export type Bus = Required<WrittenBus>;

/** A bus of one kind. */
export type BusOf<Kind extends Bus["kind"]> = Extract<Bus, { kind: Kind }>;

/** Every kind of bus, by its name in a spec. */
export const BUS_KINDS: { [Kind in Bus["kind"]]: BusKind<Extract<WrittenBus, { kind: Kind }>> } = {
  parallel: parallelKind,
  pcf8574: pcf8574Kind,
  mcp23008: mcp23008Kind,
  mcp23017: mcp23017Kind,
  "74hc595": hc595Kind,
  i2c: i2cKind,
  spi: spiKind,
  spi3: spi3Kind,
  i8080: i8080Kind,
};

/** What is known of a bus's kind. */
export function kindOf({ kind }: Pick<Bus, "kind">): BusKind<WrittenBus> {
  return BUS_KINDS[kind];
}

/** Fills in what the controller implies. If it lacks the bus altogether, the compiler says so. */
export function resolveBus(bus: WrittenBus, controller: Controller): Bus {
  return { ...bus, ...kindOf(bus).defaults?.(bus, controller) } as Bus;
}
