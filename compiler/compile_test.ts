import assert from "node:assert/strict";
import { catalogFiles, catalogIds } from "../testing/specs/catalog.ts";
import { compileText, familyOf, problemsOf, wireText } from "../testing/specs/plans.ts";
import { moduleOf, planOf, valueOf } from "../testing/specs/specs.ts";
import { compile } from "./compile.ts";

Deno.test("the catalog compiles without a warning, with a source for every step", () => {
  const controllers = new Set<string>();
  for (const id of catalogIds()) {
    const module = moduleOf(id);
    const result = compile(module);
    assert.deepEqual(result.ok && result.warnings, [], id);
    const { family } = valueOf(result);
    const steps = "light" in family ? [...family.init, ...family.light] : family.init;
    assert.deepEqual(steps.filter((step) => step.source === undefined), [], id);
    controllers.add(module.controller.value.id);
  }
  assert.deepEqual(
    [...controllers].sort(),
    [...catalogFiles().catalog("controller").keys()].sort(),
  );
});

Deno.test("a plan is plain data", () => {
  const plan = planOf("cog-t180mlh-02");
  assert.deepEqual(structuredClone(plan), plan);
});

Deno.test("the name comes from the id unless one is given", () => {
  assert.equal(planOf("amc2002c-i2c").name, "amc2002c_i2c");
  assert.equal(planOf("id: 1602a\nextends: hd44780-16x2").name, "lcd_1602a");
  assert.equal(planOf("amc2002c-i2c", "lcd").name, "lcd");
  assert.equal(compile(moduleOf("amc2002c-i2c"), { name: "a b" }).ok, false);
});

Deno.test("reconstructed power values are called so, apart from the datasheet's", () => {
  const { cautions, sources } = planOf("cog-t180mlh-02");
  assert.match(cautions[0]!, /power values are reconstructed.*voltages/);
  assert.deepEqual([...new Set(sources.map((item) => item.standing))], ["module", "reconstructed"]);
});

Deno.test("the wiring table follows the bus", () => {
  function connections(yaml: string): string[] {
    const { wiring } = valueOf(compileText(`extends: cfah1602b-tmc-jp\n${yaml}`));
    return ["R/W", "DB0", "DB4", "SDA"]
      .flatMap((label) => wiring.find((wire) => wire.label === label)?.connection ?? []);
  }
  const unused = "not used by the driver";
  assert.deepEqual(connections(""), ["ground", unused, "host, data bit 0"]);
  assert.deepEqual(
    connections("bus: { width: 8, busy_flag: true }"),
    ["host, read or write", "host, data bit 0", "host, data bit 4"],
  );
  assert.deepEqual(
    connections("bus: { kind: pcf8574 }"),
    ["backpack, P1", unused, "backpack, P4", "host, I2C data"],
  );
});

const REFUSALS = [
  ["amc2002c-i2c", "bus: { address: 0x27 }", "unsupported-address"],
  ["amc2002c-i2c", "bus: { clock: 401 kHz }", "clock-too-fast"],
  ["amc2002c-i2c", "bus: { max_transfer: 1 }", "transfer-too-small"],
  ["amc2002c-i2c", "timing: { clear: 12 ms }", "over-limit"],
  ["mc20805a6w-bnmlws", "bus: { mode: 0 }", "beyond-controller"],
  ["mc20805a6w-bnmlws", "bus: { clock: 2 MHz }\nsupply: 3.3 V", "clock-too-fast"],
  ["hd44780-16x2", "bus: { kind: i2c, address: 0x3C }\npinout: null", "unsupported-bus"],
  ["hd44780-16x2-pcf8574", "bus: { max_transfer: 2 }", "transfer-too-small"],
  ["hd44780-16x2", "geometry: { columns: 41 }", "beyond-controller"],
  ["hd44780-16x2", "geometry: { columns: 21, rows: 4 }", "beyond-controller"],
  ["hd44780-16x2", "geometry: { columns: 8, rows: 5 }", "beyond-controller"],
  ["hd44780-16x2", "geometry: { split: true }", "beyond-controller"],
  ["hd44780-16x2", "features: { fast_write: true }", "beyond-controller"],
  ["hd44780-16x2", 'fallback: "~"', "missing-character"],
  ["hd44780-40x4", "geometry: { rows: 3 }", "beyond-controller"],
  ["hd44780-40x4", "bus: { busy_flag: true }", "cannot-read"],
  [
    "cog-t180mlh-02",
    "features: { fast_write: on }\ngeometry: { mirror_x: on }",
    "beyond-controller",
  ],
  ["cog-t180mlh-02", "supply: 5 V", "beyond-controller"],
  ["cog-t180mlh-02", "bus: { width: 8 }", "beyond-controller"],
  ["cog-t180mlh-02", "geometry: { row_offset: 17 }", "beyond-controller"],
  ["st7735-128x160", "geometry: { memory: { width: 133 } }", "beyond-controller"],
  ["ssd1306-128x64-i2c", "geometry: { height: 60 }", "beyond-controller"],
  ["ssd1306-128x64-i2c", "bus: { max_transfer: 3 }", "transfer-too-small"],
  ["ssd1306-128x64-i2c", "timing: { command: 50 us }", "beyond-controller"],
  ["pcd8544-84x48", "pinout: { 1: NC }", "missing-signal"],
  ["st7032-16x2-i2c", "controller: st7032\ninit: null", "missing-key"],
] as const;

Deno.test("what the chip cannot do is refused on the line that asks for it", () => {
  for (const [id, yaml, code] of REFUSALS) {
    assert.deepEqual(problemsOf(id, yaml), [`${code} test.yaml:4`], `${id} with ${yaml}`);
  }
});

Deno.test("a controller that lacks what its family needs is refused", () => {
  const chip = "format: 1\nid: chip\nextends: hd44780\ninstructions: { home: null }";
  const problems = problemsOf("hd44780-16x2", "controller: chip.yaml", { "chip.yaml": chip });
  assert.deepEqual(problems, ["incomplete-controller chip.yaml:4"]);
});

Deno.test("a new controller is YAML only", () => {
  const chip = `format: 1\nid: chip\nextends: hd44780
layouts: [{ starts: [0x00, 0x20, 0x40, 0x60], length: 20 }]
instructions:
  function_set: { fields: { lines: { map: { 4: 2 } } } }
  brightness: { code: 0x00, parameters: 1, fields: { level: { bits: 1-0, default: 3 } } }
operations: { contrast: [brightness: $level] }`;
  const plan = familyOf("character", "hd44780-20x4", "controller: chip.yaml", {
    "chip.yaml": chip,
  });
  assert.deepEqual(plan.rowAddresses, [0x80, 0xA0, 0xC0, 0xE0]);
  assert.equal(plan.contrast?.max, 3);
  assert.match(wireText(plan.init), / 28 08 01 \d+us 06 0C 00 d:03$/);
});
