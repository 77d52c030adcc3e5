import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ts } from "ts-morph";
import { ROOT } from "./testing/host/root.ts";

/** The product's folders, each with those that it may import. Any may import data from specs/. */
const LAYERS = {
  dsl: [],
  compiler: ["dsl"],
  simulator: ["dsl"],
  targets: ["dsl", "compiler"],
  verify: ["dsl", "compiler", "simulator", "targets"],
  importer: ["dsl", "compiler", "simulator", "targets", "verify"],
  library: ["dsl", "compiler", "simulator", "targets", "verify"],
  cli: ["dsl", "compiler", "simulator", "importer", "targets", "verify", "library"],
  playground: [
    "dsl",
    "compiler",
    "simulator",
    "importer",
    "targets",
    "verify",
    "library",
    "schemas",
  ],
};

/** These run in a browser too. */
const PURE =
  /^(dsl|compiler|simulator|importer|targets|verify\/(calls|capture|rules|model|scenarios|verdict))\//;

/** Code that is copied into drivers: text to the generator, with imports of its own. */
const RUNTIME = /^targets\/.*\/runtime\//;

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(ROOT.length).replaceAll("\\", "/"))
    .filter((path) => !path.endsWith("_test.ts") && !path.includes("/dist/"));
}

const SOURCES = [...Object.keys(LAYERS).flatMap(filesIn), "mod.ts"]
  .filter((path) => path.endsWith(".ts") && !RUNTIME.test(path));

/** Each import of a file or a package, as [from, to]. */
const IMPORTS = SOURCES.flatMap((path) => {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, path), "utf8"));
  return importedFiles.map(({ fileName }) => {
    return [path, fileName.startsWith(".") ? posix.join(dirname(path), fileName) : fileName];
  });
});

function importsWhere(isWrong) {
  assert.ok(SOURCES.length > 100);
  return IMPORTS.filter(([from, to]) => isWrong(from, to)).map((pair) => pair.join(" -> "));
}

/** The circles among the entries of any one folder that pass through a folder. */
function circlesIn(imports) {
  const edges = new Map();
  for (const [from, to] of imports) {
    const [own, other] = [from.split("/"), to.split("/")];
    const depth = own.findIndex((part, at) => part !== other[at]) + 1;
    const [source, target] = [own, other].map((parts) => parts.slice(0, depth).join("/"));
    edges.set(source, new Set(edges.get(source)).add(target));
  }
  return [...edges.keys()].filter((entry) => !entry.endsWith(".ts")).flatMap((folder) => {
    const ways = new Map([[folder, [folder]]]);
    for (const [entry, way] of ways) {
      for (const next of edges.get(entry) ?? []) {
        if (next === folder) return [[...way, folder].join(" -> ")];
        if (!ways.has(next)) ways.set(next, [...way, next]);
      }
    }
    return [];
  });
}

Deno.test("imports point one way, and the product imports nothing from its tests or tools", () => {
  const folders = readdirSync(ROOT);
  const wrong = importsWhere((from, to) => {
    const [own, other] = [from.replace(/^mod\.ts$/, "library").split("/")[0], to.split("/")[0]];
    return to.includes("/") && folders.includes(other) &&
      ![own, "specs", ...LAYERS[own]].includes(other);
  });
  assert.deepEqual(wrong, []);
});

Deno.test("the folders inside a layer form no circle", () => {
  assert.deepEqual(circlesIn(IMPORTS), []);
  const byWayOfAFile = [["a/b/1.ts", "a/2.ts"], ["a/2.ts", "a/b/3.ts"]];
  assert.deepEqual(circlesIn(byWayOfAFile), ["a/b -> a/2.ts -> a/b"]);
});

Deno.test("the pure folders reach neither files nor processes", () => {
  assert.deepEqual(importsWhere((from, to) => PURE.test(from) && to.startsWith("node:")), []);
});

Deno.test("nothing that the playground loads needs Node", () => {
  const loaded = new Set([
    "playground/page.ts",
    "playground/worker/worker.ts",
    "playground/sandbox/sandbox.ts",
  ]);
  for (const path of loaded) for (const [from, to] of IMPORTS) if (from === path) loaded.add(to);
  assert.ok(loaded.has("simulator/simulator.ts"));
  assert.deepEqual(importsWhere((from, to) => loaded.has(from) && to.startsWith("node:")), []);
});

Deno.test("the importer needs no Node, and is loaded by its command and the playground alone", () => {
  const loaded = new Set(["importer/import_driver.ts"]);
  for (const path of loaded) for (const [from, to] of IMPORTS) if (from === path) loaded.add(to);
  assert.ok(loaded.has("@lezer/python"));
  assert.deepEqual(importsWhere((from, to) => loaded.has(from) && to.startsWith("node:")), []);
  const others = /^(?!importer\/|cli\/commands\/import|playground\/)/;
  assert.deepEqual(importsWhere((from, to) => others.test(from) && /^importer\//.test(to)), []);
});

Deno.test("the simulator and the rules know neither the plan nor the controller spec", () => {
  const wrong = importsWhere((from, to) =>
    /^(simulator|verify\/rules)\//.test(from) && /^(compiler|targets|dsl\/controller)\//.test(to)
  );
  assert.deepEqual(wrong.sort(), [
    // A ROM spec says which character a code shows, and holds no instruction.
    "simulator/picture/rom_font.ts -> dsl/controller/rom_schema.ts",
    // The one rule whose job is to compare the two.
    "verify/rules/check_reset_values.ts -> dsl/controller/reset_values.ts",
    "verify/rules/check_spec.ts -> dsl/controller/reset_values.ts",
  ]);
});

Deno.test("a target sees the plan, and nothing else of the compiler or the spec", () => {
  const allowed = /^(compiler\/plan\/\w+|dsl\/(citation|figures))\.ts$/;
  const wrong = importsWhere((from, to) =>
    from.startsWith("targets/") && /^(dsl|compiler)\//.test(to) && !allowed.test(to)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("in targets/, what is copied into drivers stands under runtime/, and nothing else does", () => {
  const asText = SOURCES.filter((path) => path.startsWith("targets/")).flatMap((path) => {
    const imports = readFileSync(join(ROOT, path), "utf8").matchAll(
      /"(\.[^"]+)" with \{\s*type: "text"/g,
    );
    return [...imports].map(([, file]) => posix.join(dirname(path), file));
  });
  const runtime = filesIn("targets").filter((path) => RUNTIME.test(path));
  assert.deepEqual(asText.filter((path) => !RUNTIME.test(path)), []);
  // One file only gives the type checker the types of the others.
  assert.deepEqual(runtime.filter((path) => !asText.includes(path)), [
    "targets/typescript/runtime/common/any_bus.ts",
  ]);
});
