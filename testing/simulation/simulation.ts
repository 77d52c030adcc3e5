/** Simulated modules, and traffic for them that is written out by hand. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { loadDatasheets } from "../../dsl/datasheet/load_facts.ts";
import type { Board, BoardBus, Geometry, Setup } from "../../simulator/setup.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { hasSize } from "../../simulator/state/mounting.ts";
import { catalogFiles } from "../specs/catalog.ts";
import { valueOf } from "../specs/specs.ts";
import { markedPixels } from "./glass.ts";

const loaded = new Map<string, Facts>();

/** The facts of a catalog chip, or of a chip and a module such as "rw1063 amc2002c-i2c". */
export function catalogFacts(ids: string): Facts {
  const [chip, module] = ids.split(" ").map((name) => ({ name }));
  const facts = loaded.get(ids) ?? valueOf(loadDatasheets(catalogFiles(), chip!, module));
  loaded.set(ids, facts);
  return facts;
}

/** Glass of some size, which is mounted as the facts say unless `geometry` differs. */
export function describedGlass(
  { glass }: Facts,
  geometry: Geometry,
): Pick<Board, "geometry" | "isAsDescribed"> {
  return {
    geometry: { ...glass && hasSize(glass, geometry) && glass, ...geometry },
    isAsDescribed: true,
  };
}

/** A module, mounted as its datasheet file says, on a 5 V board with one chip and no further pins, unless `more` says otherwise. */
export function simulate(
  ids: string,
  geometry: Geometry,
  bus: BoardBus,
  more: Partial<Omit<Setup, "board"> & Board> = {},
): Simulator {
  const { supply = 5, chips = 1, hasReset = false, hasBacklightPin = false, ...setup } = more;
  const facts = catalogFacts(ids);
  const board = {
    ...describedGlass(facts, geometry),
    supply,
    bus,
    chips,
    hasReset,
    hasBacklightPin,
  };
  return new Simulator({ facts, board, ...setup });
}

/** The rules that the traffic so far has broken. */
export function brokenRules(simulator: Simulator): string[] {
  return [...new Set(simulator.violations.map(({ rule }) => rule))];
}

/** The rows of a character display as text. */
export function rowsOf(simulator: Simulator): string[] {
  const glass = simulator.glass();
  return glass.kind === "character" ? glass.cells.map((row) => String.fromCharCode(...row)) : [];
}

/** Every pixel that is not 0, as [x, y, value]. */
export function litPixels(simulator: Simulator): number[][] {
  return markedPixels(simulator.glass());
}

/** One pulse of `enable` on a parallel bus. It ends `waitUs` after the pulse. */
export function pulse(
  { port }: Simulator,
  rs: number,
  lines: number,
  waitUs = 1,
  enable = 2,
): void {
  port.setControl(rs);
  port.setData(lines);
  port.delayUs(1);
  port.setControl(rs | enable);
  port.delayUs(1);
  port.setControl(rs);
  port.delayUs(waitUs);
}

/** Sends numbers as instructions and text as data on a 4-bit bus, with time for each. */
export function sendNibbles(simulator: Simulator, items: (number | string)[], enable = 2): void {
  for (const item of items) {
    const isText = typeof item === "string";
    for (const byte of isText ? [...item].map((letter) => letter.charCodeAt(0)) : [item]) {
      pulse(simulator, Number(isText), byte >> 4, 1, enable);
      pulse(simulator, Number(isText), byte & 15, !isText && byte < 4 ? 2200 : 65, enable);
    }
  }
}

/** Hitachi's 4-bit chart, and then display on. */
export function initNibbles(simulator: Simulator, functionSet = 0x28, enable = 2): void {
  simulator.port.delayUs(40_000);
  for (const [nibble, waitUs] of [[3, 4100], [3, 100], [3, 65], [2, 65]] as const) {
    pulse(simulator, 0, nibble, waitUs, enable);
  }
  sendNibbles(simulator, [functionSet, 0x08, 0x01, 0x06, 0x0C], enable);
}

/** A register, its value, and the milliseconds to wait after it. */
export type RegisterWrite = [register: number, value: number, waitMs?: number];

/** Writes registers on a 16-bit bus. */
export function writeRegisters({ port }: Simulator, writes: RegisterWrite[]): void {
  for (const [register, value, waitMs = 0] of writes) {
    port.writeWords(false, [register]);
    port.writeWords(true, [value]);
    port.delayUs(waitMs * 1000);
  }
}

/** Initialization function 1, the power setting and function 2 of the COG-T180MLH-02. */
// deno-fmt-ignore
export const TFT_SETUP: RegisterWrite[] = [
  [0x00, 0x0001, 10],
  [0x01, 0x0115], [0x02, 0x0700], [0x05, 0x0230], [0x06, 0x0000], [0x07, 0x0104], [0x0B, 0x0000],
  [0x0C, 0x0000], [0x0D, 0x0401], [0x0E, 0x0D18, 40], [0x03, 0x0214], [0x04, 0x8000, 40],
  [0x0E, 0x2910, 40], [0x0D, 0x0512, 40],
  [0x21, 0x0100], [0x30, 0x0000], [0x31, 0x0000], [0x32, 0x0000], [0x33, 0x0000], [0x34, 0x0000],
  [0x35, 0x0707], [0x36, 0x0707], [0x37, 0x0000], [0x0F, 0x0000], [0x11, 0x0000], [0x14, 0x5C00],
  [0x15, 0xA05D], [0x16, 0x7F00], [0x17, 0xA000], [0x3A, 0x0000], [0x3B, 0x0000, 100],
];

/** Its display on function. */
export const TFT_ON: RegisterWrite[] = [[7, 0x105, 40], [7, 0x125], [7, 0x127, 40], [7, 0x137]];

/** A COG-T180MLH-02 that has just been reset. */
export function resetTft(more: Parameters<typeof simulate>[3] = {}): Simulator {
  const simulator = simulate(
    "hd66773r cog-t180mlh-02",
    { width: 128, height: 160, row_offset: 1 },
    { kind: "i8080", width: 16 },
    { supply: 2.8, hasReset: true, ...more },
  );
  simulator.port.setReset(false);
  simulator.port.delayUs(1000);
  simulator.port.setReset(true);
  simulator.port.delayUs(10_000);
  return simulator;
}

/** A COG-T180MLH-02 that is black and lit. */
export function litTft(more: Parameters<typeof simulate>[3] = {}): Simulator {
  const simulator = resetTft(more);
  writeRegisters(simulator, TFT_SETUP);
  simulator.port.writeWords(false, [0x22]);
  simulator.port.repeatWord(0, 128 * 161);
  writeRegisters(simulator, TFT_ON);
  return simulator;
}
