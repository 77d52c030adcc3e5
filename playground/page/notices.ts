import { button, byId, element, type Tone } from "./dom.ts";

/** What a notice is about. There is at most one on each topic. */
type Topic = "link" | "storage" | "replaced" | "wiring" | "breakdown";

const shown = new Map<Topic, HTMLElement>();

/** Shows a message above the page, with a button for each action. Any button takes it away. */
export function showNotice(
  topic: Topic,
  tone: Tone,
  message: string,
  actions: Record<string, () => void> = { Close(): void {} },
): void {
  hideNotice(topic);
  const buttons = Object.entries(actions).map(([label, action]) => {
    return button(label, () => {
      hideNotice(topic);
      // The focus would otherwise be lost with the button.
      byId("module").focus();
      action();
    });
  });
  const notice = element("div", `note row ${tone}`, element("p", "", message), ...buttons);
  shown.set(topic, notice);
  byId("notices").append(notice);
}

/** Says that a script or a file of the page could not be fetched. */
export function showLoadFailure(error: unknown): void {
  const message = `A part of the page did not load: ${error}`;
  showNotice("breakdown", "bad", message, { Reload: () => location.reload() });
}

/** Takes the notice on a topic away, if there is one. */
export function hideNotice(topic: Topic): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}
