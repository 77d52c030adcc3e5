import assert from "node:assert/strict";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { diagnosticsOf } from "../../dsl/diagnostic.ts";
import { catalogIds } from "../../testing/specs/catalog.ts";
import { sourceOf, valueOf } from "../../testing/specs/specs.ts";
import { compileModule } from "../compile_module.ts";
import { withHookup } from "./with_hookup.ts";

function open(spec, others) {
  const { reference, files } = sourceOf(spec, others);
  const { module, plan } = valueOf(compileModule(reference, files));
  return { module, plan, facts: loadFacts(module, files) };
}

function hookupOf(spec, others) {
  const { module, plan, facts } = open(spec, others);
  return withHookup(plan, module, valueOf(facts)).hookup;
}

/** An ST7789 board with a datasheet file of its own. */
function board(lines) {
  const file = `format: 1\nid: mine\nkind: module\nname: Mine\nchip: st7789\n${lines}`;
  return ["extends: st7789-240x240\ndatasheet: ./mine.yaml", { "mine.yaml": file }];
}

const READS = "extends: cfah1602b-tmc-jp\nfeatures: { reads: true }";

const NEEDING_CARE = [
  ["amc2002c-i2c", 3.3, /two-way level shifter on SDA and SCL.*needs 3.5 V.*Pull-ups to 5 V/],
  ["mc20805a6w-bnmlws", 3.3, /a level shifter on SCLK, SID, \/CSB and RS\..*needs 3.5 V/],
  ["hd44780-16x2-pcf8574", 3.3, /level shifter on SDA and SCL\..*needs 3.5 V/],
  ["cog-t180mlh-02", 3.3, /on \/CS, RS, \/WR, \/RD, \/RESET and D0 to D15\..*3.1 V at most/],
  ["st7789-240x240", 5, /on SCL, SDA, RES, DC and CS\..*3.8 V at most, so 5 V may damage/],
  ["pcd8544-84x48", 5, /on RST, CE, DC, DIN and CLK\..*5 V may damage/],
  ["ssd1306-128x64-i2c", 5, /two-way level shifter on SCL and SDA\..*3.6 V at most/],
  ["aip31068-16x2-i2c", 3.3, /^Pull SDA and SCL up to 3.3 V only.*damage a 3.3 V host/],
  [READS, 3.3, /^A read puts 5 V on DB4 to DB7, which may damage a 3.3 V host/],
  ["extends: hd44780-16x2\nbus: { busy_flag: true }", 3.3, /^A read puts 5 V/],
  ["extends: hd44780-16x2\nsupply: 3 V\nfeatures: { reads: true }", 3.3, /as low as 2.25 V/],
  ["extends: hd44780-16x2\nsupply: 3.3 V", 5, /3.6 V at most/],
];

Deno.test("a host that would fail, harm the display or be harmed is told what to do", () => {
  for (const [spec, volts, advice] of NEEDING_CARE) {
    const fit = hookupOf(spec).hosts[volts];
    assert.match(fit.advice, advice, spec);
    assert.ok(fit.needsCare, spec);
  }
});

Deno.test("levels that suit each other connect directly, also at the very limit", () => {
  const cog = "extends: cog-t180mlh-02\nsupply: 3 V";
  for (
    const [spec, volts] of [[READS, 5], ["amc2002c-i2c", 5], ["pcd8544-84x48", 3.3], [cog, 3.3]]
  ) {
    const fit = hookupOf(spec).hosts[volts];
    assert.match(fit.advice, /connect directly/, spec);
    assert.ok(!fit.needsCare, spec);
  }
  assert.deepEqual(hookupOf("cfah1602b-tmc-jp").hosts[3.3], {
    needsCare: false,
    advice: "RS, E and DB4 to DB7 connect directly. Keep R/W at ground, as a read would put 5 V " +
      "on the host's pins.",
  });
});

