import type { Glass } from "../glass.ts";
import type { Chip } from "./chip.ts";

/** Why one chip shows nothing. */
export function whyDark({ parts: { facts, board, fields, mounting } }: Chip): string[] {
  // E-paper keeps its picture whatever the chip does.
  if (facts.family === "epaper") return [];
  const { roles, effects } = facts;
  // Someone else's driver may mean an effect. A generated one must show the plain picture.
  const working = { ...roles.working };
  if (board.isAsDescribed) { for (const symbol of effects) delete working[symbol]; }
  const isSupplied = board.panelSupply === "external" || board.lightsAnyway;
  const resting = (["asleep", "standby"] as const).filter((role) => fields.is(role));
  return [
    ...fields.unmet(roles.display_on).map((cause) => `the display is off: ${cause}`),
    ...resting.map((role) => `the controller is ${role === "standby" ? "in standby" : role}`),
    ...fields.unmet({ ...!isSupplied && roles.own_supply, ...working, ...mounting.needs }),
  ];
}

/** What the chips of a module show together. A second chip has the lower half. */
export function glassOf(chips: [Chip, ...Chip[]], backlight: boolean, canvas?: Uint16Array): Glass {
  const [first, second] = chips;
  const { fields, mounting: { width, height } } = first.parts;
  const dark = chips.flatMap(whyDark);
  const picture = first.machine.picture(canvas);
  const lower = second?.machine.picture();
  if (picture.kind === "character" && lower?.kind === "character") {
    picture.cells.push(...lower.cells);
    picture.glyphs.push(...lower.glyphs);
    picture.cursors.push(...lower.cursors.map((at) => ({ ...at, row: at.row + height / 2 })));
  }
  const problems = [...new Set([...dark, ...picture.problems, ...lower?.problems ?? []])];
  const contrast = fields.number("contrast");
  return { ...picture, width, height, on: dark.length === 0, problems, backlight, contrast };
}
