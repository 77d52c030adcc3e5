/** How the lists and the tools change the text of a spec. */
import { type Document, isMap, isScalar, parseDocument, visit } from "yaml";
import { FORMAT } from "../../dsl/limits.ts";
import type { Wiring } from "../data.ts";

/** The shortest spec for a module of the catalog. */
export function starterSpec(id: string): string {
  return `format: ${FORMAT}
id: my-lcd # names the driver
extends: ${id}

# Add what differs, such as
# timing: { margin: 60% }
`;
}

/** A spec with another `bus`, or none of its own. Comments stay. Broken YAML gives nothing. */
export function withBus(yaml: string, bus: Wiring["bus"]): string | undefined {
  return edited(yaml, (document) => {
    if (bus === undefined) document.delete("bus");
    else document.set("bus", document.createNode(bus, { flow: true }));
  });
}

/** A spec with `value` as `name` under `key`, in the place of `oldName`. No value removes that. */
export function withEntry(
  yaml: string,
  key: string,
  name: string,
  value: object | undefined,
  oldName: string = name,
): string | undefined {
  return edited(yaml, (document) => {
    if (value === undefined) return removeEntry(document, key, oldName);
    if (document.get(key) === "") document.delete(key);
    const old = entriesUnder(document, key).find((entry) => String(entry.key) === oldName);
    const node = document.createNode(value, { flow: true });
    // Rows of dots line up only if all are in quotes.
    visit(node, {
      Scalar(place, scalar): void {
        if (typeof place === "number") scalar.type = "QUOTE_DOUBLE";
      },
    });
    if (old) Object.assign(old, { key: document.createNode(name), value: node });
    else document.setIn([key, name], node);
  });
}

/** A spec without the fonts and images that come from a file. */
export function withoutFile(yaml: string, fileName: string): string | undefined {
  return edited(yaml, (document) => {
    for (const key of ["fonts", "images"]) {
      for (const name of namesUnder(yaml, key)) {
        const path = String(document.getIn([key, name, "file"]));
        if (path.replace(/^\.\//, "") === fileName) removeEntry(document, key, name);
      }
    }
  });
}

/** The names in the map under a key of the spec. */
export function namesUnder(yaml: string, key: string): string[] {
  return entriesUnder(parsed(yaml), key).flatMap(({ key }) => isScalar(key) ? String(key) : []);
}

function entriesUnder(document: Document, key: string): { key: unknown }[] {
  const map = document.get(key);
  return isMap(map) ? map.items : [];
}

function removeEntry(document: Document, key: string, name: string): void {
  document.deleteIn([key, name]);
  if (entriesUnder(document, key).length === 0) document.delete(key);
}

function parsed(yaml: string): Document {
  return parseDocument(yaml, { schema: "failsafe" });
}

function edited(yaml: string, edit: (document: Document) => void): string | undefined {
  try {
    const document = parsed(yaml);
    edit(document);
    return document.toString({ lineWidth: 0 });
  } catch {
    return undefined;
  }
}
