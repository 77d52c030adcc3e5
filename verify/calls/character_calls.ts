import type { CharacterPlan } from "../../compiler/plan/character.ts";
import { type FamilyCalls, where } from "./family_calls.ts";
import type { CallName } from "./script.ts";

const ALWAYS: CallName[] = [
  ...["refresh", "clear", "home", "set_cursor", "move_cursor", "print", "write"] as const,
  ...["define_glyph", "show_cursor", "set_blink", "set_entry_mode", "shift_display"] as const,
  ...["send_command", "send_data"] as const,
];

/** The functions of a character driver. */
export const characterCalls: FamilyCalls<CharacterPlan> = {
  names({ contrast }, bus): CallName[] {
    const reads = "reads" in bus && bus.reads;
    return [
      ...where({ set_contrast: contrast }),
      ...ALWAYS,
      ...where({ read_status: reads, read: reads }),
    ];
  },
  steps: ({ init, resume }, [name]) =>
    name === "resume" ? resume : name === "init" || name === "refresh" ? init : [],
};
