import type { PortName } from "../../targets/ports/ports.ts";
import type { GeneratedFile, Target } from "../../targets/target.ts";
import type { Variant } from "../worker/variants_of.ts";
import { byId, element, setOptions } from "./dom.ts";
import { nextStep } from "./next_step.ts";
import type { Results } from "./pipeline.ts";
import { TARGET_NAMES, targetStanding } from "./standing.ts";
import { copy, download, downloadZip } from "./transfer.ts";

const PORT_NAMES: Record<PortName, string> = {
  arduino: "Arduino library",
  avr: "AVR, without Arduino",
  linux: "Linux, such as a Raspberry Pi",
  pico: "Raspberry Pi Pico SDK",
  "esp-idf": "ESP-IDF component",
  stm32: "STM32, with the HAL",
};

/** The generated files, and the ways to take them. Files of an earlier spec cannot be taken. */
export class CodeView {
  readonly #target = byId<HTMLSelectElement>("target");
  readonly #port = byId<HTMLSelectElement>("port");
  readonly #file = byId<HTMLSelectElement>("file");
  readonly #code = byId("code");
  #results: Results = {};
  #variant: Variant | undefined;

  constructor() {
    setOptions(this.#target, Object.entries(TARGET_NAMES));
    for (const select of [this.#target, this.#port, this.#file]) {
      select.addEventListener("change", () => {
        this.show(this.#results);
        this.#code.scrollTo(0, 0);
      });
    }
    byId("download").addEventListener("click", () => this.#downloadAll());
    byId("save-file").addEventListener("click", () => download(this.#shownFile()));
    byId("copy").addEventListener("click", () => this.#copy());
  }

  /** Shows the chosen file of these results, once they have it. */
  show(results: Results): void {
    this.#results = results;
    const target = this.#target.value as Target;
    const { compilation, simulation, verdict } = results;
    const variants = [...compilation?.driver?.variants ?? [], ...simulation?.variants ?? []]
      .filter((variant) => variant.target === target);
    this.#variant = variants.length > 0 ? this.#choose(variants) : undefined;
    const { tone, headline, detail } = targetStanding(results, target);
    byId("standing").replaceChildren(element("strong", tone, headline), ` ${detail}`);
    byId("copied").textContent = "";
    for (const id of ["download", "copy", "save-file"]) {
      byId<HTMLButtonElement>(id).disabled = this.#variant === undefined;
    }
    this.#code.classList.toggle("stale", this.#variant === undefined);
    if (this.#variant === undefined) return;
    const label = this.#variant.port === "arduino" ? "Download Arduino ZIP" : "Download ZIP";
    const hasFailed = verdict?.ok === false;
    byId("download").textContent = hasFailed ? `${label} anyway` : label;
    byId("download").classList.toggle("primary", !hasFailed);
    byId("next-step").textContent = nextStep(this.#variant);
    const text = String(this.#shownFile().content);
    if (this.#code.textContent !== text) this.#code.textContent = text;
  }

  /** Fills the lists of ports and files. The files with no port come last, as few want them. */
  #choose([plain, ...ported]: Variant[]): Variant {
    const ports = ported.map(({ port }): [string, string] => [port!, PORT_NAMES[port!]]);
    const own = ported.length > 0 ? "Any board, with a port of your own" : "Any board";
    setOptions(this.#port, [...ports, [`${plain!.target} alone`, own]]);
    const variant = ported.find(({ port }) => port === this.#port.value) ?? plain!;
    const texts = variant.files.filter(({ content }) => typeof content === "string");
    // Of a library, the example sketch tells most.
    texts.sort((a, b) => Number(b.path.endsWith(".ino")) - Number(a.path.endsWith(".ino")));
    setOptions(this.#file, texts.map(({ path }) => [path, path]));
    return variant;
  }

  #shownFile(): GeneratedFile {
    return this.#variant!.files.find(({ path }) => path === this.#file.value)!;
  }

  async #downloadAll(): Promise<void> {
    const { target, files } = this.#variant!;
    const library = files.find(({ path }) => path.endsWith(".zip"));
    if (library !== undefined) return download(library);
    await downloadZip(`${this.#results.compilation!.driver!.plan.id}-${target}`, files);
  }

  async #copy(): Promise<void> {
    const isCopied = await copy(String(this.#shownFile().content));
    if (!isCopied) getSelection()?.selectAllChildren(this.#code);
    byId("copied").textContent = isCopied ? "Copied" : "Selected: copy it yourself";
  }
}
