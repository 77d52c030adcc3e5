/** The faults of hand-written drivers, in files that sigrok-cli wrote. */
import assert from "node:assert/strict";
import { hasTool } from "../../testing/host/tools.ts";
import { pixelAt, textOf } from "../../testing/simulation/glass.ts";
import { checkText, Probe, throughSigrok } from "../../testing/simulation/probe.ts";
import type { CaptureVerdict } from "./verdict.ts";

const HELLO = new TextEncoder().encode("Hello");
const PINS = { RS: 0, EN: 0, D4: 0, D5: 0, D6: 0, D7: 0 };
const [LCD, OLED, SPI_LCD] = ["hd44780-16x2", "ssd1306-128x64-i2c", "mc20805a6w-bnmlws"];
const ignore = !hasTool("sigrok-cli");

function test(name: string, fn: () => void): void {
  Deno.test({ name: `capture: ${name}`, ignore, fn });
}

/** At 1 MHz. */
function check(spec: string, probe: Probe): ReturnType<typeof checkText> {
  return checkText(spec, throughSigrok(probe.vcd, 10));
}

function statusOf({ rules }: CaptureVerdict, name: string): string {
  return rules.filter(({ rule }) => rule === name).map(({ status }) => status).join();
}

function initialised(probe = new Probe(PINS), { clearUs = 2500, control = 0x0C } = {}): Probe {
  probe.nibble(0, 3, 4500).nibble(0, 3, 150).nibble(0, 3, 60).nibble(0, 2, 60);
  return probe.nibbles(0, [0x28, 0x08]).nibbles(0, [0x01], clearUs).nibbles(0, [0x06, control]);
}

function i2c(): Probe {
  return new Probe({ SCL: 1, SDA: 1 });
}

test("a sound driver passes, and what is unseen is skipped", () => {
  const { verdict, glass } = check(LCD, initialised().nibbles(1, HELLO));
  assert.deepEqual([verdict.ok, verdict.cause, verdict.start], [true, undefined, "init"]);
  assert.equal(textOf(glass)[0], "Hello           ");
  assert.equal(verdict.samplePeriodNs, 1000);
  assert.equal(statusOf(verdict, "power-on-order"), "pass");
  assert.equal(statusOf(verdict, "power-on-wait"), "skipped");
});

test("a display that is never switched on, or not yet", () => {
  const probe = initialised(undefined, { control: 0x08 }).nibbles(1, HELLO);
  const early = check(LCD, new Probe(PINS).nibble(0, 3, 4500).nibble(0, 3)).verdict;
  assert.deepEqual([early.ok, statusOf(early, "display-lit")], [true, "warning"]);
  assert.match(early.notes.join(), /may end before init does/);
  const { verdict } = check(LCD, probe.wait(50_000));
  assert.deepEqual([verdict.ok, verdict.shows], [false, "nothing"]);
  assert.equal(
    verdict.cause,
    "the display is never switched on; the display is off: D is 0, not 1",
  );
  const oled = check(OLED, i2c().i2c(0x3C, [0, 0xA8, 0x3F]).i2c(0x3C, [0x40, 1]).wait(500_000));
  assert.match(oled.verdict.cause!, /^the display is never switched on; ".*pump.*" is never sent/i);
});

test("bytes while busy are lost, and a slow chip is warned of", () => {
  const { verdict } = check(LCD, initialised(undefined, { clearUs: 60 }).nibbles(1, HELLO));
  assert.match(verdict.cause!, /busy.*at least 1.52 ms after clear display, found 64 us/);
  const close = check(LCD, initialised(undefined, { clearUs: 1600 })).verdict;
  assert.deepEqual([close.ok, statusOf(close, "busy")], [true, "warning,pass"]);
});

test("a lost nibble phase", () => {
  const { verdict } = check(LCD, initialised().nibble(0, 8).nibbles(1, HELLO));
  assert.match(verdict.cause!, /^the nibble phase is lost/);
});

test("a captured VDD shows a start that comes too soon", () => {
  const after = (us: number): CaptureVerdict =>
    check(LCD, initialised(new Probe({ ...PINS, VCC: 0 }).set({ VCC: 1 }, us))).verdict;
  assert.match(after(5000).cause!, /^the driver starts before .* found 5.004 ms/);
  assert.equal(statusOf(after(20_000), "power-on-wait"), "pass");
});

