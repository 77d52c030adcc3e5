import assert from "node:assert/strict";
import { imagesSchema } from "../../dsl/module/images_schema.ts";
import { fontsSchema } from "../../dsl/module/font_schema.ts";
import { freeName, stemOf } from "./names.ts";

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
