/** Calls that send to another device than the display. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { i2cPartOf, isTransfer, roleOf, wordsOf } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import { isFaulty, type Value } from "../program/values.ts";
import { groupBy } from "./group_by.ts";

const DISPLAY_WORD =
  /lcd|tft|oled|disp|panel|screen|gfx|bus|spi|^(set|esp|st7|ili|ssd|sh1|gc9|hx8)/;

/** The calls that are made on another object, or in a transaction with another I2C address. */
export function foreignCalls(calls: Call[], facts: Facts): Set<Call> {
  return new Set([...ofOtherOwners(calls), ...atOtherAddresses(calls, facts)]);
}

/** Whether a value is an I2C address of a chip, with or without the bit for reading. */
export function isAddressOf({ buses }: Facts, value?: Value): boolean {
  const addresses = buses.i2c?.[0]?.addresses ?? [];
  return value?.kind === "scalar" &&
    addresses.some((one) => one === value.value || one << 1 === value.value);
}

/**
 * If no transaction has the chip's address, the source is for a board that moves it. If the chip
 * has no I2C, they are all for a backpack or another device.
 */
function atOtherAddresses(calls: Call[], facts: Facts): Call[] {
  const starts = calls.filter(({ name }) => i2cPartOf(name) === "start");
  const hasI2c = facts.buses.i2c !== undefined;
  if (hasI2c && !starts.some(({ values }) => isAddressOf(facts, values[0]))) return [];
  let isOther = false;
  return calls.filter(({ name, values: [address] }) => {
    const part = i2cPartOf(name);
    if (part === undefined) return isOther && roleOf(name) !== "wait";
    const isKnown = address?.kind === "scalar" && !isFaulty(address);
    isOther = part === "start" && (!hasI2c || isKnown && !isAddressOf(facts, address));
    return false;
  });
}

/** Calls such as `pmu.writeRegister`, which send commands to something that the others do not. */
function ofOtherOwners(calls: Call[]): Call[] {
  const byOwner = groupBy(calls.filter(({ name }) => roleOf(name) === "command"), ownerOf);
  const most = Math.max(...[...byOwner.values()].map(({ length }) => length));
  return (
    [...byOwner].flatMap(([owner, own]) => owner === "" || own.length === most ? [] : own)
  );
}

/** Whom a call is made on, by its receiver or its first word, unless that may be the display. */
function ownerOf({ name, receiver = "" }: Call): string {
  const [word = ""] = wordsOf(/^(self|this|)$/.test(receiver) ? name : receiver).split("_").filter(
    Boolean,
  );
  return roleOf(word) || isTransfer(word) || DISPLAY_WORD.test(word) ? "" : word;
}
