import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";

/** On a chip with several ROMs, holds the one that init selects against the one that the spec names. */
export function checkRom(
  { rom }: Module,
  { roms, source }: Facts,
  registers: Pick<Register, "symbol" | "value">[],
): Outcome[] {
  if (rom === undefined) return [];
  const { id } = rom.value;
  const valueOf = (name: string): number | undefined =>
    registers.find(({ symbol }) => symbol === name)?.value;
  const isSelected = (state: Condition): boolean =>
    Object.entries(state).every(([symbol, values]) => values.includes(valueOf(symbol)!));
  // Until init writes the fields, the board's pins choose.
  const isWritten = Object.values(roms).flatMap(Object.keys).some((symbol) =>
    valueOf(symbol) !== undefined
  );
  const selected = Object.keys(roms).find((other) => isSelected(roms[other]!));
  if (!isWritten || selected === id || (selected === undefined && !(id in roms))) return [];
  return [{
    rule: "register-values",
    status: "fail",
    source,
    expected: `init to select the ROM ${id}`,
    actual: selected ?? "another",
    remedy: "make `rom` name the ROM that `init` selects",
    key: ["rom"],
  }];
}
