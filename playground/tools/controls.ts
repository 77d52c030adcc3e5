/** The controls that the tools are made of. */
import { Refusal } from "../page/desk.ts";
import { type Content, element, prose, setOptions, type Tone } from "../page/dom.ts";
import type { JobRunner } from "../page/job_runner.ts";
import type { Inputs, Job, Outputs } from "../worker/jobs.ts";

/** A control under its label. */
export function labelled(label: string, control: HTMLElement): HTMLLabelElement {
  return element("label", "", element("span", "", ...prose(label)), control);
}

/** A field for one line of text. */
export function textField(placeholder: string = ""): HTMLInputElement {
  const field = element("input", "");
  return Object.assign(field, { placeholder, spellcheck: false, autocapitalize: "off" });
}

/** A field for code. */
export function codeField(placeholder: string = ""): HTMLTextAreaElement {
  const field = element("textarea", "code");
  return Object.assign(field, { placeholder, spellcheck: false, autocapitalize: "off" });
}

/** A list of values with their labels. */
export function choice(options: [string, string][]): HTMLSelectElement {
  const select = element("select", "");
  setOptions(select, options);
  return select;
}

/** A file picker. It is emptied at once, so that the same file can be picked again. */
export function filePicker(multiple: boolean, take: (files: File[]) => void): HTMLInputElement {
  const picker = Object.assign(element("input", ""), { type: "file", multiple });
  picker.addEventListener("change", () => {
    const files = [...picker.files!];
    picker.value = "";
    if (files.length > 0) take(files);
  });
  return picker;
}

/** Content that is shown on request. */
export function fold(summary: string, ...content: Content[]): HTMLDetailsElement {
  return element("details", "", element("summary", "", summary), ...content);
}

/** Text in columns of one width, which can be scrolled from the keyboard. */
export function listing(ariaLabel: string, text: string): HTMLElement {
  return Object.assign(element("pre", "report", text), { tabIndex: 0, role: "region", ariaLabel });
}

/** A message with its headline. */
export function note(tone: Tone, headline: string, detail: string = ""): HTMLElement {
  return element("p", `note ${tone}`, element("strong", "", headline), " ", ...prose(detail));
}

/** The words of a field, apart at commas and spaces. An empty field gives nothing. */
export function wordsIn({ value }: HTMLInputElement): string[] | undefined {
  return value.match(/[^\s,]+/g) ?? undefined;
}

/** The items of a field, apart at commas only, as the name of a channel may have spaces. */
export function itemsIn({ value }: HTMLInputElement): string[] {
  return value.split(",").map((item) => item.trim()).filter((item) => item !== "");
}

/** The output of a job. The promise of a request that a later one replaces never settles. */
export function outputOf<Name extends Job>(
  runner: JobRunner<Name>,
  input: Inputs[Name],
): Promise<Outputs[Name]> {
  return new Promise((resolve, reject) => {
    runner.run(input, (reply) => "error" in reply ? reject(reply.error) : resolve(reply.output));
  });
}

/** Where a tool tells how its work went. */
export class Outcome {
  readonly element: HTMLElement = Object.assign(element("div", "outcome"), { role: "status" });
  #turn = 0;

  /** Says `busy` until `work` gives its content or fails, unless later work has begun by then. */
  async of(busy: string, work: () => Promise<Content[]>): Promise<void> {
    const turn = ++this.#turn;
    this.element.replaceChildren(element("p", "note", busy));
    const content = await work().catch((error) => {
      if (error instanceof Refusal) return [element("p", "note bad", ...prose(error.message))];
      return [note("bad", "It stopped:", `${error instanceof Error ? error.message : error}.`)];
    });
    if (turn === this.#turn) this.element.replaceChildren(...content);
  }
}
