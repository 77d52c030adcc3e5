import assert from "node:assert/strict";
import { generateFiles } from "../../targets/generate_files.ts";
import { Board, wiringIn } from "../../testing/pico/board.ts";
import { buildWithCMake } from "../../testing/pico/build_firmware.ts";
import { NEEDS_CMAKE } from "../../testing/pico/run_on_pico.ts";
import { markedPixels } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import lists from "./CMakeLists.txt" with { type: "text" };
import program from "./thermometer.c" with { type: "text" };

Deno.test("the Pico thermometer shows degrees, and a bar each second", NEEDS_CMAKE, async () => {
  const driver = await generateFiles(planOf("st7735-128x160", "lcd"), "c", { port: "pico" });
  const files = [
    ...driver.map((file) => ({ ...file, path: `generated/st7735-128x160/c/${file.path}` })),
    { path: "examples/pico/CMakeLists.txt", content: lists },
    { path: "examples/pico/thermometer.c", content: program },
  ];
  const board = new Board(buildWithCMake(files, "thermometer", "examples/pico"));
  const simulator = simulatorOf("st7735-128x160");
  board.connect(wiringIn(program), simulator);
  for (const reading of [876, 855]) { // 27.1 °C and 36.9 °C
    board.chip.mcu.adc.channelValues[4] = reading;
    board.chip.run(1000);
  }

  assert.deepEqual([simulator.violations, board.chip.output], [[], ""]);
  const pixels = markedPixels(simulator.glass());
  const bar = (column) => pixels.filter(([, y, color]) => y === column && color === 0xfd20).length;
  assert.deepEqual([bar(0), bar(1), bar(2)], [54, 73, 0]);
  assert.ok(pixels.filter(([, , color]) => color === 0xffff).length > 20);
});
