/** Makes the page's elements. Strings only ever become text nodes, so no spec can add markup. */
/// <reference lib="dom" />

type Tags = HTMLElementTagNameMap;

/** What an element can hold. */
export type Content = Node | string;

/** How good a piece of news is. Each tone is a class of the style sheet. */
export type Tone = "good" | "warn" | "bad" | "";

/** An element of `index.html`. */
export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A new element. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  className: string,
  ...children: Content[]
): Tags[Tag] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children);
  return made;
}

/** A new button. */
export function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", "", label);
  made.addEventListener("click", onClick);
  return made;
}

/** A link to a page of `docs/`, as the build carries it. It opens in a tab of its own. */
export function manualLink(page: string, label: string): HTMLAnchorElement {
  const href = `manual/docs/${page}.html`;
  return Object.assign(element("a", "", label), { href, target: "_blank" });
}

/** A message, with what stands in backquotes set as code. */
export function prose(text: string): Content[] {
  return text.split(/`([^`]+)`/).map((part, index) => index % 2 ? element("code", "", part) : part);
}

/** A new table. */
export function table(headings: string[], rows: (Content | Content[])[][]): HTMLTableElement {
  const head = element("tr", "", ...headings.map((heading) => element("th", "", heading)));
  const body = element("tbody", "");
  for (const cells of rows) {
    body.append(element("tr", "", ...cells.map((cell) => element("td", "", ...[cell].flat()))));
  }
  return element("table", "", element("thead", "", head), body);
}

/** Fills a list with values and their labels. The choice stays, if it is still among them. */
export function setOptions(select: HTMLSelectElement, options: [string, string][]): void {
  const chosen = select.value;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  if (options.some(([value]) => value === chosen)) select.value = chosen;
}
