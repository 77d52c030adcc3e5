import type { Bus, BusOf } from "../../dsl/buses/bus_schema.ts";
import type { BusCompiler } from "./bus_compiler.ts";
import { hc595Compiler } from "./hc595.ts";
import { i2cCompiler } from "./i2c.ts";
import { i8080Compiler } from "./i8080.ts";
import { mcp230xxCompiler } from "./mcp230xx.ts";
import { parallelCompiler } from "./parallel.ts";
import { pcf8574Compiler } from "./pcf8574.ts";
import { spi3Compiler, spiCompiler } from "./spi.ts";

const BUS_COMPILERS: { [Kind in Bus["kind"]]: BusCompiler<BusOf<Kind>> } = {
  parallel: parallelCompiler,
  pcf8574: pcf8574Compiler,
  mcp23008: mcp230xxCompiler,
  mcp23017: mcp230xxCompiler,
  "74hc595": hc595Compiler,
  i2c: i2cCompiler,
  spi: spiCompiler,
  spi3: spi3Compiler,
  i8080: i8080Compiler,
};

/** The part of the compiler that knows a bus's kind. */
export function compilerOf({ kind }: Bus): BusCompiler<Bus> {
  return BUS_COMPILERS[kind];
}
