import { busSchema, kindOf } from "../buses/bus_schema.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Path } from "../location.ts";
import type { SpecTree } from "../read_spec.ts";
import { descend, locate, plainValue } from "../yaml/source_tree.ts";
import { missingSignals } from "./check_wiring.ts";
import { pinoutSchema } from "./pinout_schema.ts";

/** Ground and supply. */
const POWER_SIGNALS = 2;

/**
 * Takes the pinout out of a module's tree if it cannot serve a bus that a later file chose, since
 * such a board has another connector, or if `board` has the pins. Returns what a user must know.
 */
export function dropUnfitPinout({ tree, chain }: SpecTree): Diagnostic[] {
  const depthOf = (path: Path): number => chain.indexOf(locate(tree, path).file);
  const valueAt = (path: Path): unknown => plainValue(descend(tree, path).node);
  if (tree.entries.has("board") && tree.entries.has("pinout")) {
    const isInherited = depthOf(["pinout"]) > depthOf(["board"]);
    const mistake = diagnostic("board-wiring", locate(tree, ["pinout"]), {
      cause: "has the display's pins, so a `pinout` has no place",
      remedy: "change `board.pins`, or write `board: null` for a loose display",
    });
    tree.entries.delete("pinout");
    return isInherited ? [] : [mistake];
  }
  const choice = [["bus", "kind"], ["bus", "width"]].find((path) => {
    return descend(tree, path).found && depthOf(path) < depthOf(["pinout"]);
  });
  if (choice === undefined) return [];
  const bus = busSchema.safeParse(valueAt(["bus"])).data;
  const pinout = pinoutSchema.safeParse(valueAt(["pinout"])).data;
  if (bus === undefined || pinout === undefined) return [];
  const signals = new Set(pinout.map((pin) => pin.signal));
  // A serial module's own clock pin must not pass for a backpack's.
  const { expander } = kindOf(bus);
  if (expander && signals.size > POWER_SIGNALS + expander.signals.length) signals.delete("SCL");
  const missing = missingSignals(bus, signals);
  if (missing === undefined) return [];
  tree.entries.delete("pinout");
  return [diagnostic("pinout-dropped", locate(tree, choice), missing)];
}
