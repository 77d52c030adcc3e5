import assert from "node:assert/strict";
import { filesFor, NEEDS_GCC, runOnSdk } from "../../testing/sdk/run_on_sdk.ts";
import { markedPixels, pixelAt } from "../../testing/simulation/glass.ts";
import gauge from "./gauge.c" with { type: "text" };

const spec = "st7735-80x160";

Deno.test("the STM32 gauge shows its last value alone", NEEDS_GCC, async () => {
  const program = `${gauge}
    uint8_t show_hello(void) { start_gauge(); show_gauge(90); return show_gauge(50); }`;
  const files = await filesFor("STM32F1", spec);
  const { glass, board } = await runOnSdk("STM32F1", files, program, [{ spec, wiring: gauge }]);
  assert.deepEqual([board.log, pixelAt(glass, 79, 89), pixelAt(glass, 79, 90)], [[], 0, 0x07E0]);
  const colors = new Set(markedPixels(glass).map(([, , color]) => color));
  assert.deepEqual([...colors], [0xFFFF, 0x07E0]);
});
