import { combine, type Result } from "./diagnostic.ts";
import type { Family } from "./families.ts";
import { readSpec } from "./read_spec.ts";
import { type Searchable, searchCatalog } from "./search_catalog.ts";
import type { SpecFiles, SpecKind } from "./spec_files.ts";
import { descend, plainValue, type SourceNode, textAt } from "./yaml/source_tree.ts";

/** What `list` tells of a module. */
export interface CatalogItem {
  id: string;
  /** The controller's id. */
  controller: string;
  family: Family;
  /** In cells or pixels, such as 16x2. */
  size: string;
  /** The bus's kind. */
  bus: string;
  description: string;
}

/** The same, with what a search goes by. */
export interface CatalogEntry extends CatalogItem, Searchable {}

/** What listings call a bus, beside its kind. */
const BUS_WORDS: [RegExp, string][] = [
  [/^(pcf|mcp)/, "i2c backpack"],
  [/^i8080$/, "parallel 8080"],
  [/^spi|595/, "spi"],
  [/595/, "backpack"],
  [/^spi3$/, "3-wire 9-bit"],
];

/** Every module of the catalog, in the order of their ids. The specs are read, and not checked. */
export function listCatalog(files: SpecFiles): Result<CatalogEntry[]> {
  const modules = treesOf("module", files);
  if (!modules.ok) return modules;
  const controllers = treesOf("controller", files);
  if (!controllers.ok) return controllers;
  const byId = new Map(controllers.value.map((tree) => [textAt(tree, ["id"]), tree]));
  const value = modules.value.map((tree) => entryOf(tree, byId.get(textAt(tree, ["controller"]))));
  return { ...modules, value };
}

/** The ids of the modules or controllers that have every word of a name, the best first. */
export function idsNamed(kind: SpecKind, name: string, files: SpecFiles): string[] {
  const items = searchablesOf(kind, files);
  const { matches, ignored } = searchCatalog(items, name);
  return ignored.length > 0 || matches.length === items.length ? [] : matches.map(({ id }) => id);
}

function searchablesOf(kind: SpecKind, files: SpecFiles): Searchable[] {
  if (kind === "module") {
    const entries = listCatalog(files);
    return entries.ok ? entries.value : [];
  }
  const trees = kind === "controller" ? treesOf(kind, files) : undefined;
  return (trees?.ok ? trees.value : []).map((tree) => {
    return { id: textsAt(tree, "id").join(), aliases: namesOf(tree), keywords: [] };
  });
}

function treesOf(kind: SpecKind, files: SpecFiles): Result<SourceNode[]> {
  const read = combine([...files.catalog(kind).keys()].map((id) => readSpec(kind, id, files)));
  return read.ok ? { ...read, value: read.value.map(({ tree }) => tree) } : read;
}

function entryOf(module: SourceNode, chip: SourceNode | undefined): CatalogEntry {
  const text = (...path: string[]): string => textsAt(module, ...path).join();
  const family = (chip && textAt(chip, ["family"])) as Family;
  const isText = family === "character";
  const [across = "", down = ""] = (isText ? ["columns", "rows"] : ["width", "height"])
    .map((key) => text("geometry", key));
  const item: CatalogItem = {
    id: text("id"),
    controller: text("controller"),
    family,
    size: `${across}x${down}`,
    bus: text("bus", "kind"),
    description: text("description"),
  };
  const keywords = [
    ...Object.values(item).map(String),
    ...chip ? namesOf(chip) : [],
    ...BUS_WORDS.filter(([kinds]) => kinds.test(item.bus)).map(([_, words]) => words),
    text("board", "name"),
    text("board", "mcu"),
    text("board", "mcu").replace(/^esp32/, "$& "),
    `${down}x${across}`,
    // As in 1602 and 12864.
    across.padStart(2, "0") + down.padStart(2, "0"),
    /OLED|e-paper/i.test(item.description) ? "" : "LCD",
  ];
  const aliases = textsAt(module, "aliases");
  // A loose display of some size comes before the boards that have it.
  return text("board", "name") === ""
    ? { ...item, aliases, keywords }
    : { ...item, aliases: [], keywords: [...keywords, ...aliases] };
}

function namesOf(chip: SourceNode): string[] {
  return [...textsAt(chip, "name"), ...textsAt(chip, "aliases")];
}

/** The text at a path, or the texts of the list there. */
function textsAt(tree: SourceNode, ...path: string[]): string[] {
  const { found, node } = descend(tree, path);
  return found ? [plainValue(node)].flat().map(String) : [];
}
