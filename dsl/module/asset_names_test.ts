import assert from "node:assert/strict";
import { isAssetName } from "./asset_names.ts";

Deno.test("a name has small letters, digits and single underscores", () => {
  assert.deepEqual(["a_1", "", "A", "a__b", "a_", "1a", "a".repeat(33)].filter(isAssetName), [
    "a_1",
  ]);
});
