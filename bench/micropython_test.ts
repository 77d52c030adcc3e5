import assert from "node:assert/strict";
import { measureMicroPython } from "./micropython.ts";

Deno.test("the MicroPython benchmark gives a row for each workload", async () => {
  const [full, oneCell] = await measureMicroPython([["backpack", "hd44780-16x2-pcf8574"]]);
  assert.ok(full?.workload === "full screen" && oneCell?.workload === "one cell changed");
  // 34 bytes go out as four expander bytes each, of 9 clocks at 100 kHz.
  assert.ok(full.wireUs > 34 * 4 * 90 && full.wireUs < 13800);
  assert.ok(oneCell.wireUs > 2 * 4 * 90 && oneCell.wireUs < 1300);
  assert.deepEqual([full.allocatedBytes, oneCell.allocatedBytes], [0, 0]);
});
