import type { BoardBus } from "../setup.ts";
import type { FrontEnd } from "./bus.ts";
import { hc595FrontEnd } from "./hc595.ts";
import { i2cFrontEnd } from "./i2c.ts";
import { i8080FrontEnd } from "./i8080.ts";
import { mcp23008FrontEnd, mcp23017FrontEnd } from "./mcp230xx.ts";
import { parallelFrontEnd } from "./parallel.ts";
import { pcf8574FrontEnd } from "./pcf8574.ts";
import { spiFrontEnd } from "./spi.ts";
import { spi3FrontEnd } from "./spi3.ts";

const FRONT_ENDS: { [Kind in BoardBus["kind"]]: FrontEnd<Kind> } = {
  parallel: parallelFrontEnd,
  pcf8574: pcf8574FrontEnd,
  mcp23008: mcp23008FrontEnd,
  mcp23017: mcp23017FrontEnd,
  "74hc595": hc595FrontEnd,
  i2c: i2cFrontEnd,
  spi: spiFrontEnd,
  spi3: spi3FrontEnd,
  i8080: i8080FrontEnd,
};

/** The part of the simulator that knows a bus's kind. */
export function frontEndOf<Kind extends BoardBus["kind"]>(
  { kind }: { kind: Kind },
): FrontEnd<Kind> {
  return FRONT_ENDS[kind];
}
