/** What a family of controllers does with its memory. The decoder has already read the bits. */
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import type { CharacterGlass, PixelGlass } from "../glass.ts";
import type { Monitor } from "../monitor/monitor.ts";
import type { Board } from "../setup.ts";
import type { Fields } from "../state/fields.ts";
import type { Mounting, MountingKey } from "../state/mounting.ts";

/** The parts of a chip that its machine works with. */
export interface ChipParts {
  facts: Facts;
  board: Board;
  mounting: Mounting;
  fields: Fields;
  monitor: Monitor;
}

/** What one machine shows, and what is wrong with the way it drives the glass. */
export type Picture =
  & { problems: string[] }
  & (
    | Pick<CharacterGlass, "kind" | "cells" | "glyphs" | "cursors">
    | Pick<PixelGlass, "kind" | "pixels">
  );

/** A setting that spoils the picture. */
export interface Distortion {
  /** The fields that cause it. */
  symbols: string[];
  /** Such as "red and blue are exchanged". */
  effect: string;
  /** The key of `geometry` that serves a panel which really needs this. */
  key?: MountingKey;
  /** What mends it, where that is more than to undo a step. */
  remedy?: string;
}

/** The pin by which a chip tells the host to wait. */
export interface BusyPin {
  /** Its level now, and how long that lasts if the host does nothing. */
  read(): { level: boolean; lastsNs: number };
  /** Takes the level that a real chip had, in place of the datasheet's times. */
  follow(level: boolean): void;
}

/** One family's memory and address counters. */
export interface Machine {
  /** What data is, where no instruction waits for a parameter. */
  readonly takes: "text" | "pixels" | "pixels after an instruction";
  /** The roles that count along as data is written, and so hold no setting. */
  readonly counters: NumberRole[];
  /** Follows every whole instruction, whose fields are already stored. */
  execute(action: InstructionFacts["does"]): void;
  /** Writes `units`, from index `from` to `to`, at the address counter. */
  store(units: ArrayLike<number>, from: number, to: number): void;
  /** Checks that a machine with a BUSY pin takes a unit now. If not, the unit is lost. */
  accepts?(isData: boolean, value: number): boolean;
  /** Follows the reset pin and power-on, where they differ from the instruction for a reset. */
  reset?(): void;
  /** The BUSY pin. */
  readonly busyPin?: BusyPin;
  /** Checks that the chip may be left alone for any time. */
  checkAtRest?(): void;
  /** What one read of data gives on an 8080-style bus. */
  read?(): number;
  /** Fills the memory with noise, as it is at power-on. */
  scramble(seed: number): void;
  /** How many pixels on the glass are still that noise. Text may go on before its clear. */
  noiseShown?(): number;
  /** Sets the fields that choose the glass's lines, as a sound init does. */
  driveGlass?(): void;
  /** How what is drawn now would differ from what is meant, where the glass is lit and unscrolled. */
  distortions?(): Distortion[];
  /** Pixels may be painted over `canvas`, which has the size of the glass. */
  picture(canvas?: Uint16Array): Picture;
}

/** Verification powers the same chip on a hundred times, and a copy is quicker than new noise. */
let lastNoise: { key: string; cells: ArrayLike<number> } | undefined;

/** Fills `memory` with seeded noise (xorshift32) under `mask`, with `mark` set in every cell. */
export function fillNoise(
  memory: Uint8Array | Uint16Array | Uint32Array,
  seed: number,
  mask: number,
  mark = 0,
): void {
  const key = [memory.length, memory.BYTES_PER_ELEMENT, seed, mask, mark].join();
  if (lastNoise?.key === key) return memory.set(lastNoise.cells);
  let state = Math.imul(seed + 1, 0x9E3779B1) || 1;
  for (let index = 0; index < memory.length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    memory[index] = state & mask | mark;
  }
  lastNoise = { key, cells: memory.slice() };
}

/** The remainder that is never negative. */
export function wrap(value: number, period: number): number {
  return (value % period + period) % period;
}

/** Says how many rows of the glass are not driven, if any. `rows` has no memory row for those. */
export function undriven(rows: (number | undefined)[]): string[] {
  const count = rows.filter((row) => row === undefined).length;
  return count === 0 ? [] : [`${count} of the glass's ${rows.length} lines are not driven`];
}