Deno.test("every module of the catalog has levels, and one on I2C names its pull-ups once", () => {
  for (const id of catalogIds()) {
    const { module, plan, facts } = open(id);
    const { levels, notes } = withHookup(plan, module, valueOf(facts)).hookup;
    assert.match(levels, /is high from [\d.]+ V, and tolerates [\d.]+ V at most \(.*\d\)/, id);
    const pullUps = notes.filter((note) => note.includes("pull-up"));
    assert.equal(pullUps.length, "address" in plan.bus ? 1 : 0, id);
  }
});

Deno.test("a module's levels replace those of its chip, which are called the bare chip's", () => {
  assert.match(hookupOf("extends: amc2002c-i2c\ndatasheet: none").levels, /2.5 V.*bare chip/);
  const tolerant = "levels: [{ input_high: 2 V, input_max: 5.5 V, source: { module: Mine p.1 } }]";
  const { levels, hosts } = hookupOf(...board(tolerant));
  assert.match(levels, /of the Mine is high from 2 V, and tolerates 5.5 V at most \(Mine p.1\)\.$/);
  assert.ok(!hosts[5].needsCare);
});

Deno.test("unknown levels are said to be not checked, and reads still warn", () => {
  const { module, plan, facts } = open(READS);
  const bare = { ...valueOf(facts), levels: undefined, moduleLevels: undefined };
  for (const known of [bare, undefined]) {
    const { levels, hosts } = withHookup(plan, module, known).hookup;
    assert.match(levels, /not checked/);
    assert.match(hosts[5].advice, /not checked/);
    assert.match(hosts[3.3].advice, /not checked.*may need.*A read puts 5 V/);
  }
});

Deno.test("a level that is no voltage, share or margin is a located error", () => {
  const row = "levels: [{ input_high: 0.7, input_max: VDD + 1, source: { module: x } }]";
  const mistakes = diagnosticsOf(open(...board(row)).facts);
  assert.deepEqual(mistakes.map(({ location, code }) => `${location.line} ${code}`), [
    "6 bad-quantity",
    "6 bad-quantity",
  ]);
});

Deno.test("the vendors' modules have their wiring notes, each with its source", () => {
  const serial = [/10 to 20 kilohms/, /VDD comes first.*reconstructed/];
  const i2c = [/pull-up/, ...serial, /J8 and J10 for 0x3C.*J7 and J9 for 0x3F/];
  const expected = {
    "amc0802b-i2c": i2c,
    "amc2002c-i2c": i2c,
    "mc20805a6w-bnmlws": serial,
    "cfah1602b-tmc-jp": [/potentiometer/, /VO must not come before VDD/],
    "cog-t180mlh-02": [/VCI 2.5 V/, /order of VCC and VCI/, /\/RESET/],
  };
  for (const [id, patterns] of Object.entries(expected)) {
    const { notes } = hookupOf(id);
    assert.equal(notes.length, patterns.length, id);
    notes.forEach((note, at) => {
      assert.match(note, patterns[at]);
      assert.ok(note.includes(`${id.toUpperCase()} §`), note);
    });
  }
});

Deno.test("a module that changes its bus keeps only the notes that still apply", () => {
  const notesOf = (spec) => hookupOf(spec).notes.join("\n");
  const onSpi = notesOf("extends: amc2002c-i2c\nbus: { kind: spi, clock: 1 MHz, mode: 3 }");
  assert.doesNotMatch(onSpi, /Jumpers|pull-up/);
  assert.match(onSpi, /potentiometer/);
  const onI2c = "extends: mc20805a6w-bnmlws\nbus: { kind: i2c, address: 0x3C, clock: 100 kHz }";
  assert.match(notesOf(onI2c), /pull-up resistor \(RW1063 p.26\)/);
  const backpack =
    "extends: cfah1602b-tmc-jp\nbus: { kind: pcf8574, address: 0x27, clock: 100 kHz }";
  assert.match(notesOf(backpack), /^SDA and SCL each need a pull-up[^\n]*$/);
  assert.match(hookupOf(backpack).levels, /PCF8574/);
});
