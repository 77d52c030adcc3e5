/** What the build works out from the catalog, and how the page and its workers get it. */
import type { CatalogEntry } from "../dsl/list_catalog.ts";
import type { Module } from "../dsl/load_module.ts";

/** The file name of the spec that is being edited. */
export const SPEC_PATH = "spec.yaml";

/** The display that most starter kits hold, and the text that it shows first. */
export const FIRST_MODULE = "hd44780-16x2-pcf8574";
export const FIRST_TEXT = "Hello, world!\n21.5°C";

/** The name of a file that holds a capture. */
export const CAPTURE_NAME = /\.(sr|vcd|csv)$/i;

/** A picture that the simulator has made of a spec. */
export interface Snapshot {
  yaml: string;
  description: string;
  /** A PNG, as a data URL. */
  url: string;
}

/** One way to connect a module. */
export interface Wiring {
  /** The plan's words for the bus, by which a compiled spec is matched to it. */
  summary: string;
  /** The spec's `bus`. The module's own wiring needs none. */
  bus?: Record<string, string | Record<string, string>>;
}

/** A module to pick. */
export interface MenuItem {
  id: string;
  description: string;
  family: Module["geometry"]["family"];
  wirings: Wiring[];
}

/** As much of JSON Schema as completion reads. */
export interface Schema {
  $ref?: string;
  definitions?: Record<string, Schema>;
  allOf?: Schema[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
}

/** The words of module specs. */
export interface Vocabulary {
  schema: Schema;
  /** The controller of each module of the catalog. */
  controllers: Record<string, string>;
  /** For each controller, the operands of each instruction. */
  instructions: Record<string, Record<string, Schema>>;
}

/** The JSON files of the build. */
export interface Data {
  /** The text of each file of the catalog, by its path. */
  specs: Record<string, string>;
  menu: MenuItem[];
  vocabulary: Vocabulary;
  search: CatalogEntry[];
  first: Snapshot;
}

/** Fetches a file of the build. All of them, and all scripts, stand in one folder. */
export async function fetchFile(name: string): Promise<Response> {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${name} did not load (status ${response.status})`);
  return response;
}

/** Fetches one of the build's JSON files. */
export async function fetchData<Name extends keyof Data>(name: Name): Promise<Data[Name]> {
  return await (await fetchFile(`${name}.json`)).json();
}
