/** The keys that several serial buses have. */
import type { z } from "zod";
import { parseInteger } from "../values/parse_integer.ts";
import { reject } from "../values/reject.ts";
import { integer, readInteger } from "../values/scalars.ts";

/** The I2C specification reserves the addresses outside this range. */
const ADDRESSES = { min: 0x08, max: 0x77 };

/** What `clock` means. */
export const CLOCK = "The fastest that the bus will run. A slower bus is always safe.";

/** The key `max_transfer`. */
export const maxTransfer = integer(1, 0xFFFF).prefault("32")
  .describe("The most bytes that the host can send in one transaction, without the address.");

/** Reads a 7-bit I2C address. */
export function readAddress(text: string, context: z.RefinementCtx): number {
  const address = parseInteger(text) ?? 0;
  if (address > ADDRESSES.max && address >> 1 <= ADDRESSES.max) {
    return reject(context, "shifted-address", { address });
  }
  return readInteger(text, context, ADDRESSES.min, ADDRESSES.max);
}
