import { Document, isCollection, isMap, isScalar, Scalar, YAMLSeq } from "yaml";
import { FORMAT } from "../dsl/limits.ts";
import { UNSAFE_CHARACTER } from "../dsl/values/scalars.ts";
import type { ImportOptions } from "./context.ts";
import type { Waiver, WrittenStep } from "./name_step.ts";
import type { Traffic } from "./table.ts";

/** The keys that say what the display is. */
export interface Head {
  [key: string]: string | Head | undefined;
}

const UNSAFE = new RegExp(`${UNSAFE_CHARACTER.source}|[\\p{Cf}\\p{Cn}]`, "gu");
const LONGEST_TEXT = 120;
const LONGEST_REASON = 400;
const AS_CAPTURED = " As in the capture, with the clock held to the chip's limit.";
const COMMENTS: Record<string, string> = {
  bus: " A table says nothing of the wiring. The clock is the chip's limit.",
  init: " The compiler adds the reset, settings that are left out, and the clearing of the memory.",
};

/** What a new spec holds. */
export interface Contents extends Partial<Pick<Traffic, "form" | "names">> {
  head: Head;
  steps: WrittenStep[];
  /** Those that no one step can hold. */
  waivers?: Waiver[];
}

/** The text of the new spec. */
export function spellSpec(options: ImportOptions, contents: Contents): string {
  const { head, steps, waivers, form = "a table", names = options.tables ?? [] } = contents;
  const document = new Document(undefined, { schema: "failsafe", customTags: ["null"] });
  const flow = { flow: true };
  const file = options.source.split(/[\\/]/).at(-1)!;
  const origin = names.length > 0 ? `${file} (${names.join(", ")})` : file;
  const source = document.createNode({ reconstructed: quoted(origin) ?? "a table" }, flow);
  source.anchor = "table";

  const init = new YAMLSeq();
  for (const { keys, note, follows = [], waivers, isAdded } of steps) {
    const step = {
      ...keys,
      note: quoted(note),
      source: isAdded ? undefined : document.createAlias(source),
    };
    const node = document.createNode({ ...step, waivers: spelled(waivers) }, { flow: !waivers });
    for (const { value } of node.items) if (isCollection(value)) value.flow = true;
    if (follows.length > 0) {
      node[waivers ? "commentBefore" : "comment"] = ` follows ${follows.join(", ")}`;
    }
    if (isAdded) node.commentBefore = " The source leaves this to its library.";
    init.add(node);
  }
  const top = document.createNode({
    "format": String(FORMAT),
    "id": options.id,
    ...head,
    "waivers": spelled(waivers),
    "x-source": source,
    init,
  });
  for (const { key, value } of top.items) {
    if (isMap(value)) value.flow = true;
    if (!isScalar(key)) continue;
    key.commentBefore = String(key.value) === "bus" && options.capture
      ? AS_CAPTURED
      : COMMENTS[String(key.value)];
    key.spaceBefore = key.commentBefore !== undefined || key.value === "x-source";
  }
  document.contents = top;
  return `# Imported from ${form}.\n${document.toString({ lineWidth: 0 })}`;
}

function spelled(waivers?: Waiver[]): object[] | undefined {
  return waivers?.map(({ rule, reason }) => ({ rule, reason: quoted(reason, LONGEST_REASON) }));
}

/** Text from the input: one short line, in quotes, and never in a comment or a key. */
function quoted(text = "", longest = LONGEST_TEXT): Scalar | undefined {
  const line = text.replace(UNSAFE, " ").replace(/\s+/g, " ").trim();
  if (line === "") return undefined;
  const scalar = new Scalar([...line].slice(0, longest).join(""));
  scalar.type = Scalar.QUOTE_DOUBLE;
  return scalar;
}
