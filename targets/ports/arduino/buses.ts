/** What differs between the buses in the Arduino library. */
import type { BusPlan } from "../../../compiler/plan/bus.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { hex } from "../../../dsl/figures.ts";
import { definitions } from "../../c/definitions.ts";
import { cycleTimes } from "../../shared/buses/parallel.ts";
import { amount, code } from "../../shared/constant.ts";
import { byteConstants } from "./render_cpp.ts";
import i2c from "./runtime/port/i2c.cpp" with { type: "text" };
import i8080 from "./runtime/port/i8080.cpp" with { type: "text" };
import parallel from "./runtime/port/parallel.cpp" with { type: "text" };
import spi from "./runtime/port/spi.cpp" with { type: "text" };

/** What a constructor takes after the pins. */
interface BusArgument {
  name: string;
  /** With its default. */
  declaration: string;
  /** The port's field that keeps it. */
  initializer: string;
  /** What the example sketch passes. */
  example: string;
}

/** One bus. */
export interface ArduinoBus {
  /** The port functions. */
  piece: string;
  /** What the piece inserts, and asks about. */
  generated?: Record<string, string>;
  flags?: Record<string, boolean>;
  /** Whether the constructor takes CS even where the module has no such pin. */
  takesChipSelect?: boolean;
  arguments: BusArgument[];
  /** The wires of an Uno that no argument names. */
  unoWires: string[];
  /** For the README: how a sketch moves those wires on an ESP32. */
  esp32Pins?: string;
  /** The library whose sketches a character display on this bus can run. */
  replaces?: string;
}

type Entry<Kind> = (bus: Extract<BusPlan, { kind: Kind }>, prefix: string) => ArduinoBus;

const BUSES: { [Kind in BusPlan["kind"]]: Entry<Kind> } = {
  parallel: (bus) => ({
    piece: parallel,
    generated: { times: definitions([cycleTimes(bus)]) },
    arguments: [],
    unoWires: [],
    replaces: "LiquidCrystal",
  }),
  i8080: () => ({ piece: i8080, takesChipSelect: true, arguments: [], unoWires: [] }),
  pcf8574: ({ address }, prefix) => ({ ...onWire(address, prefix), replaces: "LiquidCrystal_I2C" }),
  mcp230xx: ({ address, maxTransfer }, prefix) => ({
    ...onWire(address, prefix),
    generated: { longest: byteConstants([amount("MAX_TRANSFER", maxTransfer)]) },
  }),
  i2c: ({ address, control }, prefix) => ({
    ...onWire(address, prefix),
    generated: { control_byte: byteConstants([code("CONTROL_ONE_COMMAND", control.oneCommand)]) },
  }),
  "74hc595": ({ mode }) => onSpi(mode),
  spi: ({ mode }) => onSpi(mode),
  spi3: ({ mode }) => onSpi(mode),
};

/** The record of a plan's bus. */
export function arduinoBus({ bus, name }: Plan): ArduinoBus {
  return (BUSES[bus.kind] as Entry<BusPlan["kind"]>)(bus, name.toUpperCase());
}

function onWire(address: number, prefix: string): ArduinoBus {
  return {
    piece: i2c,
    arguments: [
      {
        name: "bus",
        declaration: "TwoWire &bus = Wire",
        initializer: "wire(&bus)",
        example: "Wire",
      },
      {
        name: "busAddress",
        declaration: `uint8_t busAddress = ${prefix}_I2C_ADDRESS`,
        initializer: "address(busAddress)",
        example: hex(address),
      },
    ],
    unoWires: ["SDA to A4", "SCL to A5"],
    esp32Pins: "Wire.begin(sda, scl)",
  };
}

function onSpi(mode: number): ArduinoBus {
  return {
    piece: spi,
    generated: {
      begin_transaction:
        `port.spi->beginTransaction(SPISettings(CLOCK_HZ, MSBFIRST, SPI_MODE${mode}));`,
    },
    flags: { SAMPLED_IDLE: mode % 2 === 1 },
    takesChipSelect: true,
    arguments: [
      { name: "bus", declaration: "SPIClass &bus = SPI", initializer: "spi(&bus)", example: "SPI" },
    ],
    unoWires: ["the clock to 13 (SCK)", "the data to 11 (MOSI)"],
    esp32Pins: "SPI.begin(sck, -1, mosi)",
  };
}
