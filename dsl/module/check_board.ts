import { kindOf, type WrittenBus } from "../buses/bus_schema.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import type { Path } from "../location.ts";
import type { BoardSpec } from "./board_schema.ts";
import { missingSignals } from "./check_wiring.ts";
import { type BoardPin, MICROCONTROLLERS, pinName, rp2Unit } from "./microcontrollers.ts";
import type { ModuleSpec } from "./module_schema.ts";

/** A pin of the board, with what it is for and where the spec names it. */
interface Use {
  pin: BoardPin;
  purpose: string;
  path: Path;
  /** The signal, if it is one of the display's. */
  signal?: string;
}

type Mistake = [path: Path, cause: string, remedy: string];

/** What a display drives, and so an input may serve. */
const FROM_DISPLAY = ["SDO", "BUSY"];
const ON_BUS_BLOCK = ["SCL", "SDA", "SDO"];

/** Holds a board's pins against its microcontroller, the bus and the features. */
export function checkBoard(spec: Partial<ModuleSpec>, at: Locator): Diagnostic[] {
  const { board, bus, features, geometry } = spec;
  if (board === undefined) return [];
  const uses = usesOf(board);
  const mistakes = uses.flatMap((use) => checkPin(board, use, uses));
  if (mistakes.length === 0 && bus !== undefined) mistakes.push(...checkBus(board, bus, uses));
  if (features?.backlight && !uses.some(({ signal }) => signal === "BACKLIGHT")) {
    mistakes.push([["pins"], "has no BACKLIGHT pin", "add it, or remove `features.backlight`"]);
  }
  if (board.rotation !== 0 && geometry?.columns !== undefined) {
    mistakes.push([["rotation"], "has a character display, which cannot be turned", "remove it"]);
  } else if (board.rotation !== 0 && features?.frame_buffer === false) {
    const cause = "is turned, which a driver with no frame buffer cannot follow";
    mistakes.push([["rotation"], cause, "write `rotation: 0`, or remove `frame_buffer: false`"]);
  }
  return mistakes.map(([path, cause, remedy]) => {
    return diagnostic("board-wiring", at.locate(["board", ...path]), { cause, remedy });
  });
}

function usesOf({ pins, power, deselect }: BoardSpec): Use[] {
  return [
    ...pins.map(({ gpio, label, signal }) => {
      return { pin: gpio, purpose: label, path: ["pins", label], signal };
    }),
    ...power ? [{ pin: power.pin, purpose: "power", path: ["power", "pin"] }] : [],
    ...deselect.map((pin, index) => ({ pin, purpose: "deselect", path: ["deselect", index] })),
  ];
}

function checkPin({ mcu }: BoardSpec, use: Use, uses: Use[]): Mistake[] {
  const { name, gpios, firstInput = Infinity } = MICROCONTROLLERS[mcu];
  const { pin, purpose, path, signal = "" } = use;
  const placed = `has \`${purpose}\` on ${pinName(pin)}`;
  const exists = typeof pin === "number"
    ? gpios?.some(([first, last]) => pin >= first && pin <= last)
    : gpios === undefined;
  if (!exists) {
    const known = gpios?.map((range) => range.join(" to ")).join(", ");
    const remedy = known ? `its GPIOs are ${known}` : "name the port and bit, such as PB20";
    return [[path, `${placed}, which the ${name} does not have`, remedy]];
  }
  if (typeof pin === "number" && pin >= firstInput && !FROM_DISPLAY.includes(signal)) {
    return [[path, `${placed}, which is an input only`, `use a GPIO below ${firstInput}`]];
  }
  const first = uses.find((other) => other.pin === pin)!;
  if (first === use) return [];
  return [[path, `${placed}, and \`${first.purpose}\` too`, "give each its own pin"]];
}

function checkBus(board: BoardSpec, bus: WrittenBus, uses: Use[]): Mistake[] {
  const missing = missingSignals(bus, new Set(board.pins.map(({ signal }) => signal)));
  if (missing !== undefined) {
    const cause = `has no ${missing.signals.join(", ")}, which ${missing.need} needs`;
    return [[["pins"], cause, "add to `board.pins`, or write `board: null` for a loose display"]];
  }
  const { name, platform } = MICROCONTROLLERS[board.mcu];
  const block = blockOf(bus);
  if (platform === "samd") return checkNames(board, block !== undefined, uses);
  if (board.unit !== undefined || board.arduino !== undefined) {
    const key = board.unit === undefined ? "arduino" : "unit";
    return [[[key], `has an ${name}, which needs no \`${key}\``, "remove it"]];
  }
  if (platform !== "rp2" || block === undefined) return [];
  const [clock, data] = ["SCL", "SDA"].map((wanted) => {
    return Number(uses.find(({ signal }) => signal === wanted)?.pin);
  });
  if (rp2Unit(block, clock!, data!) !== undefined) return [];
  const cause = `has SCL on GPIO ${clock} and SDA on GPIO ${data}, ` +
    `which no ${block.toUpperCase()} block of the ${name} has`;
  return [[["pins"], cause, "check both against the board's schematic"]];
}

/** Nothing follows from a SAMD51's pins: each board numbers them in its own way for Arduino. */
function checkNames({ unit, arduino }: BoardSpec, isSerial: boolean, uses: Use[]): Mistake[] {
  const unnamed = uses.filter(({ pin, signal = "" }) => {
    return !ON_BUS_BLOCK.includes(signal) && arduino?.pins[pin] === undefined;
  });
  const lacking = [
    ...isSerial && unit === undefined ? ["unit"] : [],
    ...isSerial && arduino?.bus === undefined ? ["arduino.bus"] : [],
    ...unnamed.map(({ pin }) => `arduino.pins.${pin}`),
  ].map((key) => `\`${key}\``);
  if (lacking.length === 0) return [];
  const remedy = "the board's variant.h in its Arduino core has them";
  return [[["mcu"], `has a SAMD51, and so needs ${lacking.join(", ")}`, remedy]];
}

/** The block of a microcontroller that serves a bus, if it is not driven pin by pin. */
export function blockOf(bus: WrittenBus): "spi" | "i2c" | undefined {
  const { chipInterface, expander } = kindOf(bus);
  if (chipInterface === "i2c" || expander && "address" in bus) return "i2c";
  return expander || chipInterface.startsWith("spi") ? "spi" : undefined;
}
