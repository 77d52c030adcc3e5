import type { BoardBus } from "../setup.ts";
import type { FrontEnd } from "./bus.ts";
import { i2cFrontEnd } from "./i2c.ts";
import { i8080FrontEnd } from "./i8080.ts";
import { parallelFrontEnd } from "./parallel.ts";
import { pcf8574FrontEnd } from "./pcf8574.ts";
import { spiFrontEnd } from "./spi.ts";

const FRONT_ENDS: { [Kind in BoardBus["kind"]]: FrontEnd<Kind> } = {
  parallel: parallelFrontEnd,
  pcf8574: pcf8574FrontEnd,
  i2c: i2cFrontEnd,
  spi: spiFrontEnd,
  i8080: i8080FrontEnd,
};

/** The part of the simulator that knows a bus's kind. */
export function frontEndOf<Kind extends BoardBus["kind"]>(
  { kind }: { kind: Kind },
): FrontEnd<Kind> {
  return FRONT_ENDS[kind];
}
