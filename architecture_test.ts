import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ts } from "ts-morph";
import { ROOT } from "./testing/host/root.ts";

/** The product's folders, each with those that it may import. Any may import data from specs/. */
const LAYERS = {
  dsl: [],
  compiler: ["dsl"],
  importer: ["dsl", "compiler"],
  targets: ["dsl", "compiler"],
  verify: ["dsl", "compiler", "targets"],
  cli: ["dsl", "compiler", "importer", "targets", "verify"],
  playground: ["dsl", "compiler", "targets", "verify", "cli", "schemas"],
};

/** These run in a browser too. */
const PURE = /^(dsl|compiler|importer|targets|verify\/(simulator|rules|model|scenarios|picture))\//;

/** Fixed code for generated drivers: text to the generator, with imports of its own. */
const FIXED_CODE = /^targets\/typescript\/\w+\//;

function sourcesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.endsWith("_test.ts") && !FIXED_CODE.test(path));
}

/** Each source file, with the files and packages that it imports. */
const IMPORTS = new Map(
  Object.keys(LAYERS).flatMap(sourcesIn).map((path) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, path), "utf8"));
    const imports = importedFiles.map(({ fileName }) => {
      return fileName.startsWith(".") ? posix.join(dirname(path), fileName) : fileName;
    });
    return [path, imports];
  }),
);

function importsWhere(isWrong) {
  assert.ok(IMPORTS.size > 100);
  return [...IMPORTS].flatMap(([from, all]) => {
    return all.filter((to) => isWrong(from, to)).map((to) => `${from} -> ${to}`);
  });
}

Deno.test("imports point one way, and the product imports nothing from its tests or tools", () => {
  const folders = readdirSync(ROOT);
  const wrong = importsWhere((from, to) => {
    const [own, other] = [from.split("/")[0], to.split("/")[0]];
    return to.includes("/") && folders.includes(other) &&
      ![own, "specs", ...LAYERS[own]].includes(other);
  });
  assert.deepEqual(wrong, []);
});

Deno.test("the pure folders reach neither files nor processes", () => {
  assert.deepEqual(importsWhere((from, to) => PURE.test(from) && to.startsWith("node:")), []);
});

Deno.test("the simulator and its rules know neither the plan nor the controller spec", () => {
  const wrong = importsWhere((from, to) =>
    /^verify\/(simulator|rules)\//.test(from) && /^(compiler|targets|dsl\/controller)\//.test(to)
  );
  // The one rule whose job is to compare the two.
  assert.deepEqual(wrong.sort(), [
    "verify/rules/check_reset_values.ts -> dsl/controller/reset_values.ts",
    "verify/rules/check_spec.ts -> dsl/controller/reset_values.ts",
  ]);
});

Deno.test("a target sees the plan, and nothing else of the compiler or the spec", () => {
  const allowed = /^(compiler\/(plan|bus_plan|family_plan|sequence)|dsl\/(citation|figures))\.ts$/;
  const wrong = importsWhere((from, to) =>
    from.startsWith("targets/") && /^(dsl|compiler)\//.test(to) && !allowed.test(to)
  );
  assert.deepEqual(wrong, []);
});
