import type { MenuItem, Wiring } from "../data.ts";
import type { Compilation } from "../worker/jobs.ts";
import { byId, element, setOptions } from "./dom.ts";

/** What happens when the visitor picks. */
export interface PickHandlers {
  onModule(id: string): void;
  onWiring(wiring: Wiring): void;
}

const FAMILIES: Record<MenuItem["family"], string> = {
  character: "Character displays",
  monochrome: "Monochrome pixel displays",
  grey: "Greyscale displays",
  color: "Colour displays",
  epaper: "E-paper displays",
};

/** The lists of modules and wirings. They follow the spec, whoever changed it. */
export class Picker {
  readonly #module = byId<HTMLSelectElement>("module");
  readonly #wiring = byId<HTMLSelectElement>("wiring");
  #wirings: Wiring[] = [];

  constructor(private readonly menu: MenuItem[], { onModule, onWiring }: PickHandlers) {
    const own = new Option("As the spec describes it", "");
    own.disabled = own.selected = true;
    const groups = Object.entries(FAMILIES).map(([family, label]) => {
      const items = menu.filter((item) => item.family === family);
      const options = items.map(({ id, description }) => {
        // A narrow list would show little but that word.
        return new Option(description.replace(/^Generic (?=[A-Z])/, ""), id);
      });
      return Object.assign(element("optgroup", "", ...options), { label });
    });
    this.#module.replaceChildren(own, ...groups);
    this.#module.addEventListener("change", () => {
      this.#offer(this.#module.value);
      onModule(this.#module.value);
    });
    this.#wiring.addEventListener("change", () => {
      const wiring = this.#wirings.find(({ summary }) => summary === this.#wiring.value);
      if (wiring !== undefined) onWiring(wiring);
    });
  }

  /** Shows the module and the wiring of a compiled spec. */
  show({ driver }: Compilation): void {
    if (driver === undefined) return;
    this.#offer(driver.base?.toLowerCase(), driver.plan.bus.summary);
  }

  #offer(id: string | undefined, summary?: string): void {
    const item = this.menu.find((item) => item.id === id);
    this.#module.value = item?.id ?? "";
    this.#wirings = item?.wirings ?? [];
    const summaries = new Set(this.#wirings.map((wiring) => wiring.summary));
    if (summary !== undefined) summaries.add(summary);
    setOptions(this.#wiring, [...summaries].map((each) => [each, each]));
    this.#wiring.value = summary ?? this.#wirings[0]?.summary ?? "";
  }
}
