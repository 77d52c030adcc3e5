import { hideNotice, showNotice } from "./notices.ts";
import { decodeFragment } from "./share_link.ts";

const KEY = "lcdgen.spec";

/**
 * Keeps the spec across reloads. The visitor's own is in local storage. One from a link, and any
 * edit of it, stays in this tab's storage until the visitor chooses to keep it.
 */
export class SpecStore {
  /** The fragment that the open spec came from. */
  #link: string | undefined;
  #yaml = "";
  #hasWarned = false;

  constructor(private readonly starter: string, private readonly onOpen: (yaml: string) => void) {}

  /** Whether the open spec is the visitor's own, and not one from a link. */
  get isOwn(): boolean {
    return this.#link === undefined;
  }

  /** Opens the spec in the address's fragment, or else the visitor's own. */
  async open(): Promise<void> {
    const fragment = location.hash;
    const shared = fragment === "" ? undefined : await decodeFragment(fragment);
    if (fragment !== location.hash) return;
    hideNotice("link");
    hideNotice("replaced");
    this.#link = shared && "yaml" in shared ? fragment : undefined;
    this.#yaml = this.#read() ?? (shared && "yaml" in shared ? shared.yaml : this.starter);
    this.onOpen(this.#yaml);
    if (shared === undefined) return;
    if ("yaml" in shared) return this.#offerChoice();
    dropFragment();
    showNotice("link", "bad", `${shared.error} Your own spec is shown instead.`);
  }

  /** Saves an edit of the open spec. */
  save(yaml: string): void {
    this.#yaml = yaml;
    try {
      this.#storage().setItem(this.#key(), yaml);
    } catch {
      const message = "This browser does not let the page save your spec. Download it to keep it.";
      if (!this.#hasWarned) showNotice("storage", "warn", message);
      this.#hasWarned = true;
    }
  }

  #offerChoice(): void {
    const message = "This spec came from a link. Check its wiring and supply before you apply " +
      "power. Your own saved spec is untouched.";
    showNotice("link", "warn", message, {
      "Replace mine with it": () => {
        dropFragment();
        this.#link = undefined;
        this.save(this.#yaml);
      },
      "Back to mine": () => {
        dropFragment();
        this.open();
      },
    });
  }

  #read(): string | null {
    try {
      return this.#storage().getItem(this.#key());
    } catch {
      return null;
    }
  }

  /** Even to name a storage throws, where the browser blocks it. */
  #storage(): Storage {
    return this.#link === undefined ? localStorage : sessionStorage;
  }

  #key(): string {
    return KEY + (this.#link ?? "");
  }
}

function dropFragment(): void {
  history.replaceState(null, "", location.pathname + location.search);
}
