import { formatTime } from "../../dsl/figures.ts";
import type { TimelineRow } from "../worker/timeline_of.ts";
import { type Content, element, table } from "./dom.ts";
import { sourceLine } from "./source_line.ts";

const MOST_UNITS = 8;

/** What `init` sends and when, with a bar for the time that each step takes. */
export function timelineView(rows: TimelineRow[]): Content[] {
  const longestNs = Math.max(...rows.map(({ startNs, endNs }) => endNs - startNs));
  const digits = rows.some(({ units }) => units.some((unit) => unit > 0xFF)) ? 4 : 2;
  const cells = rows.map(({ startNs, endNs, units, meaning, source }) => {
    const bar = element("div", "bar");
    bar.style.width = `${100 * (endNs - startNs) / longestNs}%`;
    return [
      element("span", "figure", formatTime(startNs)),
      [element("code", "", spell(units, digits)), ` ${meaning}`, sourceLine(source)],
      [element("span", "figure", formatTime(endNs - startNs)), bar],
    ];
  });
  const total = formatTime(rows.at(-1)!.endNs);
  return [
    element("p", "", `From power-on, init takes ${total} on the fastest host that the bus allows.`),
    table(["At", "Sent, in hex", "Until next"], cells),
  ];
}

function spell(units: number[], digits: number): string {
  const shown = units.slice(0, MOST_UNITS).map((unit) => {
    return unit.toString(16).toUpperCase().padStart(digits, "0");
  });
  return shown.join(" ") + (units.length > MOST_UNITS ? ` … (${units.length} in all)` : "");
}
