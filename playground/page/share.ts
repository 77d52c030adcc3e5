import type { Spec } from "../worker/jobs.ts";
import { byId, element } from "./dom.ts";
import { encodeFragment } from "./share_link.ts";
import { copy } from "./transfer.ts";

/** Copies a link to the spec, and shows it. */
export async function share({ yaml, files }: Spec): Promise<void> {
  const fragment = await encodeFragment(yaml);
  if (fragment === undefined) {
    const message = "This spec is too large for a link. Download it and send the file.";
    byId("link").replaceChildren(element("p", "note bad", message));
    return;
  }
  const field = element("input", "");
  field.readOnly = true;
  field.value = new URL(fragment, location.href).href;
  const label = await copy(field.value) ? "Link to this spec, copied" : "Link to this spec";
  byId("link").replaceChildren(element("label", "", label, field));
  if (files.length > 0) {
    const message = `The link holds no files. Send ${
      files.map(({ name }) => name).join(", ")
    } too.`;
    byId("link").append(element("p", "note warn", message));
  }
  field.select();
}
