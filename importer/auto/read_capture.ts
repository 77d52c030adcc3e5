/** The init of a captured board, as the source of an import. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Location } from "../../dsl/location.ts";
import { Fields } from "../../simulator/state/fields.ts";
import type { CapturedCommand, CapturedTraffic } from "../../verify/capture/read_commands.ts";
import type { ImportContext } from "../context.ts";
import { follow } from "../follow_chip.ts";
import type { Traffic } from "../table.ts";
import { trafficOf } from "./read_any_form.ts";
import { type Send, sendsOfEntries } from "./sends.ts";

/** A shorter silence is the host's own slowness. */
const SHORTEST_WAIT_NS = 1e6;
/** A longer one is the program doing something else. */
const LONGEST_WAIT_MS = 500;

/** What a board's driver sent up to its first drawing, and where it then drew the whole glass. */
export function readCapture(
  context: ImportContext,
  facts: Facts,
  size: [number, number],
  { commands, initLength, bus, channels }: CapturedTraffic,
): Traffic {
  const location: Location = { file: context.options.source, line: 1, column: 1, length: 1 };
  // The compiler brings a 4-bit bus into step by itself.
  // A chip that is already on four lines takes the first two nibbles of that for a byte.
  const whole = commands.slice(0, initLength).filter(({ units, loneNibble }, at) =>
    !loneNibble && !(units[0] === 0x33 && commands[at + 1]?.loneNibble)
  );
  const sends = whole.flatMap(({ units, waitNs, dataCount }): Send[] => {
    const waitMs = waitNs < SHORTEST_WAIT_NS
      ? 0
      : Math.min(Math.round(waitNs / 1e6), LONGEST_WAIT_MS);
    const [own, pixel] = [{ units, waitMs, location }, { value: 0, location }];
    if (dataCount === 0) return sendsOfEntries([own]);
    return [...sendsOfEntries([{ ...own, waitMs: 0 }]), { kind: "data", byte: pixel }];
  });
  const traffic = trafficOf(context, facts, sends, "a capture");
  return { ...traffic, bus, channels, origin: originOf(commands, facts, size) };
}

/** The first address of the first drawing that fills the glass, or a whole row of a paged one. */
function originOf(
  commands: CapturedCommand[],
  facts: Facts,
  size: [number, number],
): [number, number] | undefined {
  const fields = new Fields(facts);
  for (const { units, dataCount } of commands) {
    const row = follow(facts, fields, units);
    const [left = 0, right = 0, top = 0, bottom = 0] =
      (["column_start", "column_end", "row_start", "row_end"] as const)
        .map((role) => fields.number(role));
    if (row?.does === "column_window") fields.setNumber("column", left);
    if (dataCount === 0) continue;
    const window = [right - left + 1, bottom - top + 1];
    if (facts.family === "color" && `${window.toSorted()}` === `${size.toSorted()}`) {
      return [left, top];
    }
    const pixels = facts.memory.column_pixels;
    if (facts.family === "grey" && window[0]! * pixels === size[0]) return [left * pixels, top];
    if (facts.family === "monochrome" && dataCount % size[0] === 0) {
      return [fields.number("column") ?? 0, 0];
    }
  }
}
