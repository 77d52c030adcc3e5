import assert from "node:assert/strict";
import { catalogFacts } from "../../testing/simulation/simulation.ts";
import { catalogFiles, catalogIds } from "../../testing/specs/catalog.ts";
import { moduleOf, valueOf } from "../../testing/specs/specs.ts";
import { loadSpec } from "../load_spec.ts";
import { datasheetSchema } from "./datasheet_schema.ts";
import { loadFacts } from "./load_facts.ts";

const files = catalogFiles();
const datasheets = [...files.catalog("datasheet").keys()]
  .map((id) => valueOf(loadSpec("datasheet", datasheetSchema, id, files)).value);

/** The name before a page or a section, or the name of a file of code. */
const NAME = /[\w-]+(?= (?:pp?\.|§)\d)|\w+\.(?:cpp|c|h)\b/g;

function citationsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return "standing" in value ? [value] : Object.values(value).flatMap(citationsIn);
}

/** What is cited, but is in the title of no document. A printed fact must have its page. */
function strays(value, documents) {
  const isListed = (name) => documents.some(({ title }) => new RegExp(`\\b${name}\\b`).test(title));
  return citationsIn(value).flatMap(({ standing, text }) => {
    const names = text.match(NAME) ?? [];
    if (names.length === 0 && standing !== "reconstructed") return [text];
    return names.filter((name) => !isListed(name));
  });
}

Deno.test("each datasheet file lists its documents, with their versions and places", () => {
  for (const { id, documents } of datasheets) {
    assert.notEqual(documents.length, 0, id);
    for (const { published } of documents) assert.match(published, /^https?:\/\/\S+$/, id);
  }
});

Deno.test("each source of a datasheet file names a document of that file or of its chip's", () => {
  for (const file of datasheets) {
    const { documents } = catalogFacts(file.kind === "chip" ? file.id : `${file.chip} ${file.id}`);
    assert.notEqual(citationsIn(file).length, 0, file.id);
    assert.deepEqual(strays(file, documents), [], file.id);
  }
});

Deno.test("each source of a module and its controller names a document of their datasheets", () => {
  for (const id of catalogIds()) {
    const module = moduleOf(id);
    const { documents } = valueOf(loadFacts(module, files));
    assert.deepEqual(strays({ ...module, rom: undefined }, documents), [], id);
  }
});

Deno.test("a source that names another document, or no page, is found", () => {
  const sources = ["ST7565 p.2; ST7565P p.58", "the datasheet"]
    .map((text) => ({ standing: "chip", text }));
  assert.deepEqual(strays(sources, [{ title: "Sitronix ST7565P" }]), ["ST7565", "the datasheet"]);
});

Deno.test("the ILI9341's extended commands have their pages, and only EF has none", () => {
  const rows = Object.values(catalogFacts("ili9341").instructions);
  const cited = [0xCB, 0xCF, 0xE8, 0xE9, 0xEA, 0xED, 0xF2, 0xF7, 0xEF]
    .map((value) => rows.find(({ code }) => code.value === value).source.text);
  const pages = [195, 196, 197, 198, 199, 200, 201, 202].map((page) => `ILI9341 p.${page}`);
  assert.deepEqual(cited, [...pages, "Adafruit_ILI9341.cpp"]);
});

Deno.test("what the COG's datasheet does not print of the HD66773R is reconstructed", () => {
  const { sleep, memory } = catalogFacts("hd66773r");
  const { reset } = moduleOf("cog-t180mlh-02").controller.value;
  for (const { source } of [sleep, memory, reset]) assert.equal(source.standing, "reconstructed");
});
