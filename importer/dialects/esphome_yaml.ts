/** The `init_sequence` of a display in an ESPHome configuration. */
import { isScalar, isSeq, type Node, parseDocument, visit, type YAMLSeq } from "yaml";
import { type Location, locationFinder } from "../../dsl/location.ts";
import { refusal, unreadable } from "../refusal.ts";
import { type Entry, tableByte } from "../table.ts";

const KEY = "init_sequence";
const REMEDY = "write each step as `[0x3A, 0x55]` or as `delay 120ms`";

/** Whether text is such a configuration. */
export function isEsphomeYaml(text: string): boolean {
  return /^[ \t-]*init_sequence:[ \t]*(#.*)?$/m.test(text);
}

/** The steps of its one sequence. */
export function esphomeYamlEntries(file: string, text: string): Entry[] {
  const locate = locationFinder(file, text);
  const at = (node: unknown): Location => {
    const [start = 0, end = 0] = (node as Node | null)?.range ?? [];
    return locate(start, end);
  };
  const document = parseDocument(text, { schema: "failsafe", uniqueKeys: false });
  const [error] = document.errors;
  if (error) {
    throw unreadable(locate(...error.pos), "this is no YAML", "check that it was copied whole");
  }
  const sequences: unknown[] = [];
  visit(document, {
    Pair: (_, { key, value }) => void (isScalar(key) && key.value === KEY && sequences.push(value)),
  });
  if (sequences.length > 1) {
    const words = {
      cause: `this file holds ${sequences.length} sequences`,
      remedy: "copy one into a file of its own",
    };
    throw refusal("unknown-table", at(sequences[1]), words);
  }
  if (!isSeq(sequences[0])) throw unreadable(at(sequences[0]), "this is no list of steps", REMEDY);
  return (sequences[0] as YAMLSeq).items.map((step): Entry => {
    const location = at(step);
    const [, time, unit] =
      /^delay +(\d{1,9}) *(ms|s)$/.exec(isScalar(step) ? String(step.value) : "") ?? [];
    if (time !== undefined) {
      return { units: [], waitMs: Number(time) * (unit === "s" ? 1000 : 1), location };
    }
    const units = (isSeq(step) ? step.items : [step]).map((item) => {
      const written = isScalar(item) ? String(item.value) : "";
      if (/^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i.test(written)) {
        return tableByte(Number(written), at(item)).value;
      }
      throw unreadable(at(item), "this is no byte and no delay", REMEDY);
    });
    return { units, waitMs: 0, location };
  });
}
