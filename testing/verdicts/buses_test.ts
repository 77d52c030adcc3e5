/** Backpacks, RGB backlights and 3-wire SPI: what verifies, what is refused, and what is caught. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { findCompiler } from "../../verify/runners/host_compiler.ts";
import { tryOnHost } from "../../verify/trial/try_on_host.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { jobOf, tampered } from "../drivers/jobs.ts";
import { sourceOf } from "../specs/specs.ts";

const SMALL = "geometry: { columns: 4, rows: 2 }";
const TEXT = `extends: hd44780-16x2\n${SMALL}\nbus: `;
const SHIELD = `extends: adafruit-rgb-lcd-shield\n${SMALL}`;
const GROVE = (version) => `extends: grove-lcd-rgb-v${version}\n${SMALL}`;
const PORT_A = "rs: 0, rw: none, e: GPA1, db4: 2, db5: 3, db6: 4, db7: 5";

const verify = (job) => verifyModule(job, { tryTarget: tryOnHost, stopAtFailure: true });

const SOUND = [
  `${TEXT}{ kind: mcp23008, clock: 400 kHz, max_transfer: 4, pins: { rw: GP0 } }`,
  `${TEXT}{ kind: mcp23017, max_transfer: 7, pins: { ${PORT_A}, backlight: GPB3 } }`,
  `${TEXT}{ kind: mcp23017, clock: 400 kHz, pins: { ${PORT_A}, red: 7, green: 8, blue: 15 } }`,
  "extends: hd44780-40x4\ngeometry: { columns: 4 }\nbus: { kind: 74hc595, pins: { e2: Q0 } }",
  `${
    GROVE(5)
  }\nbus: { clock: 400 kHz, backlight: { red: 2, blue: 0 } }\nfeatures: { shadow: false }`,
  "extends: st7735-80x160\ndatasheet: none\ngeometry: { width: 32, height: 24 }\n" +
  "bus: { kind: spi3, clock: 8 MHz, mode: 3 }",
];

for (const spec of SOUND) {
  const name = spec.replaceAll("\n", ", ");
  Deno.test(`all targets are verified: ${name}`, { ignore: !findCompiler() }, async () => {
    const { diagnostics, targets } = await verify(await jobOf(spec));
    assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error"), []);
    assert.deepEqual(targets.map(({ status }) => status), Array(3).fill("verified"));
  });
}

const FAULTS = {
  "the direction register": [`${TEXT}{ kind: mcp23008 }`, /.*\[REG_IODIR.*/, "", /IODIR/],
  "byte mode": [`${TEXT}{ kind: mcp23008 }`, /.*\[REG_IOCON.*/, "", /cold start/],
  "a BANK that was left set": [SHIELD, /.*\[REG_BANKED_IOCON.*/, "", /warm start/],
  "the other port's direction": [SHIELD, /.*\[REG_OTHER_IODIR.*/, "", /colour 255, 255, 255/],
  "to wake a PCA9632": [GROVE(4), /.*\(LED_REG_WAKE.*/, "", /backlight true/],
  "a PCA9632's inversion": [GROVE(4), /.*\(LED_REG_MODE.*/, "", /warm start/],
  "that an SGM31323 glows at 0": [GROVE(5), "level > 0 ? on : 0", "on", /backlight false/],
  "the ninth bit": ["ssd1306-128x64-spi3", "isData ? 0x100 : 0", "0", /./],
};

for (const [name, [spec, from, to, message]] of Object.entries(FAULTS)) {
  Deno.test(`a driver that forgets ${name} fails`, async () => {
    const job = tampered(await jobOf(spec, ["typescript"]), "lcd.ts", from, to);
    const { ok, diagnostics } = await verify(job);
    assert.equal(ok, false);
    assert.match(diagnostics.map((each) => `${each.message} ${each.help}`).join("\n"), message);
  });
}

const MISTAKES = [
  [`${TEXT}{ kind: mcp23008, address: 0x3F }`, /an MCP23008 cannot have the address/],
  [`${TEXT}{ kind: mcp23008, pins: { rs: 7 } }`, /both on pin GP7/],
  [`${TEXT}{ kind: mcp23017, max_transfer: 6 }`, /too small for one write/],
  [`${TEXT}{ kind: mcp23017, pins: { rs: 0 } }`, /`rs` is on GPA0 and `e` on GPB5/],
  [`${TEXT}{ kind: mcp23017, pins: { red: 0 } }`, /green/],
  [`${SHIELD}\nbus: { pins: { backlight: 5 } }`, /both one pin and three colours/],
  [`${SHIELD}\nfeatures: { reads: true }`, /only write on the mcp23017 bus/],
  [`${GROVE(4)}\nbus: { backlight: { red: 1 } }`, /`red` and `green` are both on output 1/],
  [`${GROVE(5)}\nbus: { backlight: { red: 3 } }`, /SGM31323 has no output 3/],
  [`${GROVE(4)}\nbus: { backlight: { address: 0x3E } }`, /both at 0x3E/],
  ["extends: ssd1306-128x64-i2c\nbus: { backlight: { chip: pca9632 } }", /only character/],
  ["extends: ssd1306-128x64-spi3\npinout: { 7: null }", /CS/],
  ["extends: pcd8544-84x48\nbus: { kind: spi3, clock: 1 MHz }", /cannot be driven over spi3/],
];

Deno.test("a bus that cannot work is refused, with its cause", () => {
  for (const [spec, message] of MISTAKES) {
    const { reference, files } = sourceOf(spec);
    const module = loadModule(reference, files);
    const { ok, diagnostics } = module.ok ? compile(module.value) : module;
    assert.equal(ok, false, spec);
    assert.match(diagnostics.map((each) => each.message).join("\n"), message);
  }
});
