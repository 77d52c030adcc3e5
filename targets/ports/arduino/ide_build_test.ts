import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import { attachModule } from "../../../testing/avr/attach_module.ts";
import { buildWithIde, hasArduinoBuilder } from "../../../testing/avr/build_with_ide.ts";
import { Atmega } from "../../../testing/avr/chip.ts";
import { libraryOf } from "../../../testing/avr/run_sketch.ts";
import { temporaryFolder } from "../../../testing/host/tools.ts";
import { markedPixels, rowsOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";

/** What "Add .ZIP Library" leaves in the sketchbook. */
function installed(spec, name) {
  const entries = Object.entries(unzipSync(libraryOf(spec, name).at(-1).content));
  return entries.filter(([path]) => !path.endsWith("/"))
    .map(([path, content]) => ({ path: `libraries/${path}`, content }));
}

/** The builder must find Wire for one of these, and SPI for the other. */
const LIBRARIES = { text: "hd44780-16x2-pcf8574", panel: "pcd8544-84x48" };

for (const [name, spec] of Object.entries(LIBRARIES)) {
  Deno.test(`the example in the ZIP of ${spec} builds by the IDE's rules, and greets`, {
    ignore: !hasArduinoBuilder(),
  }, () => {
    const files = Object.entries(LIBRARIES).flatMap(([name, spec]) => installed(spec, name));
    using sketchbook = temporaryFolder(files);
    const { image } = buildWithIde(sketchbook.path, `libraries/${name}/examples/Hello/Hello.ino`);
    const chip = new Atmega(image);
    const simulator = simulatorOf(spec);
    attachModule(chip, simulator, planOf(spec).avrPins);
    while (chip.nowNs < 300e6) chip.step();
    const glass = simulator.glass();
    assert.deepEqual(simulator.violations, []);
    if (glass.kind === "character") assert.match(rowsOf(glass)[0], /^Hello/);
    else assert.ok(glass.on && markedPixels(glass).length > 50);
  });
}
