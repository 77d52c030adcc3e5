import assert from "node:assert/strict";
import { imagesSchema } from "../../dsl/module/images_schema.ts";
import { fontsSchema } from "../../dsl/module/font_schema.ts";
import { freeName, isName, stemOf } from "./names.ts";

Deno.test("a file of any name gives a name that a spec accepts", () => {
  const files = [
    "Ünï-Bold.ttf",
    "5x8.bdf",
    "字.png",
    "t.png",
    "default.otf",
    "a_t",
    "x".repeat(99),
  ];
  for (const file of files) {
    const name = freeName(stemOf(file, "font"), [stemOf(file, "font")]);
    for (const schema of [fontsSchema, imagesSchema]) {
      const entries = { [stemOf(file, "font")]: { file: "./a" }, [name]: { file: "./a" } };
      assert.equal(Object.keys(schema.parse(entries)).length, 2, file);
    }
  }
  assert.equal(stemOf(files[0]!, "font"), "unibold");
});

Deno.test("a name has small letters, digits and single underscores", () => {
  assert.deepEqual(["a_1", "", "A", "a__b", "a_", "1a", "a".repeat(33)].filter(isName), ["a_1"]);
});
