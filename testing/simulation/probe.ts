/** Traffic made pin by pin, as other people's drivers make it, and the files of an analyser. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type CaptureOptions,
  checkCapture,
  type CheckedCapture,
} from "../../verify/capture/check_capture.ts";
import { fileOf } from "../../verify/capture/files/recording.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";
import { factsOf, moduleOf } from "../specs/specs.ts";

/** Records pins as VCD text, in ticks of 100 ns. */
export class Probe {
  readonly #names: string[];
  readonly #lines: string[] = ["#0"];
  #ticks = 0;

  constructor(levels: Record<string, number>) {
    this.#names = Object.keys(levels);
    this.set(levels, 10);
  }

  /** Sets pins, and then waits. */
  set(levels: Record<string, number>, us: number): this {
    for (const [name, level] of Object.entries(levels)) {
      this.#lines.push(`${level & 1}${this.#code(name)}`);
    }
    this.#lines.push(`#${this.#ticks += Math.round(us * 10)}`);
    return this;
  }

  wait(us: number): this {
    return this.set({}, us);
  }

  /** One pulse of E on a 4-bit bus. */
  nibble(RS: number, value: number, us = 50): this {
    const data = { D4: value, D5: value >> 1, D6: value >> 2, D7: value >> 3 };
    return this.set({ RS, ...data }, 2).set({ EN: 1 }, 2).set({ EN: 0 }, us);
  }

  /** Bytes on a 4-bit bus, each followed by a wait. */
  nibbles(rs: number, bytes: Iterable<number>, us = 60): this {
    for (const byte of bytes) this.nibble(rs, byte >> 4, 2).nibble(rs, byte, us);
    return this;
  }

  /** A write at 83 kHz. If it is not acknowledged, it ends after the address. */
  i2c(address: number, bytes: number[], acknowledged = true): this {
    this.set({ SDA: 0 }, 6).set({ SCL: 0 }, 3);
    for (const byte of [address << 1, ...acknowledged ? bytes : []]) {
      for (let bit = 8; bit >= 0; bit--) {
        const SDA = (byte << 1 | Number(!acknowledged)) >> bit;
        this.set({ SDA }, 3).set({ SCL: 1 }, 6).set({ SCL: 0 }, 3);
      }
    }
    return this.set({ SDA: 0 }, 3).set({ SCL: 1 }, 6).set({ SDA: 1 }, 10);
  }

  /** Bytes at 125 kHz, with data that changes on an edge as a hardware port's does. */
  spi(mode: number, DC: number, bytes: Iterable<number>): this {
    const idle = mode >> 1;
    this.set({ DC, SCK: idle }, 2).set({ CS: 0 }, 2);
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) {
        const SCK = idle ^ mode % 2;
        this.set({ SCK, MOSI: byte >> bit }, 4).set({ SCK: SCK ^ 1 }, 4);
      }
    }
    return this.set({ SCK: idle }, 2).set({ CS: 1 }, 60);
  }

  get vcd(): string {
    const wires = this.#names.map((name) => `$var wire 1 ${this.#code(name)} ${name} $end`);
    return ["$timescale 100 ns $end", ...wires, "$enddefinitions $end", ...this.#lines, ""].join(
      "\n",
    );
  }

  #code(name: string): string {
    return String.fromCharCode(97 + this.#names.indexOf(name));
  }
}

/** The VCD that sigrok-cli exports from a session of this traffic, which keeps every nth sample. */
export function throughSigrok(vcd: string, nth: number = 1): string {
  using folder = temporaryFolder([{ path: "in.vcd", content: vcd }]);
  runTool("sigrok-cli", ["-I", `vcd:downsample=${nth}`, "-i", "in.vcd", "-o", "x.sr"], folder.path);
  runTool("sigrok-cli", ["-i", "x.sr", "-O", "vcd", "-o", "out.vcd"], folder.path);
  return readFileSync(join(folder.path, "out.vcd"), "utf8");
}

/** Checks a capture against a spec. Text is read in pieces that cut words in two. */
export function checkText(
  spec: string,
  content: string | Uint8Array,
  options: CaptureOptions = {},
): Required<CheckedCapture> {
  const module = moduleOf(spec);
  const file = fileOf(typeof content === "string" ? new TextEncoder().encode(content) : content);
  const inPieces = { read: (offset: number) => file.read(offset, 1021) };
  const source = typeof content === "string" ? inPieces : file;
  return checkCapture(source, module, factsOf(module), options) as Required<CheckedCapture>;
}
