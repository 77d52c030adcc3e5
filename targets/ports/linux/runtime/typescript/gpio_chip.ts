import { Buffer } from "node:buffer";
import fs from "node:fs";
import { addOn, closeRaw, hasIoctl, ioctl } from "./system.ts";

const CONSUMER = "lcdgen";

/** Lines of one chip. The first is bit 0 of their levels. */
export interface LineGroup {
  /** Claims the lines if need be, as outputs, or with no levels as inputs. */
  configure(levels?: number): void;
  set(levels: number): void;
  get(): number;
  release(): void;
}

export interface Chip {
  label: string;
  lineCount: number;
  group(lines: number[]): LineGroup;
}

export function openChip(number: number): Chip {
  return hasIoctl() ? kernelChip(`/dev/gpiochip${number}`) : addOnChip(number);
}

/** The requests of linux/gpio.h, version 2: Linux 5.10 or later. */
const GPIO = {
  chipInfo: 0x8044B401,
  claim: 0xC250B407,
  configure: 0xC110B40D,
  get: 0xC010B40E,
  set: 0xC010B40F,
};

/** Offsets in its structs, which are the same on 32 and 64 bits. */
const INFO = { label: 32, lineCount: 64, size: 68 };
const CLAIM = { consumer: 256, config: 288, count: 560, file: 588, size: 592 };
const CONFIG = { attributes: 8, id: 32, levels: 40, mask: 48, size: 272 };
const VALUES = { mask: 8, size: 16 };
const FLAG = { input: 4, output: 8 };
const OUTPUT_VALUES = 2;

function askChip(path: string, request: number, struct: Buffer): Buffer {
  const file = fs.openSync(path, "r+");
  try {
    ioctl(file, request, struct);
    return struct;
  } finally {
    fs.closeSync(file);
  }
}

function kernelChip(path: string): Chip {
  const info = askChip(path, GPIO.chipInfo, Buffer.alloc(INFO.size));
  return {
    label: info.toString("utf8", INFO.label, info.indexOf(0, INFO.label)),
    lineCount: info.readUInt32LE(INFO.lineCount),
    group: (lines) => kernelGroup(path, lines),
  };
}

function lineConfig(levels: number | undefined, mask: number): Buffer {
  const config = Buffer.alloc(CONFIG.size);
  config.writeUInt32LE(levels === undefined ? FLAG.input : FLAG.output);
  if (levels === undefined) return config;
  config.writeUInt32LE(1, CONFIG.attributes);
  config.writeUInt32LE(OUTPUT_VALUES, CONFIG.id);
  config.writeUInt32LE(levels & mask, CONFIG.levels);
  config.writeUInt32LE(mask, CONFIG.mask);
  return config;
}

function kernelGroup(path: string, lines: number[]): LineGroup {
  const mask = (1 << lines.length) - 1;
  const values = Buffer.alloc(VALUES.size);
  values.writeUInt32LE(mask, VALUES.mask);
  let file = -1;
  return {
    configure(levels): void {
      const config = lineConfig(levels, mask);
      if (file >= 0) return ioctl(file, GPIO.configure, config);
      const claim = Buffer.alloc(CLAIM.size);
      lines.forEach((line, at) => claim.writeUInt32LE(line, 4 * at));
      claim.write(CONSUMER, CLAIM.consumer);
      claim.set(config, CLAIM.config);
      claim.writeUInt32LE(lines.length, CLAIM.count);
      file = askChip(path, GPIO.claim, claim).readInt32LE(CLAIM.file);
    },
    set(levels): void {
      values.writeUInt32LE(levels & mask);
      ioctl(file, GPIO.set, values);
    },
    get(): number {
      ioctl(file, GPIO.get, values);
      return values.readUInt32LE();
    },
    release(): void {
      if (file >= 0) closeRaw(file);
      file = -1;
    },
  };
}

interface Gpiod {
  Chip: new (number: number) => GpiodChip;
  Bulk: new (chip: GpiodChip, lines: number[]) => GpiodBulk;
}

interface GpiodChip {
  label: string;
  numberOfLines: number;
}

interface GpiodBulk {
  values: number[];
  setValues(values: number[]): void;
  requestInputMode(consumer: string): void;
  requestOutputMode(consumer: string, values: number[]): void;
  release(): void;
}

// node-libgpiod frees a chip, and releases lines, when their objects are
// collected, in any order and whoever holds the lines by then. So none is.
const gpiodChips = new Map<number, GpiodChip>();
const gpiodBulks: GpiodBulk[] = [];

function addOnChip(number: number): Chip {
  const gpiod = addOn<Gpiod>("node-libgpiod");
  const chip = gpiodChips.get(number) ?? new gpiod.Chip(number);
  gpiodChips.set(number, chip);
  return {
    label: chip.label,
    lineCount: chip.numberOfLines,
    group: (lines) => addOnGroup(new gpiod.Bulk(chip, lines), lines),
  };
}

function addOnGroup(bulk: GpiodBulk, lines: number[]): LineGroup {
  const spread = (levels: number) => lines.map((_, bit) => levels >> bit & 1);
  let isClaimed = false;
  gpiodBulks.push(bulk);
  return {
    configure(levels): void {
      this.release();
      if (levels === undefined) bulk.requestInputMode(CONSUMER);
      else bulk.requestOutputMode(CONSUMER, spread(levels));
      isClaimed = true;
    },
    set: (levels) => bulk.setValues(spread(levels)),
    get: () => bulk.values.reduce((sum, level, bit) => sum | level << bit, 0),
    release(): void {
      if (isClaimed) bulk.release();
      isClaimed = false;
    },
  };
}
