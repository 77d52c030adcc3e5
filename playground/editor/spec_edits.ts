/** How a choice from the lists changes the text of a spec. */
import { parseDocument } from "yaml";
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
  try {
    const document = parseDocument(yaml, { schema: "failsafe" });
    if (bus === undefined) document.delete("bus");
    else document.set("bus", document.createNode(bus, { flow: true }));
    return document.toString({ lineWidth: 0 });
  } catch {
    return undefined;
  }
}
