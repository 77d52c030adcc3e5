import { busRows } from "../../simulator/bus_rows.ts";
import { EXPANDER_RATING } from "../../simulator/buses/pcf8574.ts";
import type { BoardBus } from "../../simulator/setup.ts";
import type { Decoder, Emit, Scene } from "./decoder.ts";
import { I2cDecoder } from "./i2c_decoder.ts";
import { pinDecoder } from "./pin_decoder.ts";
import { SpiDecoder } from "./spi_decoder.ts";

/** Makes the decoder for one kind of bus. */
type Decoders = {
  [Kind in BoardBus["kind"]]: (
    bus: Extract<BoardBus, { kind: Kind }>,
    scene: Scene,
    emit: Emit,
  ) => Decoder;
};

const DECODERS: Decoders = {
  parallel: (bus, { head }, emit) => pinDecoder(bus, head[0]!.levels, emit),
  i8080: (bus, { head }, emit) => pinDecoder(bus, head[0]!.levels, emit),
  pcf8574: (bus, { periodNs }, emit) =>
    new I2cDecoder(bus.address, EXPANDER_RATING, periodNs, emit),
  i2c: (bus, { facts, board, periodNs }, emit) =>
    new I2cDecoder(bus.address, busRows(facts, "i2c", board.supply)[0], periodNs, emit),
  spi: (_, { facts, board, head, periodNs }, emit) =>
    new SpiDecoder(busRows(facts, "spi", board.supply)[0], head, periodNs, emit),
};

/** The decoder for the bus of a capture's board. */
export function decoderOf(scene: Scene, emit: Emit): Decoder {
  const { bus } = scene.board;
  return DECODERS[bus.kind](bus as never, scene, emit);
}
