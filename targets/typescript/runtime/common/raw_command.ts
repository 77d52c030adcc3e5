import { checkRange } from "./errors.ts";
import type { Link } from "./link.ts";

/** Checks a raw instruction, and gives what sends it. */
export function rawCommand(
  command: number,
  parameters: ArrayLike<number>,
): (bus: Link) => void {
  checkRange("command", command, 0, 0xFF);
  const units = Array.from(parameters, (unit, index) => {
    // #if WITH_WORDS
    checkRange(`parameters[${index}]`, unit, 0, 0xFFFF);
    // #else
    checkRange(`parameters[${index}]`, unit, 0, 0xFF);
    // #endif
    return unit;
  });
  return (bus) => {
    bus.command(command);
    // #if WITH_DATA_PARAMETERS
    for (const unit of units) bus.data(unit);
    // #else
    for (const unit of units) bus.command(unit);
    // #endif
  };
}
