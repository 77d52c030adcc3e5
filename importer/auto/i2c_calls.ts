/** Brings the ways to write to an I2C device into one: a start, writes of bytes, and a stop. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { i2cPartOf, isTransfer, roleOf } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import { isFaulty, list, unknowable, type Value } from "../program/values.ts";
import { operandsOf } from "./call_arguments.ts";
import { withoutLength } from "./counts.ts";
import { isAddressOf } from "./foreign_calls.ts";
import { groupBy } from "./group_by.ts";
import { takesFlatLists } from "./split_sends.ts";

/** The bits of an I2C control byte. */
export const CONTROL = { isLast: 0x80, isData: 0x40 };

/**
 * The arguments of the libraries' functions, a letter each: `a` is the address, `c` the control
 * byte, `b` the bytes and `n` their number. One with `a` or `h`, a device's handle, is a whole
 * transaction.
 */
const LIBRARIES: [name: RegExp, letters: string][] = [
  [/^HAL_I2C_Mem_Write(_IT|_DMA)?$/, "-ac-bn"],
  [/^HAL_I2C_Master_Transmit(_IT|_DMA)?$/, "-abn"],
  [/^(i2c_write_(blocking|timeout_us)|i2c_master_write_to_device)$/, "-abn"],
  [/^i2c_master_transmit$/, "hbn"],
  [/^i2c_master_write_byte$/, "-b"],
  [/^i2c_master_write$/, "-bn"],
  [/^writeto$/, "ab"],
  [/^(writeto_mem|write_byte_data|write_i2c_block_data)$/, "acb"],
  [/^wiringPiI2CWriteReg8$/, "hcb"],
];
/** ESP-IDF queues a transaction in what it calls a command. */
const QUEUE = /^i2c_(cmd_link_\w+|master_cmd_begin)$/;

/** The calls, with each I2C write in that form. The start has the address, if it is given there. */
export function withI2cParts(calls: Call[], facts: Facts): Call[] {
  const controlled = facts.buses.i2c && takesFlatLists(facts) ? controlledWrites(calls) : undefined;
  return calls.flatMap((call): Call[] => {
    if (QUEUE.test(call.name)) return [];
    if (call.name === "i2c_master_start") return [{ ...call, values: [] }];
    const write = i2cPartOf(call.name)
      ? undefined
      : ofLibrary(call) ?? ofOwnMaking(call, facts) ?? controlled?.get(call);
    if (write === undefined) return [call];
    const part = (name: string, ...values: Value[]): Call => {
      return { ...call, name, values, keys: [], routine: undefined };
    };
    const bytes = part(call.name, list(write.bytes, call.location));
    if (write.device === undefined) return [bytes];
    const [control, more] = write.bytes;
    // What starts with no control byte is for another device, or for a backpack's pins.
    if (!more && !isFaulty(control ?? write.device) || !mayBeControl(control)) return [call];
    return [part("i2c_start", write.device), bytes, part("i2c_stop")];
  });
}

/** Whether a value is a control byte, as far as it is known. */
export function mayBeControl(value?: Value): boolean {
  return value?.kind === "scalar" &&
    (isFaulty(value) || (value.value & ~(CONTROL.isLast | CONTROL.isData)) === 0);
}

interface Write {
  /** Whom it goes to, if it is a whole transaction. */
  device?: Value;
  bytes: Value[];
}

function ofLibrary({ name, values, keys }: Call): Write | undefined {
  const [, letters = ""] = LIBRARIES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!letters || values.length < letters.length) return undefined;
  if (keys.slice(0, letters.length).some(Boolean)) return undefined;
  const taken = (wanted: string): Value[] =>
    values.filter((_, at) => letters[at] && wanted.includes(letters[at]));
  const [bytes] = taken("b") as [Value];
  const counted = bytes.kind === "list" ? withoutLength(taken("bn")) : [bytes];
  if (counted.length === 0) counted.push(unknowable("what this buffer holds", bytes.location));
  return { device: taken("ah")[0], bytes: [...taken("c"), ...counted] };
}

/** A function of any other name writes a transaction if it is given the chip's address. */
function ofOwnMaking(call: Call, facts: Facts): Write | undefined {
  const [device, first, ...rest] = operandsOf(call);
  if (!isTransfer(call.name) || !isAddressOf(facts, device) || !first) return undefined;
  const bytes = bytesOf(first, rest);
  return bytes[0] && !isFaulty(bytes[0]) ? { device, bytes } : undefined;
}

/**
 * The calls of functions such as `write_reg(0x00, 0xAE)`, whose register is the control byte: each
 * of their calls starts with one and goes on. A single pair of numbers may as well be two commands.
 */
function controlledWrites(calls: Call[]): Map<Call, Write> {
  const senders = groupBy(
    calls.filter(({ name }) => roleOf(name) === "command"),
    (one) => one.name,
  );
  return new Map([...senders.values()].flatMap((own) => {
    const writes = own.map((call): [Call, Write] => {
      const [first, ...rest] = operandsOf(call);
      const device = unknowable("the device's address", call.location);
      return [call, { device, bytes: first ? bytesOf(first, rest) : [] }];
    });
    const isControlled = writes.every(([, { bytes: [control, more] }]) =>
      more && mayBeControl(control) && !isFaulty(control!)
    );
    return isControlled && writes.flatMap(([, { bytes }]) => bytes).length > 2 ? writes : [];
  }));
}

function bytesOf(first: Value, rest: Value[]): Value[] {
  return first.kind === "list"
    ? withoutLength([first, ...rest.slice(0, 1)])
    : [first, ...withoutLength(rest)];
}
