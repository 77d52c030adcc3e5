import { element } from "../page/dom.ts";

const COLUMNS = 5;
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};

/** The dots of a glyph, to click, to drag over, or to work with the arrow keys and Space. */
export class DotGrid {
  readonly element: HTMLElement = element("div", "dots");
  #dots: HTMLButtonElement[] = [];
  /** What a drag makes of the dots that it passes. */
  #ink = true;

  constructor(private readonly onEdit: () => void) {
    Object.assign(this.element, { role: "group", ariaLabel: "The glyph's dots" });
  }

  /** Each row as a spec writes it, such as `..#..`. */
  get rows(): string[] {
    return this.#dots.map((dot) => isOn(dot) ? "#" : ".").join("").match(/.{5}/g) ?? [];
  }

  /** Shows rows of five bits. */
  show(rows: number[]): void {
    if (this.#dots.length !== rows.length * COLUMNS) {
      this.#dots = Array.from({ length: rows.length * COLUMNS }, (_, at) => this.#newDot(at));
      this.element.replaceChildren(...this.#dots);
    }
    this.#dots.forEach((dot, at) => {
      dot.ariaPressed = String((rows[Math.floor(at / COLUMNS)]! & 0x10 >> at % COLUMNS) !== 0);
    });
  }

  #newDot(at: number): HTMLButtonElement {
    const dot = element("button", "");
    dot.ariaLabel = `Row ${Math.floor(at / COLUMNS) + 1}, dot ${at % COLUMNS + 1}`;
    dot.tabIndex = at === 0 ? 0 : -1;
    dot.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      // A finger would otherwise stay with the dot that it first touched.
      dot.releasePointerCapture(event.pointerId);
      this.#paint(dot, this.#ink = !isOn(dot));
    });
    dot.addEventListener("pointerenter", ({ buttons, relatedTarget }) => {
      const isDrag = buttons === 1 && this.element.contains(relatedTarget as Node | null);
      if (isDrag) this.#paint(dot, this.#ink);
    });
    // A click that no pointer made comes from a key or a screen reader.
    dot.addEventListener("click", ({ detail }) => detail === 0 && this.#paint(dot, !isOn(dot)));
    dot.addEventListener("focus", () => {
      for (const each of this.#dots) each.tabIndex = each === dot ? 0 : -1;
    });
    dot.addEventListener("keydown", (event) => {
      if (!(event.key in STEPS) || event.altKey) return;
      event.preventDefault();
      this.#dots[at + STEPS[event.key]!]?.focus();
    });
    return dot;
  }

  #paint(dot: HTMLElement, ink: boolean): void {
    if (isOn(dot) === ink) return;
    dot.ariaPressed = String(ink);
    this.onEdit();
  }
}

function isOn(dot: HTMLElement): boolean {
  return dot.ariaPressed === "true";
}
