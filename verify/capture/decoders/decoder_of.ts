import { busRows } from "../../../simulator/bus_rows.ts";
import { hc595Rating } from "../../../simulator/buses/hc595.ts";
import { MCP_RATINGS } from "../../../simulator/buses/mcp230xx.ts";
import { EXPANDER_RATING } from "../../../simulator/buses/pcf8574.ts";
import type { BoardBus } from "../../../simulator/setup.ts";
import { BitDecoder } from "./bit_decoder.ts";
import type { Decoder, Listener, Scene } from "./decoder.ts";
import { I2cDecoder } from "./i2c_decoder.ts";
import { pinDecoder } from "./pin_decoder.ts";
import { SpiDecoder } from "./spi_decoder.ts";

/** Makes the decoder for one kind of bus. */
type Decoders = {
  [Kind in BoardBus["kind"]]: (
    bus: Extract<BoardBus, { kind: Kind }>,
    scene: Scene,
    listener: Listener,
  ) => Decoder;
};

const DECODERS: Decoders = {
  parallel: pinDecoder,
  i8080: pinDecoder,
  pcf8574: (bus, { periodNs }, listener) =>
    new I2cDecoder(bus.address, EXPANDER_RATING, periodNs, listener),
  mcp23008: (bus, { periodNs }, listener) =>
    new I2cDecoder(bus.address, MCP_RATINGS[bus.kind], periodNs, listener),
  mcp23017: (bus, { periodNs }, listener) =>
    new I2cDecoder(bus.address, MCP_RATINGS[bus.kind], periodNs, listener),
  "74hc595": (_, { board, head, periodNs }, listener) =>
    new BitDecoder(
      { ...hc595Rating(board.supply), wordBits: 8, isGated: false },
      head,
      periodNs,
      listener,
    ),
  i2c({ address, ledChip }, { facts, board, periodNs }, listener): Decoder {
    const [rating] = busRows(facts, "i2c", board.supply);
    return new I2cDecoder(address, rating, periodNs, listener, ledChip?.address);
  },
  spi3(_, { facts, board, head, periodNs }, listener): Decoder {
    const [row] = busRows(facts, "spi3", board.supply);
    return new BitDecoder({ ...row, wordBits: 9, isGated: true }, head, periodNs, listener);
  },
  spi: (_, { facts, board, head, periodNs }, listener) =>
    new SpiDecoder(busRows(facts, "spi", board.supply)[0], head, periodNs, listener),
};

/** The decoder for the bus of a capture's board. */
export function decoderOf(scene: Scene, listener: Listener): Decoder {
  const { bus } = scene.board;
  return DECODERS[bus.kind](bus as never, scene, listener);
}
