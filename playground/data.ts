/** What the build works out from the catalog, and how the page and its workers get it. */
import type { Module } from "../dsl/load_module.ts";

/** The file name of the spec that is being edited. */
export const SPEC_PATH = "spec.yaml";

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

interface Data {
  /** The text of each file of the catalog, by its path. */
  specs: Record<string, string>;
  menu: MenuItem[];
  vocabulary: Vocabulary;
}

/** Fetches a file of the build. All of them, and all scripts, stand in one folder. */
export async function fetchData<Name extends keyof Data>(name: Name): Promise<Data[Name]> {
  const response = await fetch(new URL(`${name}.json`, import.meta.url));
  if (!response.ok) throw new Error(`${name}.json did not load (status ${response.status})`);
  return await response.json();
}
