import type { BoardBus } from "../../../simulator/setup.ts";
import { bitSearch } from "./search_bits.ts";
import { i2cSearch } from "./search_i2c.ts";
import { i8080Search } from "./search_i8080.ts";
import { parallelSearch } from "./search_parallel.ts";
import { spiSearch } from "./search_spi.ts";
import type { Search } from "./wiring.ts";

const SEARCHES: Record<BoardBus["kind"], Search> = {
  parallel: parallelSearch,
  i8080: i8080Search,
  pcf8574: i2cSearch,
  mcp23008: i2cSearch,
  mcp23017: i2cSearch,
  "74hc595": bitSearch,
  i2c: i2cSearch,
  spi: spiSearch,
  spi3: bitSearch,
};

/** The search for the channels of a bus. */
export function searchOf({ kind }: BoardBus): Search {
  return SEARCHES[kind];
}
