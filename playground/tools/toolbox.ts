/** Fetches each tool when it is first used, and hands dropped files to the right one. */
import { LIMITS } from "../../dsl/limits.ts";
import { CAPTURE_NAME } from "../data.ts";
import type { Desk, Tool } from "../page/desk.ts";
import { byId } from "../page/dom.ts";
import { showLoadFailure } from "../page/notices.ts";

type Mount = (panel: HTMLElement, desk: Desk) => Tool | Promise<Tool>;

/** The tool `name` lives in the element `#name-panel`. */
const TOOLS = {
  search: () => import("./search_tool.ts"),
  glyph: () => import("./glyph_tool.ts"),
  asset: () => import("./asset_tool.ts"),
  drawing: () => import("./drawing_tool.ts"),
  import: () => import("./import_tool.ts"),
  capture: () => import("./capture_tool.ts"),
} satisfies Record<string, () => Promise<{ mount: Mount }>>;

type Name = keyof typeof TOOLS;

const SOURCE_NAME = /\.(c|cc|cpp|h|hpp|ino|py|txt|bin|ya?ml)$/i;

/** Makes the page's tabs, folds and drops open their tools. */
export function setUpTools(desk: Desk): void {
  const mounted = new Map<Name, Promise<Tool>>();

  async function open(name: Name, files: File[] = []): Promise<void> {
    const mount = async (): Promise<Tool> => (await TOOLS[name]()).mount(panelOf(name), desk);
    if (!mounted.has(name)) mounted.set(name, mount());
    try {
      const tool = await mounted.get(name)!;
      tool.enter?.();
      if (files.length > 0) tool.take?.(files);
    } catch (error) {
      showLoadFailure(error);
    }
  }

  byId("search").addEventListener("input", () => open("search"));
  if (byId<HTMLInputElement>("search").value !== "") open("search");
  byId("text-tab").addEventListener("click", () => desk.show({}));
  for (const name of ["glyph", "asset", "drawing"] as const) {
    const tab = byId(`${name}-tab`);
    tab.addEventListener("click", () => open(name));
    if (tab.ariaSelected === "true") open(name);
  }
  for (const name of ["import", "capture"] as const) {
    const fold = panelOf(name).closest("details")!;
    fold.addEventListener("toggle", () => fold.open && open(name));
    if (fold.open) open(name);
  }
  onDrop(async (files, target) => {
    const first = files[0]!;
    const isNamed = desk.spec().yaml.includes(`./${first.name}`);
    const yaml = isNamed ? undefined : await specIn(first);
    if (yaml !== undefined) return desk.startOver(yaml, first.name);
    const name = isNamed ? "asset" : takerOf(first, target);
    const fold = panelOf(name).closest("details");
    if (fold) fold.open = true;
    else byId(`${name}-tab`).click();
    panelOf(name).scrollIntoView({ block: "nearest" });
    open(name, files);
  });
}

function panelOf(name: Name): HTMLElement {
  return byId(`${name}-panel`);
}

/** The text of a file, if it is a spec and not the YAML of ESPHome. */
async function specIn(file: File): Promise<string | undefined> {
  if (!/\.ya?ml$/i.test(file.name) || file.size > LIMITS.specBytes) return undefined;
  const text = await file.text();
  return /^format:/m.test(text) ? text.replace(/\r\n?/g, "\n") : undefined;
}

/** The tool that a file was dropped on, or else the one that suits its name. */
function takerOf({ name }: File, target: Node): Name {
  if (panelOf("asset").contains(target)) return "asset";
  const folds = ["import", "capture"] as const;
  const aimedAt = folds.find((each) => panelOf(each).closest("details")!.contains(target));
  return aimedAt ??
    (CAPTURE_NAME.test(name) ? "capture" : SOURCE_NAME.test(name) ? "import" : "asset");
}

function onDrop(take: (files: File[], target: Node) => void): void {
  const mark = (isOver: boolean): boolean => document.body.classList.toggle("dropping", isOver);
  addEventListener("dragover", (event) => {
    if (mark(event.dataTransfer?.types.includes("Files") === true)) event.preventDefault();
  });
  addEventListener("dragleave", () => mark(false));
  // It comes before the editor's own listener, which would paste the file's bytes.
  addEventListener("drop", (event) => {
    mark(false);
    const files = [...event.dataTransfer?.files ?? []];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    take(files, event.target as Node);
  }, { capture: true });
}
