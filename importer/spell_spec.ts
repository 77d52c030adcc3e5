import { Document, isMap, isScalar, Scalar, YAMLSeq } from "yaml";
import { FORMAT } from "../dsl/limits.ts";
import { UNSAFE_CHARACTER } from "../dsl/values/scalars.ts";
import type { ImportOptions } from "./context.ts";
import type { WrittenStep } from "./name_step.ts";

/** The keys that say what the display is. */
export type Head = Record<string, string | Record<string, string>>;

const UNSAFE = new RegExp(`${UNSAFE_CHARACTER.source}|[\\p{Cf}\\p{Cn}]`, "gu");
const LONGEST_TEXT = 120;
const COMMENTS: Record<string, string> = {
  bus: " A table says nothing of the wiring. The clock is the chip's limit.",
  init: " The compiler adds the reset, settings that are left out, and the clearing of the memory.",
};

/** The text of the new spec. */
export function spellSpec(options: ImportOptions, head: Head, steps: WrittenStep[]): string {
  const document = new Document(undefined, { schema: "failsafe", customTags: ["null"] });
  const flow = { flow: true };
  const file = options.source.split(/[\\/]/).at(-1)!;
  const origin = options.tables ? `${file} (${options.tables.join(", ")})` : file;
  const source = document.createNode({ reconstructed: quoted(origin) ?? "a table" }, flow);
  source.anchor = "table";

  const init = new YAMLSeq();
  for (const { keys, note, follows = [] } of steps) {
    const step = { ...keys, note: quoted(note), source: document.createAlias(source) };
    const node = document.createNode(step, flow);
    if (follows.length > 0) node.comment = ` follows ${follows.join(", ")}`;
    init.add(node);
  }
  const contents = document.createNode({
    "format": String(FORMAT),
    "id": options.id,
    ...head,
    "x-source": source,
    init,
  });
  for (const { key, value } of contents.items) {
    if (isMap(value)) value.flow = true;
    if (!isScalar(key)) continue;
    key.commentBefore = COMMENTS[String(key.value)];
    key.spaceBefore = key.commentBefore !== undefined || key.value === "x-source";
  }
  document.contents = contents;
  return `# Imported from a table in the ${options.dialect} dialect.\n` +
    document.toString({ lineWidth: 0 });
}

/** Text from the input: one short line, in quotes, and never in a comment or a key. */
function quoted(text = ""): Scalar | undefined {
  const line = text.replace(UNSAFE, " ").replace(/\s+/g, " ").trim();
  if (line === "") return undefined;
  const scalar = new Scalar([...line].slice(0, LONGEST_TEXT).join(""));
  scalar.type = Scalar.QUOTE_DOUBLE;
  return scalar;
}
