import assert from "node:assert/strict";
import { shortenNames } from "./shorten_names.ts";

Deno.test("private names shrink in code and in the fields of f-strings, and nowhere else", () => {
  const source = (long: string, other: string): string =>
    `def ${long}(self, a_b):  # it's "_long
    """Calls "_other"."""
    for _ in self.__class__.${other}: print("_long \\" _long", f"_long {${long}}", b"#", ${other})`;
  assert.equal(shortenNames(source("_long", "_other")), source("_00", "_10"));
});
