import { searchCatalog } from "../../dsl/search_catalog.ts";
import { fetchData } from "../data.ts";
import type { Desk, Tool } from "../page/desk.ts";
import { button, byId, element, prose } from "../page/dom.ts";

const MOST_MATCHES = 6;

/** Finds a module by the words of a shop's listing, as `lcdgen list` does. */
export async function mount(panel: HTMLElement, desk: Desk): Promise<Tool> {
  const entries = await fetchData("search");
  const field = byId<HTMLInputElement>("search");

  function pick(id: string): void {
    field.value = "";
    panel.replaceChildren();
    byId("module").focus();
    desk.pick(id);
  }

  function search(): void {
    if (field.value.trim() === "") return panel.replaceChildren();
    const { matches, ignored } = searchCatalog(entries, field.value);
    const shown = matches.slice(0, MOST_MATCHES);
    const buttons = shown.map(({ id, description }) => {
      const match = button(description, () => pick(id));
      match.append(element("code", "hint", id));
      return match;
    });
    const summary = element("p", "hint", ...prose(summaryOf(matches.length, ignored)));
    panel.replaceChildren(Object.assign(summary, { role: "status" }), ...buttons);
  }

  function onKey(event: KeyboardEvent): void {
    const stops: HTMLElement[] = [field, ...panel.querySelectorAll("button")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else return;
    event.preventDefault();
  }

  for (const part of [field, panel]) part.addEventListener("keydown", onKey);
  return { enter: search };
}

function summaryOf(count: number, ignored: string[]): string {
  if (count === 0) return "No module has all of these words. Try fewer, such as the chip alone.";
  const exact = count === 1 ? "One module matches." : `${count} modules match.`;
  const closest = `No module has every word. The first lacks: ${ignored.join(" ")}.`;
  return [
    ignored.length > 0 ? closest : exact,
    ...count > MOST_MATCHES ? [`These are the first ${MOST_MATCHES}: add a word for fewer.`] : [],
  ].join(" ");
}
