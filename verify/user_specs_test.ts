/** What a user does with a datasheet at hand: changes a catalog module, or pastes its steps. */
import assert from "node:assert/strict";
import type { Diagnostic } from "../dsl/diagnostic.ts";
import { resolvedYaml } from "../dsl/resolved_yaml.ts";
import { jobOf } from "../testing/drivers/jobs.ts";
import { planOf, sourceOf, valueOf } from "../testing/specs/specs.ts";
import { verifyModule } from "./verify_module.ts";

const I2C = "amc2002c-i2c";
const SPI = "mc20805a6w-bnmlws";
const PARALLEL = "cfah1602b-tmc-jp";
const TFT = "cog-t180mlh-02";

/** Section 8's two functions, within the power steps that the catalog's datasheet file has. */
const TFT_STEPS = `00=0001 10ms 01=0115 02=0700 05=0230 06=0000 07=0104 0B=0000
  0C=0000 0D=0401 0E=0D18 40ms 03=0214 04=8000 40ms 0E=2910 40ms 0D=0512 40ms
  21=0100 30=0000 31=0000 32=0000 33=0000 34=0000 35=0707 36=0707 37=0000 0F=0000 11=0000
  14=5C00 15=A05D 16=7F00 17=A000 3A=0000 3B=0000 100ms 07=0105 40ms 07=0125 07=0127 40ms 07=0137`;

/** A spec whose raw steps start on line 5. `38` is a command, `01=0115` a register, `5ms` a wait. */
function pasted(id: string, words: string): string {
  const steps = words.split(/\s+/).map((word) => {
    if (word.endsWith("s")) return `  - wait: ${word}`;
    const [code, value] = word.split("=");
    return value ? `  - { register: R${code}, value: ${value}h }` : `  - command: 0x${code}`;
  });
  return [`extends: ${id}`, "init:", ...steps].join("\n");
}

async function diagnose(spec: string): Promise<Diagnostic[]> {
  return (await verifyModule(await jobOf(spec, ["typescript"]))).diagnostics;
}

const CHANGES = [
  [I2C, "bus: { kind: parallel, width: 8, busy_flag: true }"],
  [I2C, "bus: { kind: pcf8574, address: 0x3F, max_transfer: 8 }"],
  [I2C, "bus: { kind: spi, clock: 2 MHz, mode: 3 }"],
  [I2C, "bus: { clock: 400 kHz }\ntiming: { margin: 0% }\ngeometry: { rows: 4 }"],
  [SPI, "bus: { kind: parallel, width: 4 }"],
  [SPI, "bus: { kind: i2c, address: 0x3D }\ngeometry: { columns: 16, rows: 1 }"],
  [PARALLEL, "timing: { power_on: 100 ms, command: 100 us, data: 120 us, clear: 5 ms }"],
  [TFT, "geometry: { width: 96, height: 64 }\ndatasheet: none\ntiming: { margin: 0% }"],
  ["ssd1306-128x64-i2c", "bus: { kind: spi, clock: 4 MHz }"],
];

Deno.test("a geometry, bus or timing that the chip allows is no violation", async () => {
  for (const [id, change] of CHANGES) {
    assert.deepEqual(await diagnose(`extends: ${id}\n${change}`), [], `${id}: ${change}`);
  }
});

Deno.test("an inherited pinout gives way only to a bus that it cannot serve", () => {
  const pinsOf = (id: string, bus: string): string =>
    planOf(`extends: ${id}\nbus: ${bus}`).wiring.map(({ pin, label }) => `${pin} ${label}`).join();
  assert.equal(
    pinsOf(I2C, "{ kind: spi, clock: 1 MHz }"),
    "- VSS,- VDD,- RS,- SCL,- SDA,- CS",
  );
  assert.match(pinsOf(SPI, "{ kind: pcf8574 }"), /backpack SCL,- VSS,- VDD,- RS,- E,- DB4/);
  assert.match(pinsOf(PARALLEL, "{ kind: pcf8574 }"), /4 RS,5 R\/W,6 E/);
});

Deno.test("a spec whose pinout gave way is shown as one that loads", () => {
  const spec = `extends: ${I2C}\nbus: { kind: spi, clock: 1 MHz }`;
  const { reference, files } = sourceOf(spec);
  assert.deepEqual(planOf(valueOf(resolvedYaml(reference, files))).wiring, planOf(spec).wiring);
});

const FAITHFUL = [
  [I2C, "38 0c 06"],
  ["amc0802b-i2c", "38 100us 0C 100us 01 10ms 06 100us"],
  [SPI, "38 0c 06"],
  [PARALLEL, "15ms 30 4.1ms 30 100us 30 38 08 01 06 0C"],
  [TFT, TFT_STEPS],
] as const;

Deno.test("steps that are pasted faithfully pass", async () => {
  for (const [id, words] of FAITHFUL) assert.deepEqual(await diagnose(pasted(id, words)), [], id);
});

const SLIPS = [
  [I2C, "38 0E 06", 6, /\(0x0C\) .* found display control \(0x0E\) \(AMC2002C-I2C §14\)/],
  [I2C, "0C 38 06", 5, /display control .* after function set .* found it earlier/],
  [SPI, "38 0C 01 2ms 06", 7, /at least 10 ms after clear .* found 4\.\d+ ms \(RW1063 p\.32\)/],
  [PARALLEL, "38 01 08 06 0C", 6, /clear .* after display control .* earlier \(HD44780U p\.46\)/],
  [PARALLEL, "38 0C 01 06", 6, /\(0x08\) .* found display control \(0x0C\) \(HD44780U p\.46\)/],
  [TFT, TFT_STEPS.replace("0115", "0114"), 7, /0x0115\), found .* 0x0114\) \(COG-T180MLH-02 §8\)/],
  [TFT, TFT_STEPS.replace("40ms", "4ms"), 15, /at least 40 ms .* found 4 ms \(reconstructed/],
] as const;

Deno.test("a wrong value, order or wait is one error, on its line", async () => {
  for (const [id, words, line, message] of SLIPS) {
    const [first, ...others] = await diagnose(pasted(id, words));
    assert.match(first?.message ?? words, /^power-on-order: expected /);
    assert.match(first!.message, message);
    assert.deepEqual([first!.location?.line, others], [line, []], words);
  }
});

Deno.test("a time that is too short is one error, whatever the chip then misses", async () => {
  for (const [key, rule] of [["power_on", "power-on-wait"], ["command", "busy"]]) {
    const found = await diagnose(`extends: ${PARALLEL}\ntiming: { ${key}: 10 us }`);
    const told = found.map(({ message, location }) => [message.split(":")[0], location?.line]);
    assert.deepEqual(told, [[rule, 4]]);
  }
});
