import type { Citation } from "../../dsl/citation.ts";
import { type Content, element } from "./dom.ts";

/** A source with its standing, as a small line below what it supports. */
export function sourceLine(source: Citation | undefined): Content {
  return source ? element("p", "hint", `${source.standing}: ${source.text}`) : "";
}
