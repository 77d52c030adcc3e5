/** A display that is mapped into memory, as an STM32's FSMC does it, is written by assignment. */
import { type Expression, nameOf } from "../program/syntax.ts";

const DISPLAY = /lcd|tft|oled|disp|fs?mc/i;
const PORT = /(?:^|_)(?:(reg|cmd|command|index)|ram|data?)(?:_addr(?:ess)?)?$/i;

/** The call that `LCD->REG = value` amounts to, if the target is such an address. */
export function mappedWrite(target: Expression, value: Expression): Expression | undefined {
  let address = target;
  while ("operand" in address) address = address.operand;
  const owner = target.kind === "member" ? target.of.macro ?? nameOf(target.of) : "";
  const name = [nameOf(address), target.macro, address.macro].find((one) => PORT.test(one ?? ""));
  // A variable has small letters, and a bare `LCD_DATA` is a port that takes commands too.
  const isAddress = target.kind === "name" ? /_(REG|RAM)$/.test(target.name) : !/[a-z]/.test(name!);
  if (name === undefined || !isAddress || !DISPLAY.test(`${owner}_${name}`)) return undefined;
  const { location, comment } = target;
  const called = PORT.exec(name)![1] ? "write_command" : "write_data";
  const callee: Expression = { kind: "name", name: called, location };
  return { kind: "call", callee, items: [{ value }], location, comment };
}
