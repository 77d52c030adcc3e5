import { type MenuItem, SPEC_PATH, type Wiring } from "../data.ts";
import { Editor } from "../editor/editor.ts";
import { starterSpec, withBus } from "../editor/spec_edits.ts";
import { CodeView } from "./code_view.ts";
import { byId } from "./dom.ts";
import { hideNotice, showNotice } from "./notices.ts";
import { Picker } from "./picker.ts";
import { Pipeline, type Results } from "./pipeline.ts";
import { problemsView } from "./problems_view.ts";
import { share } from "./share.ts";
import { showResults } from "./show_results.ts";
import { SpecStore } from "./spec_store.ts";
import { problemsOf } from "./standing.ts";
import { download } from "./transfer.ts";

/** The display that most starter kits hold. */
const FIRST_MODULE = "hd44780-16x2-pcf8574";
const MOST_PROBLEMS = 50;
const JOB_NAMES = { compile: "Compiling", simulate: "The simulation", verify: "Verification" };

/** Holds the spec's text, and joins the parts of the page that change it to those that show it. */
export class Workbench {
  readonly #store = new SpecStore(starterSpec(FIRST_MODULE), (yaml) => this.#load(yaml));
  readonly #pipeline = new Pipeline((results) => this.#show(results));
  readonly #code = new CodeView();
  readonly #picker: Picker;
  #editor: Editor | undefined;
  #yaml = "";
  #results: Results = {};

  constructor(private readonly menu: MenuItem[]) {
    this.#picker = new Picker(menu, {
      onModule: (id) => this.#pickModule(id),
      onWiring: (wiring) => this.#pickWiring(wiring),
    });
    const text = byId<HTMLTextAreaElement>("text");
    this.#pipeline.setText(text.value);
    text.addEventListener("input", () => this.#pipeline.setText(text.value));
    byId("share").addEventListener("click", () => share(this.#yaml));
    byId("save-spec").addEventListener("click", () => {
      download({ path: SPEC_PATH, content: this.#yaml });
    });
    addEventListener("hashchange", () => this.#store.open());
  }

  /** Opens the spec, and fetches the editor while it compiles. */
  async start(): Promise<void> {
    await this.#store.open();
    const { Editor } = await import("../editor/editor.ts");
    this.#editor = new Editor(byId("editor"), this.#yaml, (yaml) => this.#edit(yaml));
    this.#showProblems();
  }

  /** Takes another spec. Undo must not lead from it to the last one, which is saved elsewhere. */
  #load(yaml: string): void {
    this.#editor?.reset(yaml);
    this.#setSpec(yaml);
  }

  #edit(yaml: string): void {
    this.#setSpec(yaml);
    this.#store.save(yaml);
  }

  #setSpec(yaml: string): void {
    this.#yaml = yaml;
    byId("link").replaceChildren();
    this.#pipeline.setSpec(yaml);
  }

  #replace(yaml: string): void {
    if (this.#editor) this.#editor.replace(yaml);
    else this.#edit(yaml);
  }

  #pickModule(id: string): void {
    const before = this.#yaml;
    this.#replace(starterSpec(id));
    if (this.#isPicked(before)) return;
    showNotice("replaced", "warn", "The module that you picked has replaced your edited spec.", {
      "Bring it back": () => this.#replace(before),
      "Close": () => {},
    });
  }

  /** Whether the lists alone can give this text again. */
  #isPicked(yaml: string): boolean {
    return this.menu.filter(({ id }) => yaml.includes(id)).some(({ id, wirings }) => {
      const starter = starterSpec(id);
      return yaml === starter || wirings.some(({ bus }) => withBus(starter, bus) === yaml);
    });
  }

  #pickWiring({ bus }: Wiring): void {
    const yaml = withBus(this.#yaml, bus);
    if (yaml !== undefined) return this.#replace(yaml);
    showNotice("wiring", "bad", "The wiring was not changed: mend the spec's errors first.");
  }

  #show(results: Results): void {
    const before = this.#results;
    this.#results = results;
    const { compilation, verdict, breakdown } = results;
    showResults(results, before);
    this.#code.show(results);
    if (compilation && compilation !== before.compilation) this.#picker.show(compilation);
    if (compilation !== before.compilation || verdict !== before.verdict) this.#showProblems();
    if (breakdown === before.breakdown) return;
    if (breakdown === undefined) return hideNotice("breakdown");
    showNotice("breakdown", "bad", `${JOB_NAMES[breakdown.job]} stopped: ${breakdown.error}.`, {
      "Try again": () => this.#pipeline.setSpec(this.#yaml),
    });
  }

  /** While an edit is being compiled, the last problems stay, so that the list does not flicker. */
  #showProblems(): void {
    if (this.#results.compilation === undefined) return;
    const all = problemsOf(this.#results);
    const shown = all.slice(0, MOST_PROBLEMS);
    this.#editor?.mark(shown);
    const items = problemsView(shown, all.length - shown.length, (at) => this.#editor?.reveal(at));
    byId("problems").replaceChildren(...items);
  }
}
