import assert from "node:assert/strict";
import { generate } from "../../mod.ts";
import { pixelAt, textOf } from "../../testing/simulation/glass.ts";
import {
  hasLinuxPackages,
  runTypeScriptProgram,
} from "../../testing/linux/run_typescript_program.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import type { Glass } from "../../simulator/glass.ts";
import panel from "./panel.yaml" with { type: "text" };
import picture from "./picture.ts" with { type: "text" };
import thermostat from "./thermostat.ts" with { type: "text" };

const ignore = !hasLinuxPackages();

/** The glass once an example has run, after a `prelude` of the test's own. */
async function glassOf(spec: string, name: string, example: string, prelude = ""): Promise<Glass> {
  const reference = spec.includes(":") ? { yaml: spec } : spec;
  const files = await generate(reference, { targets: ["typescript"], port: "linux", name });
  const simulator = simulatorOf(spec);
  const ending = await runTypeScriptProgram([
    ...files.map((file) => ({ ...file, path: `generated/${planOf(spec).id}/${file.path}` })),
    { path: "example.ts", content: example },
    { path: "main.ts", content: `${prelude}\nawait import("./example.ts");` },
  ], simulator);
  assert.deepEqual(ending, { status: 0, output: "" });
  assert.deepEqual(simulator.violations, []);
  assert.ok(simulator.glass().on);
  return simulator.glass();
}

/** The thermostat's top row and the dots of its bar, after two readings. */
async function thermostatAfter(first: number, second: number): Promise<[string, string]> {
  const prelude = `
    import { writeFileSync } from "node:fs";
    const sensor = process.argv[2] = process.argv[1] + ".sensor";
    writeFileSync(sensor, "${first}\\n");
    globalThis.setInterval = (update) => {
      writeFileSync(sensor, "${second}\\n");
      update();
    };`;
  const glass = await glassOf(panel, "panel", thermostat, prelude);
  assert.ok(glass.kind === "character");
  const [, bar = []] = glass.cells;
  // The ROM has a full block at 0xFF.
  const dots = bar.map((code) => code === 0xff ? 0x1f : glass.glyphs[0]?.[code]?.[0] ?? 0);
  return [
    textOf(glass)[0] ?? "",
    dots.map((row) => row.toString(2).padStart(5, "0")).join(""),
  ];
}

Deno.test("the Raspberry Pi thermostat shows degrees and a bar graph", { ignore }, async () => {
  const bar = "1".repeat(33).padEnd(80, "0");
  assert.deepEqual(await thermostatAfter(25_000, 18_300), ["18.3\xDFC   heating", bar]);
  assert.deepEqual(await thermostatAfter(-5_000, 48_000), ["48.0\xDFC      idle", "1".repeat(80)]);
});

Deno.test("the Raspberry Pi picture reaches the TFT", { ignore }, async () => {
  const glass = await glassOf("st7789-240x240", "tft", picture);
  assert.ok(glass.kind === "color");
  const at = (x: number, y: number): number | undefined => pixelAt(glass, x, y);
  assert.deepEqual([at(0, 0), at(120, 150), at(239, 239)], [0x6014, 0xffe0, 0x010c]);
  assert.ok(glass.pixels.indexOf(0xffff) >= 192 * 240, "the caption is in the sea");
});
