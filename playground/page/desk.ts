import type { MenuItem } from "../data.ts";
import type { Spec, View } from "../worker/jobs.ts";
import type { FileStore } from "./file_store.ts";
import type { Results } from "./pipeline.ts";

/** What a tool can see of the page, and do to it. */
export interface Desk {
  readonly menu: MenuItem[];
  readonly files: FileStore;
  /** The spec as it stands, with the files that it names. */
  spec(): Spec;
  /** Calls `listener` now, and whenever more is known of the spec. */
  watch(listener: (results: Results) => void): void;
  /** Waits for a result. It is rejected with a `Refusal` if the spec has errors. */
  result<Name extends "compilation" | "simulation">(name: Name): Promise<Required<Results>[Name]>;
  /** Changes the spec, as an edit that can be undone. */
  edit(yaml: string): void;
  /** Starts another spec, and offers to bring an edited one back. `cause` is a sentence's subject. */
  startOver(yaml: string, cause: string): void;
  /** Starts a spec for a module of the catalog. */
  pick(id: string): void;
  /** Puts one of the spec's glyphs, fonts or images on the glass, or with none the text. */
  show(subject: Omit<View, "text">): void;
}

/** A part of the page that is fetched when it is first used. */
export interface Tool {
  /** It has come into view. */
  enter?(): void;
  /** Takes files that were dropped. */
  take?(files: File[]): void;
}

/** What a tool says while the spec does not compile. */
export const FIX_FIRST = "Fix the errors in the spec first.";

/** Why something that the visitor asked for cannot be done, and what to do. */
export class Refusal extends Error {}
