import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The editor's looks. The colours are the page's variables, so they follow light and dark. */
export const theme: Extension = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "var(--editor-size)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
    ".cm-content": { padding: "10px 0", caretColor: "var(--text)" },
    ".cm-gutters": { background: "none", border: "none", color: "var(--muted)" },
    ".cm-lineNumbers .cm-gutterElement": { padding: "0 6px 0 12px" },
    ".cm-tooltip": {
      background: "var(--card)",
      border: "1px solid var(--edge)",
      borderRadius: "6px",
      maxWidth: "min(30rem, 90vw)",
    },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 10px" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
      background: "var(--accent)",
      color: "var(--on-accent)",
    },
    ".cm-lintRange-error": { backgroundColor: "var(--bad-wash)" },
    ".cm-lintRange-warning": { backgroundColor: "var(--warn-wash)" },
  }),
  syntaxHighlighting(HighlightStyle.define([
    { tag: tags.propertyName, color: "var(--accent)" },
    { tag: [tags.comment, tags.punctuation], color: "var(--muted)" },
    { tag: tags.string, color: "var(--good)" },
  ])),
];
