import type { Family } from "../../dsl/families.ts";
import { CharacterMachine } from "./character_machine.ts";
import { ColorMachine } from "./color_machine.ts";
import { EpaperMachine } from "./epaper/epaper_machine.ts";
import { GreyMachine } from "./grey_machine.ts";
import type { ChipParts, Machine } from "./machine.ts";
import { MonochromeMachine } from "./monochrome_machine.ts";
import { WordRowMachine } from "./word_row_machine.ts";

const MACHINES: Record<Family, new (parts: ChipParts) => Machine> = {
  character: CharacterMachine,
  color: ColorMachine,
  epaper: EpaperMachine,
  grey: GreyMachine,
  monochrome: MonochromeMachine,
};

/** A new machine for the family of a chip. */
export function machineOf(parts: ChipParts): Machine {
  if (parts.facts.memory.word_rows !== undefined) return new WordRowMachine(parts);
  return new MACHINES[parts.facts.family](parts);
}