test("a setup time is blamed only where the sample period decides it", () => {
  const probe = initialised().set({ RS: 1, EN: 1 }, 2).set({ EN: 0 }, 2).nibble(1, 0);
  assert.equal(statusOf(check(LCD, probe).verdict, "setup-time"), "skipped");
  const fine = probe.vcd.replace("100 ns", "10 ns").replace(/^#\d+/gm, "$&0");
  assert.equal(statusOf(checkText(LCD, throughSigrok(fine)).verdict, "setup-time"), "warning");
  const inside = initialised().set({ EN: 1 }, 2).set({ RS: 1 }, 2).set({ EN: 0 }, 2);
  assert.equal(statusOf(check(LCD, inside).verdict, "hold-time"), "warning");
});

test("a late start finds the nibble phase", () => {
  for (const probe of [new Probe(PINS), new Probe(PINS).nibble(1, 9)]) {
    const { verdict, glass } = check(LCD, probe.nibbles(0, [0xC2]).nibbles(1, HELLO));
    assert.deepEqual([verdict.ok, verdict.start], [true, "running"]);
    assert.equal(textOf(glass)[1], "  Hello         ");
    assert.equal(statusOf(verdict, "power-on-order"), "skipped");
  }
});

test("a wrong address, no acknowledge, and a display elsewhere", () => {
  const causeOf = (probe: Probe): string => check(OLED, probe).verdict.cause!;
  assert.match(causeOf(i2c().i2c(0x78, [], false)), /expected address 0x3C, found 0x78.*shifted/);
  assert.match(causeOf(i2c().i2c(0x3C, [], false)), /an acknowledge at 0x3C, found none/);
  assert.match(causeOf(i2c().i2c(0x3D, [0, 0xAF])), /an answer only at 0x3D/);
  assert.match(causeOf(i2c().wait(100)), /^no byte reaches the module/);
});

test("a scan, other devices and half a transfer are left out", () => {
  const probe = new Probe({ SCL: 0, SDA: 0 });
  for (let bit = 0; bit < 5; bit++) probe.set({ SCL: 0 }, 6).set({ SCL: 1 }, 6);
  probe.set({ SDA: 1 }, 9).i2c(0x20, [], false).i2c(0x68, [0, 0xAE]).i2c(0x3C, [0x40, 0x02]);
  const { verdict, glass } = check(OLED, probe.set({ SDA: 0 }, 6).set({ SCL: 0 }, 6));
  assert.deepEqual([verdict.ok, pixelAt(glass, 0, 0), pixelAt(glass, 0, 1)], [true, 0, 1]);
  assert.match(verdict.notes.join(), /begins inside.*ends inside.*2 other/);
});

test("a backpack driver that raises RS with E breaks the setup time, but shows its text", () => {
  const probe = i2c().i2c(0x27, [0x08]);
  const send = (levels: number): Probe => probe.i2c(0x27, [levels | 0x0C, levels | 0x08]);
  for (const nibble of [3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 12]) send(nibble << 4).wait(5000);
  for (const nibble of [4, 8, 6, 9]) send(nibble << 4 | 1);
  const { verdict, glass } = check("hd44780-16x2-pcf8574", probe);
  assert.deepEqual([statusOf(verdict, "setup-time"), verdict.cause], ["warning", undefined]);
  assert.equal(textOf(glass)[0]!.trim(), "Hi");
});

test("the SPI mode is told from the edges", () => {
  for (const mode of [0, 1, 2, 3]) {
    const probe = new Probe({ CS: 1, DC: 0, SCK: mode >> 1, MOSI: 0 });
    const { verdict, glass } = check(
      SPI_LCD,
      probe.spi(mode, 0, [0x38, 0x0C]).spi(mode, 1, [0x48]),
    );
    if (mode === 3) assert.equal(textOf(glass)[0]!.trim(), "H");
    else assert.match(verdict.cause!, new RegExp(`expected SPI mode 3, found mode ${mode}`));
  }
});

test("the SPI mode is not blamed where a clock has too few samples", () => {
  const probe = new Probe({ CS: 1, DC: 0, SCK: 0, MOSI: 0 }).set({ CS: 0 }, 2);
  for (let bit = 7; bit >= 0; bit--) probe.set({ MOSI: 0xAF >> bit, SCK: 1 }, 1).set({ SCK: 0 }, 2);
  const { verdict } = check("ssd1306-128x64-spi", probe.set({ CS: 1 }, 2));
  assert.equal(statusOf(verdict, "bus-mode"), "skipped");
  assert.equal(verdict.cause, undefined);
});

test("data that the probes show just before the falling edge is still mode 0", () => {
  const probe = new Probe({ CS: 1, DC: 0, SCK: 0, MOSI: 1 }).set({ CS: 0 }, 4);
  for (let bit = 6; bit >= -1; bit--) {
    probe.set({ SCK: 1 }, 4).set({ MOSI: 0xA6 >> bit }, 1).set({ SCK: 0 }, 5);
  }
  const { verdict } = check("ssd1306-128x64-spi", probe.set({ CS: 1 }, 2));
  assert.deepEqual([statusOf(verdict, "bus-mode"), verdict.instructions[0].bytes], ["pass", [
    0xA6,
  ]]);
});

test("SPI that begins in the middle of a byte", () => {
  const probe = new Probe({ CS: 0, DC: 1, SCK: 1, MOSI: 0 });
  for (let bit = 0; bit < 3; bit++) probe.set({ SCK: 0 }, 2).set({ SCK: 1 }, 2);
  const { verdict, glass } = check(SPI_LCD, probe.spi(3, 1, HELLO));
  assert.match(verdict.notes.join(), /begins inside a transfer/);
  assert.equal(textOf(glass)[0]!.trim(), "Hello");
});

test("an MCP23008 needs its direction register before init, but not in a late capture", () => {
  const captureOf = (nibbles, setUp) => {
    const probe = new Probe({ SCL: 1, SDA: 1 }).wait(50_000);
    if (setUp) probe.i2c(0x20, [0x00, 0x01]);
    for (const [rs, nibble] of nibbles) {
      const levels = 0x80 | nibble << 3 | rs << 1;
      for (const e of [0, 4, 0]) probe.i2c(0x20, [0x09, levels | e]);
      probe.wait(5000);
    }
    return check("hd44780-16x2-mcp23008", probe);
  };
  const init = [3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 12].map((nibble) => [0, nibble]);
  const text = [4, 8, 6, 9].map((nibble) => [1, nibble]);
  assert.equal(textOf(captureOf([...init, ...text], true).glass)[0].trim(), "Hi");
  assert.equal(statusOf(captureOf([...init, ...text], false).verdict, "bus-mode"), "fail");
  assert.equal(textOf(captureOf(text, false).glass)[0].trim(), "Hi");
});
