/** The two versions of the GPIO character device's requests, as linux/gpio.h lays them out. */
import { Buffer } from "node:buffer";

/** Levels with the first line in bit 0, or nothing for lines that are inputs. */
export type Levels = number | undefined;

/** One version. Each function reads or writes the argument of an ioctl. */
export interface GpioVersion {
  codes: { claim: number; get: number; set: number; configure?: number };
  claim(argument: Buffer): { lines: number[]; levels: Levels; file: number };
  configuration(argument: Buffer): Levels;
  /** `mask` tells which lines are meant. */
  values(argument: Buffer): { levels: number; mask: number };
  answer(levels: number): Uint8Array;
}

function linesOf(argument: Buffer, countAt: number): number[] {
  const length = argument.readUInt32LE(countAt);
  return Array.from({ length }, (_, index) => argument.readUInt32LE(4 * index));
}

function packed(bytes: Buffer): number {
  return bytes.subarray(0, 16).reduce((sum, level, bit) => level ? sum | 1 << bit : sum, 0);
}

const VERSION_1: GpioVersion = {
  codes: { claim: 0xc16cb403, get: 0xc040b408, set: 0xc040b409 },
  claim: (argument) => ({
    lines: linesOf(argument, 356),
    levels: VERSION_1.configuration(argument.subarray(256)),
    file: argument.readInt32LE(360),
  }),
  configuration: (argument) =>
    argument.readUInt32LE() & 2 ? packed(argument.subarray(4)) : undefined,
  values: (argument) => ({ levels: packed(argument), mask: 0xffff }),
  answer: (levels) => Uint8Array.from({ length: 16 }, (_, bit) => levels >> bit & 1),
};

const OUTPUT_FLAG = 8;
const OUTPUT_VALUES = 2;

const VERSION_2: GpioVersion = {
  codes: { claim: 0xc250b407, get: 0xc010b40e, set: 0xc010b40f, configure: 0xc110b40d },
  claim: (argument) => ({
    lines: linesOf(argument, 560),
    levels: VERSION_2.configuration(argument.subarray(288)),
    file: argument.readInt32LE(588),
  }),
  configuration(argument): Levels {
    if (!(argument.readUInt32LE() & OUTPUT_FLAG)) return undefined;
    const hasValues = argument.readUInt32LE(8) > 0 && argument.readUInt32LE(32) === OUTPUT_VALUES;
    return hasValues ? argument.readUInt32LE(40) & argument.readUInt32LE(48) : 0;
  },
  values: (argument) => ({ levels: argument.readUInt32LE(), mask: argument.readUInt32LE(8) }),
  answer: (levels) => Buffer.from(Uint32Array.of(levels, 0).buffer),
};

/** libgpiod 1 speaks the first version, and the ports themselves the second. */
export const GPIO_VERSIONS: GpioVersion[] = [VERSION_1, VERSION_2];
