import assert from "node:assert/strict";
import { hasArduino } from "../../testing/avr/build_sketch.ts";
import { buildOnePass, libraryOf, runSketch } from "../../testing/avr/run_sketch.ts";
import { barOf, pixelAt, textOf } from "../../testing/simulation/glass.ts";
import picture from "./picture/picture.ino" with { type: "text" };
import thermostat from "./thermostat/thermostat.ino" with { type: "text" };

const ignore = !hasArduino();

Deno.test("the Arduino thermostat shows degrees, its state and a bar", { ignore }, () => {
  const spec = "hd44780-16x2-pcf8574";
  const sensor = "int analogRead(uint8_t) { return 140; }"; // 684 mV
  const { glass } = runSketch(buildOnePass(thermostat + sensor, libraryOf(spec)), spec);
  assert.equal(textOf(glass)[0], " 18.4\xDFC  heating");
  assert.equal(barOf(glass, 1), "1".repeat(33).padEnd(80, "0"));
});

Deno.test("the Arduino picture has sky, sun, sea, boat and caption", { ignore }, () => {
  const spec = "cog-t180mlh-02";
  const { glass } = runSketch(buildOnePass(picture, libraryOf(spec)), spec);
  const points = [[0, 0], [127, 99], [64, 80], [127, 159], [27, 110], [26, 110]] as const;
  assert.deepEqual(
    points.map(([x, y]) => pixelAt(glass, x, y)),
    [0x3010, 0xf303, 0xff00, 0x010c, 0xffff, 0x010c],
  );
  assert.ok(glass.kind === "color" && glass.pixels.subarray(140 * 128).includes(0xffff));
});
