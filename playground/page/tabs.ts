import { byId } from "./dom.ts";

/** Makes a tab list work by mouse and by the arrow, Home and End keys, and shows its first tab. */
export function setUpTabs(list: HTMLElement): void {
  const tabs = [...list.querySelectorAll("button")];

  function show(chosen: HTMLElement): void {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
    }
  }

  tabs.forEach((tab, index) => {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener("click", () => show(tab));
    tab.addEventListener("keydown", (event) => {
      const move = moves[event.key];
      if (move === undefined || event.altKey) return;
      event.preventDefault();
      const next = tabs.at(move)!;
      next.click();
      next.focus();
    });
  });
  show(tabs[0]!);
}
