import { FIRST_MODULE, FIRST_TEXT, type MenuItem, SPEC_PATH, type Wiring } from "../data.ts";
import type { Editor } from "../editor/editor.ts";
import { starterSpec, withBus } from "../editor/spec_edits.ts";
import type { Spec, View } from "../worker/jobs.ts";
import { CodeView } from "./code_view.ts";
import { type Desk, FIX_FIRST, Refusal } from "./desk.ts";
import { byId } from "./dom.ts";
import { FileStore } from "./file_store.ts";
import { keepGlass, showSnapshot } from "./glass_view.ts";
import { hideNotice, showNotice } from "./notices.ts";
import { Picker } from "./picker.ts";
import { Pipeline, type Results } from "./pipeline.ts";
import { problemsView, shownProblems } from "./problems_view.ts";
import { share } from "./share.ts";
import { showResults } from "./show_results.ts";
import { SpecStore } from "./spec_store.ts";
import { problemsOf } from "./standing.ts";
import { download } from "./transfer.ts";

const JOB_NAMES = { compile: "Compiling", simulate: "The simulation", verify: "Verification" };

/** Holds the spec's text, and joins the parts of the page that change it to those that show it. */
export class Workbench implements Desk {
  readonly files = new FileStore();
  readonly #store = new SpecStore(starterSpec(FIRST_MODULE), (yaml) => this.#load(yaml));
  readonly #pipeline = new Pipeline((results) => this.#showResults(results));
  readonly #watchers = new Set<(results: Results) => void>();
  readonly #text = byId<HTMLTextAreaElement>("text");
  readonly #code = new CodeView();
  readonly #picker: Picker;
  #editor: Editor | undefined;
  #yaml = "";
  #hasStarted = false;
  #results: Results = {};

  constructor(readonly menu: MenuItem[]) {
    this.#picker = new Picker(menu, {
      onModule: (id) => this.pick(id),
      onWiring: (wiring) => this.#pickWiring(wiring),
    });
    this.#text.defaultValue = FIRST_TEXT;
    this.show({});
    this.#text.addEventListener("input", () => this.show({}));
    byId("share").addEventListener("click", () => share(this.spec()));
    byId("save-spec").addEventListener("click", () => {
      download({ path: SPEC_PATH, content: this.#yaml });
    });
    addEventListener("hashchange", () => this.#store.open());
  }

  /** Opens the spec and shows its first picture. Only then are the heavy parts fetched. */
  async start(): Promise<void> {
    await Promise.all([this.#store.open(), this.files.open()]);
    await showSnapshot(this.#yaml);
    this.#hasStarted = true;
    this.#setSpec(this.#yaml);
  }

  /** Puts the editor in the page. */
  async fetchEditor(): Promise<void> {
    const { Editor } = await import("../editor/editor.ts");
    this.#editor = new Editor(byId("editor"), this.#yaml, (yaml) => this.#take(yaml));
    this.#showProblems();
  }

  spec(): Spec {
    const yaml = this.#yaml;
    return { yaml, files: this.files.all.filter(({ name }) => yaml.includes(name)) };
  }

  watch(listener: (results: Results) => void): void {
    this.#watchers.add(listener);
    listener(this.#results);
  }

  result<Name extends "compilation" | "simulation">(name: Name): Promise<Required<Results>[Name]> {
    return new Promise((resolve, reject) => {
      const check = (results: Results): void => {
        const { compilation, breakdown } = results;
        if (compilation && !compilation.driver) {
          reject(new Refusal(FIX_FIRST));
        } else if (results[name]) resolve((results as Required<Results>)[name]);
        else if (breakdown) reject(breakdown.error);
        else return;
        this.#watchers.delete(check);
      };
      this.watch(check);
    });
  }

  edit(yaml: string): void {
    if (this.#editor && yaml !== this.#yaml) this.#editor.replace(yaml);
    else this.#take(yaml);
  }

  startOver(yaml: string, cause: string): void {
    const before = this.#yaml;
    this.edit(yaml);
    if (before === yaml || this.#isPicked(before)) return;
    showNotice("replaced", "warn", `${cause} has replaced your edited spec.`, {
      "Bring it back": () => this.edit(before),
      "Close": () => {},
    });
  }

  pick(id: string): void {
    this.startOver(starterSpec(id), "The module that you picked");
  }

  show(subject: Omit<View, "text">): void {
    this.#pipeline.setView({ ...subject, text: this.#text.value });
  }

  /** Takes another spec. Undo must not lead from it to the last one, which is saved elsewhere. */
  #load(yaml: string): void {
    this.#editor?.reset(yaml);
    this.#setSpec(yaml);
  }

  #take(yaml: string): void {
    this.#setSpec(yaml);
    this.#store.save(yaml);
  }

  #setSpec(yaml: string): void {
    this.#yaml = yaml;
    byId("link").replaceChildren();
    if (this.#hasStarted) this.#pipeline.setSpec(this.spec());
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
    if (yaml !== undefined) return this.edit(yaml);
    showNotice("wiring", "bad", `The wiring was not changed. ${FIX_FIRST}`);
  }

  #showResults(results: Results): void {
    const before = this.#results;
    this.#results = results;
    const { compilation, simulation, verdict, breakdown } = results;
    showResults(results, before);
    if (simulation && !before.simulation && this.#store.isOwn) keepGlass(this.#yaml);
    this.#code.show(results);
    for (const watcher of this.#watchers) watcher(results);
    if (compilation && compilation !== before.compilation) this.#picker.show(compilation);
    if (compilation !== before.compilation || verdict !== before.verdict) this.#showProblems();
    if (breakdown === before.breakdown) return;
    if (breakdown === undefined) return hideNotice("breakdown");
    showNotice("breakdown", "bad", `${JOB_NAMES[breakdown.job]} stopped: ${breakdown.error}.`, {
      "Try again": () => this.#pipeline.setSpec(this.spec()),
    });
  }

  /** While an edit is being compiled, the last problems stay, so that the list does not flicker. */
  #showProblems(): void {
    if (this.#results.compilation === undefined) return;
    const all = problemsOf(this.#results);
    this.#editor?.mark(shownProblems(all));
    const items = problemsView(all, (at) => this.#editor?.reveal(at));
    byId("problems").replaceChildren(...items);
  }
}
