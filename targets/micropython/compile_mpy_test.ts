import assert from "node:assert/strict";
import { importHeap } from "../../testing/drivers/import_heap.ts";
import { catalogIds } from "../../testing/specs/catalog.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { compileMpy } from "./compile_mpy.ts";
import { micropythonFiles } from "./micropython_files.ts";

Deno.test("every .mpy of the catalog keeps 20 KB of heap, and allocates 30 KB to import", async () => {
  for (const id of catalogIds()) {
    const { content } = micropythonFiles(planOf(id, "lcd")).find(({ path }) => path === "lcd.mpy");
    const { allocated, kept } = await importHeap(content);
    assert.ok(content.length < kept && kept <= 20 * 1024, `${id} keeps ${kept} B`);
    assert.ok(kept < allocated && allocated <= 30 * 1024, `${id} allocates ${allocated} B`);
  }
});

Deno.test("a .mpy has version 6, no native code and 31-bit integers, as any port loads", () => {
  const [magic, version, features, integerBits] = compileMpy("a.py", "x = 1");
  assert.deepEqual([magic, version, features >> 2, integerBits], [0x4D, 6, 0, 31]);
});

Deno.test("source that does not compile throws the compiler's words", () => {
  assert.throws(() => compileMpy("a.py", "def"), /a\.py[^]*SyntaxError/);
});
