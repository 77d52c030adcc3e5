/** The states in which a simulation can begin, worked out from the datasheet's roles. */
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import { type Facts, parameterCount } from "../../dsl/datasheet/facts.ts";
import type { Condition, StateRole } from "../../dsl/datasheet/role_schema.ts";
import { linesNeeded } from "../machines/character_machine.ts";
import { type Board, chipWidth, type Setup, type WarmState } from "../setup.ts";
import { Fields } from "../state/fields.ts";
import type { Chip } from "./chip.ts";

/** An odd distance, so that no page or line hides it. */
const DISPLACEMENT = 5;

/** The most deeply selected instruction table that is not the one in force after reset. */
function extendedTable(facts: Facts): Condition | undefined {
  const fields = new Fields(facts);
  return Object.values(facts.instructions)
    .flatMap(({ when }) => when === undefined || fields.holds(when) ? [] : [when])
    .sort((a, b) => Object.keys(b).length - Object.keys(a).length)[0];
}

/** The instruction that can swallow the most of what follows it. */
function longestInstruction(facts: Facts): string | undefined {
  return Object.entries(facts.instructions)
    .filter(([, instruction]) => parameterCount(instruction) > 0)
    .sort(([, a], [, b]) => parameterCount(b) - parameterCount(a))[0]?.[0];
}

/** The warm states that a module can be in. */
export function warmStates(facts: Facts, { bus }: Board): WarmState[] {
  const { family, roles } = facts;
  const nibbles = kindOf(bus).chipInterface === "parallel" && "eight_bit" in roles;
  const possible: Record<WarmState, boolean> = {
    "running": !nibbles,
    "8-bit": nibbles,
    "4-bit": nibbles,
    "half-byte": nibbles,
    "shifted": family === "character",
    "inside-cgram": family === "character",
    "extended-table": extendedTable(facts) !== undefined,
    "mid-command": longestInstruction(facts) !== undefined,
    "asleep": "asleep" in roles,
    "standby": "standby" in roles,
    "scrolled": "scroll" in roles,
  };
  return (Object.keys(possible) as WarmState[]).filter((state) => possible[state]);
}

function setRoles(
  { parts: { facts, fields } }: Chip,
  states: Partial<Record<StateRole, boolean>>,
): void {
  for (const [role, wanted] of Object.entries(states)) {
    fields.force(facts.roles[role as StateRole], wanted);
  }
}

/** As a sound init leaves it. */
function makeWorking(chip: Chip): void {
  const { facts, board: { bus }, fields, mounting } = chip.parts;
  const lines = linesNeeded(chip.parts);
  setRoles(chip, {
    asleep: false,
    display_on: true,
    working: true,
    own_supply: true,
    eight_bit: chipWidth(bus) !== 4,
    two_lines: lines % 2 === 0,
    more_lines: lines > 2,
    rgb565: true,
    inverted: mounting.inverted,
    bgr: mounting.color_order === "bgr",
    ["flip_x" in facts.roles ? "flip_x" : "mirror_x"]: mounting.mirror_x,
    ["flip_y" in facts.roles ? "flip_y" : "mirror_y"]: mounting.mirror_y,
  });
  fields.force(mounting.usual);
  chip.machine.driveGlass?.();
}

function makeWarm(chip: Chip, state: WarmState): void {
  const { facts, fields, mounting } = chip.parts;
  // The earlier program left every setting of the user's the other way round.
  const inverted = !mounting.inverted;
  setRoles(chip, { cursor: true, blink: true, autoscroll: true, increment: false, inverted });
  switch (state) {
    case "8-bit":
    case "4-bit":
      return setRoles(chip, { eight_bit: state === "8-bit" });
    case "half-byte":
      // With a 0, the first nibble of init completes return home, the slowest instruction.
      chip.nibble = { value: 0, timeNs: 0 };
      return setRoles(chip, { eight_bit: false });
    case "shifted":
      setRoles(chip, { shift_display: true, shift_right: true });
      for (let cell = 0; cell < DISPLACEMENT; cell++) chip.machine.execute("shift");
      return;
    case "inside-cgram":
      fields.setNumber("address", DISPLACEMENT);
      return chip.machine.execute("cgram_address");
    case "extended-table":
      return fields.force(extendedTable(facts));
    case "mid-command":
      return chip.leaveUnfinished(longestInstruction(facts)!);
    case "asleep":
    case "standby":
      return setRoles(chip, { display_on: false, [state]: true });
    case "scrolled":
      fields.setNumber("scroll", DISPLACEMENT);
      return setRoles(chip, { scrolling: true });
  }
}

/** Puts a new chip into the state that the setup names. */
export function enterStartState(chip: Chip, setup: Setup): void {
  const { facts, board, start = "cold", seed = 0, powerOnNs = 0 } = setup;
  if (start !== "unknown") chip.machine.scramble(seed * 2 + chip.index);
  if (start === "cold") {
    chip.resetMachine();
    chip.readiness.powerOn(powerOnNs);
    return;
  }
  makeWorking(chip);
  if (start !== "unknown") {
    const possible = warmStates(facts, board);
    if (start !== "running" && !possible.includes(start)) {
      throw new RangeError(`${facts.name} cannot start as ${start}: use ${possible.join(", ")}`);
    }
    makeWarm(chip, start);
  }
  chip.excuse();
}
