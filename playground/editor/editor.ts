/// <reference lib="dom" />
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import { fetchData, SPEC_PATH, type Vocabulary } from "../data.ts";
import { suggestionsAt } from "./suggestions_at.ts";
import { theme } from "./theme.ts";

/** Completion parses the spec on the page's own thread, so a longer one would stall typing. */
const LONGEST_COMPLETED = 20_000;

let vocabulary: Promise<Vocabulary> | undefined;

/** The YAML editor. Tab is not bound, so that it always moves the focus on. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(host: HTMLElement, text: string, onEdit: (text: string) => void) {
    // Only in a shadow root does CodeMirror do without the inline styles that the policy forbids.
    const root = host.attachShadow({ mode: "open" });
    this.#extensions = [
      theme,
      yaml(),
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      autocompletion({ override: [complete], icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap, { key: "F8", run: nextDiagnostic }]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Spec, in YAML" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onEdit(state.doc.toString());
      }),
    ];
    this.#view = new EditorView({ doc: text, extensions: this.#extensions, root, parent: root });
  }

  /** Starts afresh with another text, and nothing to undo. */
  reset(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  /** Replaces the whole text, as an edit that can be undone. */
  replace(text: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** Underlines those diagnostics that stand in this file. */
  mark(diagnostics: Diagnostic[]): void {
    const marks = diagnostics.flatMap(({ severity, message, help, location }) => {
      if (location?.file !== SPEC_PATH) return [];
      return { ...this.#rangeOf(location), severity, message: `${message}\n${help}` };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  /** Selects a place, and takes the focus. */
  reveal(location: Location): void {
    const { from: anchor, to: head } = this.#rangeOf(location);
    this.#view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.#view.focus();
  }

  #rangeOf({ line, column, length }: Location): { from: number; to: number } {
    const { doc } = this.#view.state;
    const bounds = doc.line(Math.min(line, doc.lines));
    const from = Math.min(bounds.from + column - 1, bounds.to);
    return { from, to: Math.min(from + length, bounds.to) };
  }
}

const complete: CompletionSource = async (context) => {
  const { state: { doc }, pos, explicit } = context;
  const isWanted = explicit || context.matchBefore(/\w[\w-]*|: /) !== null;
  if (!isWanted || doc.length > LONGEST_COMPLETED) return null;
  vocabulary ??= fetchData("vocabulary");
  const found = suggestionsAt(doc.toString(), pos, await vocabulary);
  return found ? { ...found, validFor: /^[\w-]*$/ } : null;
};
