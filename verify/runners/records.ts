/**
 * The stream in which the C and Python harnesses report port calls. A record is its kind in one
 * byte, a value and the payload's size in four little-endian bytes each, and the payload.
 */
import type { SimulatedPort } from "../../simulator/port.ts";
import { type CallOutcome, STATUSES } from "../calls/script.ts";
import { BusFailure } from "./runner.ts";

/** In the order that harness.c and link.py number them. */
const KINDS = [
  ...["done", "end", "delay", "i2c_write", "i2c_read", "spi_write", "control", "data"],
  ...["release", "sample", "words", "repeat", "bytes", "fast", "reset", "backlight"],
  ...["pins", "spi_setup", "i2c_setup", "i2c_probe"],
  "read_word",
  "busy",
] as const satisfies string[];
const LONGEST_US = 2 ** 29;

const HEAD_SIZE = 9;

/** One port call, or the end of a call or script. */
export interface PortRecord {
  kind: typeof KINDS[number];
  value: number;
  payload: Uint8Array;
}

/** Cuts a stream of chunks into records. */
export class RecordReader {
  #rest?: Uint8Array;

  /** The records that this chunk completes. Their payloads last only as long as the chunk does. */
  read(chunk: Uint8Array): PortRecord[] {
    const bytes = this.#rest ? joined(this.#rest, chunk) : chunk;
    const records: PortRecord[] = [];
    let start = 0;
    while (start + HEAD_SIZE <= bytes.length) {
      const kind = KINDS[bytes[start]!];
      if (kind === undefined) throw new Error("the driver wrote to standard output");
      const end = start + HEAD_SIZE + numberAt(bytes, start + 5);
      if (end > bytes.length) break;
      const payload = new Uint8Array(
        bytes.buffer,
        bytes.byteOffset + start + HEAD_SIZE,
        end - start - HEAD_SIZE,
      );
      records.push({ kind, value: numberAt(bytes, start + 1), payload });
      start = end;
    }
    this.#rest = start < bytes.length ? new Uint8Array(bytes.subarray(start)) : undefined;
    return records;
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

function numberAt(bytes: Uint8Array, at: number): number {
  return (bytes[at]! | bytes[at + 1]! << 8 | bytes[at + 2]! << 16 | bytes[at + 3]! << 24) >>> 0;
}

/** The outcome that a `done` record holds. */
export function outcomeOf({ value, payload }: PortRecord): CallOutcome {
  const status = STATUSES[value];
  if (status === undefined) throw new Error("a function returned a status that is not defined");
  return { status, values: [...wordsOf(payload)] };
}

/** Makes the port call that a record stands for. A read gives the byte that the harness awaits. */
export function replay(record: PortRecord, port: SimulatedPort): number | void {
  try {
    return callPort(record, port);
  } catch (error) {
    // The harness knows the script's fault, and has failed the transfer by itself.
    if (!(error instanceof BusFailure)) throw error;
    if (record.kind === "i2c_read") return 0xff;
  }
}

function callPort({ kind, value, payload }: PortRecord, port: SimulatedPort): number | void {
  switch (kind) {
    case "delay":
      return port.delayUs(value);
    case "i2c_write":
      return port.i2cWrite(value, payload);
    case "i2c_read":
      return port.i2cRead(value);
    case "spi_write":
      return port.spiWrite(value !== 0, payload);
    case "control":
      return port.setControl(value);
    case "data":
      return port.setData(value);
    case "release":
      return port.releaseData();
    case "sample":
      return port.getData() >> 8 * value & 0xFF;
    case "read_word":
      return port.readWord(value !== 0);
    case "busy":
      // With a 1, the harness also wants to know how long it need not ask again.
      return Number(port.getBusy()) + (value ? 2 * Math.min(port.busyLastsUs(), LONGEST_US) : 0);
    case "words":
      return port.writeWords(value !== 0, wordsOf(payload));
    case "repeat":
      return port.repeatWord(wordsOf(payload)[0] ?? 0, value);
    case "bytes":
      return port.writeBytes(value !== 0, payload);
    case "fast":
      return port.setFastWrite(value !== 0);
    case "reset":
      return port.setReset(value !== 0);
    case "backlight":
      return port.setBacklight(value !== 0);
    default:
      throw new Error(`a ${kind} record is no port call`);
  }
}

function wordsOf(payload: Uint8Array): Uint16Array {
  return new Uint16Array(payload.slice().buffer);
}
