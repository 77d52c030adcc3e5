/** Random module specs. Each choice shrinks towards the plainest module of its family. */
import * as fc from "fast-check";
import { stringify } from "yaml";
import type { Panel } from "../../verify/model/panel.ts";
import { randomAssets } from "./random_assets.ts";

type Keys = Record<string, unknown>;

const FLAG = fc.boolean();
const SWITCHED_OFF = FLAG.map((flag) => !flag);

function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

/** The fastest clock is the likeliest, since pacing is tightest there. */
function clock(maxKilohertz: number): fc.Arbitrary<string> {
  const kilohertz = fc.oneof(fc.constant(maxKilohertz), between(10, maxKilohertz));
  return kilohertz.map((value) => `${value} kHz`);
}

function maxTransfer(least: number): fc.Arbitrary<number> {
  return fc.oneof(fc.constant(32), between(least, least + 6), between(least, 300));
}

function i2c(leastTransfer: number): fc.Arbitrary<Keys> {
  const kind = fc.constant("i2c");
  return fc.record({ kind, clock: clock(400), max_transfer: maxTransfer(leastTransfer) });
}

function spi(maxKilohertz: number, kind = "spi"): fc.Arbitrary<Keys> {
  return fc.record({ kind: fc.constant(kind), clock: clock(maxKilohertz) });
}

function i8080(width: number): fc.Arbitrary<Keys> {
  return fc.constant({ kind: "i8080", width });
}

const LED_CHIP = fc.constantFrom("none", "pca9632", "sgm31323");
const PARALLEL = fc.record({ kind: fc.constant("parallel"), width: fc.constantFrom(4, 8) });
const POLLED = PARALLEL.map((bus) => ({ ...bus, busy_flag: true }));
const HD44780_BUS = fc.oneof(PARALLEL, POLLED, backpack("rw"), backpack("rw"));

/** A second enable takes the expander pin that R/W has otherwise. */
function backpack(spare: "rw" | "e2"): fc.Arbitrary<Keys> {
  const signals = ["rs", spare, "e", "backlight", "db4", "db5", "db6", "db7"];
  const orders = fc.oneof(fc.constant(signals), fc.shuffledSubarray(signals, { minLength: 8 }));
  const pins = fc.tuple(orders, FLAG, fc.constantFrom("high", "low")).map(
    ([order, isUnswitched, active]) => ({
      rw: "none",
      ...Object.fromEntries(order.map((signal, pin) => [signal, pin])),
      ...isUnswitched ? { backlight: "none" } : { backlight_active: active },
    }),
  );
  const onI2c = (kind: string, kilohertz: number, least: number): fc.Arbitrary<Keys> =>
    fc.record({
      kind: fc.constant(kind),
      clock: clock(kilohertz),
      max_transfer: maxTransfer(least),
      pins,
    });
  return fc.oneof(
    { weight: 3, arbitrary: onI2c("pcf8574", 100, 3) },
    onI2c("mcp23008", 400, 4),
    onI2c("mcp23017", 400, 7),
    fc.record({ kind: fc.constant("74hc595"), clock: clock(4000), pins }),
  );
}

/** The widest glass that fits the memory is as likely as all narrower ones together. */
function cells(rows: number, maxColumns: number): fc.Arbitrary<Keys> {
  const columns = fc.oneof(between(1, maxColumns), fc.constant(maxColumns));
  return fc.record({ columns, rows: fc.constant(rows) });
}

const SPLIT = between(1, 20).map((half) => ({ columns: 2 * half, rows: 1, split: true }));
const ONE_CHIP = fc.oneof(cells(2, 40), cells(1, 80), cells(3, 20), cells(4, 20), SPLIT);

const GLYPHS = fc.subarray(["●", "🔔", "~", "A", "é"]).chain((characters) => {
  const rows = fc.array(between(0, 31), { minLength: 8, maxLength: 8 });
  const glyphs = characters.map((character) => {
    return fc.record({ character: fc.constant(character), rows });
  });
  return fc.record(Object.fromEntries(glyphs.map((glyph, slot) => [`glyph_${slot}`, glyph])));
});

/** An init of the user's own, which leaves settings other than the usual ones. */
const ODD_INIT = fc.record({ direction: fc.constantFrom("increment", "decrement"), shift: FLAG })
  .chain((entry) =>
    fc.record({ display: fc.constant(true), cursor: FLAG, blink: FLAG }).map((control) => [
      { function_set: { font: "5x8" } },
      { display_control: { display: false, cursor: false, blink: false } },
      "clear",
      { entry_mode: entry },
      { display_control: control },
    ])
  );

function characterSpec(
  keys: Keys,
  bus: fc.Arbitrary<Keys>,
  geometry: fc.Arbitrary<Keys> = ONE_CHIP,
  more: Record<string, fc.Arbitrary<unknown>> = {},
): fc.Arbitrary<Keys> {
  const features = fc.record({
    shadow: SWITCHED_OFF,
    unicode: SWITCHED_OFF,
    wrap: SWITCHED_OFF,
    reads: FLAG,
    backlight: FLAG,
  });
  const font = fc.constantFrom(undefined, { add: "ąćęłńśźżДЖЯРé" });
  // A wide margin makes the controller slower than the bus, so that the driver must pace it.
  const margin = fc.oneof(fc.constantFrom(55, 0), between(0, 600)).map((percent) => `${percent}%`);
  const timing = fc.record({ margin });
  return fc.record({ geometry, bus, features, timing, glyphs: GLYPHS, font, ...more }).map(
    (spec) => {
      const { kind, pins } = spec.bus as { kind: string; pins?: Keys };
      const canRead = kind === "parallel" || (kind === "pcf8574" && pins?.rw !== "none");
      const reads = spec.bus.busy_flag === true || (canRead && spec.features.reads);
      const font = spec.features.unicode ? spec.font : undefined;
      return { ...keys, ...spec, font, features: { ...spec.features, reads } };
    },
  );
}

/** Some glass that lies inside a controller's memory. Its rows start at a multiple of `step`. */
function glass(
  memory: [width: number, height: number],
  heights: fc.Arbitrary<number>,
  step: number,
): fc.Arbitrary<Keys> {
  const mounting = { mirror_x: FLAG, mirror_y: FLAG, inverted: FLAG };
  const widths = fc.oneof(between(1, 40), fc.constant(memory[0]));
  return fc.tuple(widths, heights).chain(([width, height]) =>
    fc.record({
      width: fc.constant(width),
      height: fc.constant(height),
      column_offset: between(0, memory[0] - width),
      row_offset: between(0, (memory[1] - height) / step).map((steps) => steps * step),
      ...mounting,
    })
  );
}

function pixelSpec(
  keys: Keys,
  bus: fc.Arbitrary<Keys>,
  geometry: fc.Arbitrary<Keys>,
  features: Keys = {},
): fc.Arbitrary<Keys> {
  const switches = FLAG.map((backlight) => ({ backlight, ...features }));
  return fc.record({ geometry, bus, features: switches }).map((spec) => ({ ...keys, ...spec }));
}

function colorGlass(width: number, height: number): fc.Arbitrary<Keys> {
  const order = fc.record({ color_order: fc.constantFrom("rgb", "bgr") });
  return fc.tuple(glass([width, height], between(1, 24), 1), order)
    .map(([size, colors]) => ({ ...size, ...colors }));
}

/** The last of the `heights` is the memory's. */
function pages(width: number, ...heights: number[]): fc.Arbitrary<Keys> {
  return glass([width, Math.max(...heights)], fc.constantFrom(...heights), 8);
}

/** Glass of whole column addresses, each of so many `pixels`. */
function greyGlass(width: number, height: number, pixels: number): fc.Arbitrary<Keys> {
  const commons = between(0, height - 24);
  return fc.tuple(glass([width / pixels, height], between(16, 24), 1), commons)
    .map(([size, first_common]) => ({
      ...size,
      width: pixels * (size.width as number),
      column_offset: pixels * (size.column_offset as number),
      first_common,
    }));
}

/** A catalog module's init and times, on other glass and another connector. */
function heirOf(id: string): Keys {
  return { extends: id, datasheet: "none", pinout: null };
}

/** Switches off what a module cannot do. */
function without(group: string, ...switches: string[]): (spec: Keys) => Keys {
  const off = Object.fromEntries(switches.map((name) => [name, false]));
  return (spec) => ({ ...spec, [group]: { ...spec[group] as Keys, ...off } });
}

const NO_RESET = { 1: "GND", 2: "VCC", 3: "SCL", 4: "SDA", 5: "DC", 6: "CS" };

function dcsSpec(controller: string, width: number, height: number): fc.Arbitrary<Keys> {
  return fc.oneof(
    pixelSpec({ controller }, spi(10_000), colorGlass(width, height)),
    pixelSpec({ controller, pinout: NO_RESET }, spi(10_000), colorGlass(width, height)),
    pixelSpec({ controller }, i8080(8), colorGlass(width, height)),
  );
}

/** The COG's init drives lines 0 to 160 only, and other glass may lie on any of the chip's. */
const COG = {
  ...heirOf("cog-t180mlh-02"),
  amend: [{ in: "initialization_2", change: "second_screen", to: { second_screen: { end: 175 } } }],
};

/** Small glass of any size, with a whole frame buffer or with bands. */
function epaperSpec(id: string, maxKilohertz: number): fc.Arbitrary<Keys> {
  return fc.record({
    geometry: fc.record({ width: between(1, 70), height: between(16, 70) }),
    bus: spi(maxKilohertz),
    features: fc.record({ band_rows: between(1, 16) }, { requiredKeys: [] }),
  }).map((spec) => ({ ...heirOf(id), ...spec }));
}

const ROM = fc.constantFrom("a00", "a02", undefined);

const SPECS: Record<Panel["kind"], fc.Arbitrary<Keys>[]> = {
  character: [
    characterSpec({ controller: "hd44780" }, HD44780_BUS, ONE_CHIP, { rom: ROM }),
    characterSpec({ controller: "hd44780" }, HD44780_BUS, ONE_CHIP, { init: ODD_INIT }),
    characterSpec({ extends: "hd44780-40x4" }, fc.oneof(PARALLEL, backpack("e2")), cells(4, 40))
      .map(without("features", "reads")),
    characterSpec({ controller: "rw1063" }, fc.oneof(i2c(2), spi(2000), HD44780_BUS)),
    characterSpec(heirOf("st7032-16x2-i2c"), fc.oneof(i2c(2), spi(3000))),
    characterSpec({ controller: "ws0010" }, HD44780_BUS, fc.oneof(cells(2, 40), SPLIT), {
      timing: fc.record({ margin: between(0, 150).map((percent) => `${percent}%`) }),
    }),
    characterSpec(
      heirOf("aip31068-16x2-i2c"),
      fc.tuple(i2c(2), LED_CHIP).map(([bus, chip]) => ({ ...bus, backlight: { chip } })),
    ),
    characterSpec(
      { extends: "us2066-20x4-i2c", datasheet: "none" },
      i2c(2),
      fc.oneof(cells(2, 40), cells(1, 80), cells(3, 20), cells(4, 20)),
    ),
  ],
  color: [
    dcsSpec("st7735", 132, 162),
    dcsSpec("st7789", 240, 320),
    dcsSpec("ili9341", 240, 320),
    pixelSpec(COG, i8080(16), colorGlass(132, 176)).map(without("geometry", "inverted")),
    pixelSpec(COG, i8080(16), colorGlass(132, 176), { fast_write: true })
      .map(without("geometry", "inverted", "mirror_x")),
  ],
  epaper: [
    epaperSpec("ssd1680-122x250", 10_000),
    epaperSpec("ssd1681-200x200", 20_000),
    epaperSpec("uc8151-128x296", 10_000),
  ],
  grey: [
    pixelSpec({ controller: "ssd1327" }, fc.oneof(i2c(4), spi(6000)), greyGlass(128, 128, 2)),
    pixelSpec({ controller: "ssd1322" }, spi(10_000), greyGlass(480, 128, 4)),
    pixelSpec({ controller: "ssd1325" }, spi(4000), greyGlass(128, 80, 2)),
  ],
  monochrome: [
    pixelSpec({ controller: "sh1106" }, fc.oneof(i2c(4), spi(2000)), pages(132, 16, 32, 64), {
      frame_buffer: false,
    }),
    pixelSpec(
      { controller: "ssd1306" },
      fc.oneof(i2c(4), spi(10_000), spi(10_000, "spi3")),
      pages(128, 16, 32, 48, 64),
    ),
    pixelSpec({ controller: "sh1106" }, fc.oneof(i2c(4), spi(2000)), pages(132, 16, 32, 64)),
    pixelSpec({ controller: "sh1107" }, fc.oneof(i2c(4), spi(2000)), pages(128, 8, 64, 128)),
    pixelSpec({ controller: "ssd1305" }, fc.oneof(i2c(4), spi(4000)), pages(132, 16, 32, 64)),
    pixelSpec({ controller: "ssd1309" }, fc.oneof(i2c(4), spi(10_000)), pages(128, 16, 64)),
    pixelSpec({ controller: "ssd1315" }, fc.oneof(i2c(4), spi(10_000)), pages(128, 16, 64)),
    pixelSpec(heirOf("st7567-128x64"), spi(5000), pages(132, 8, 32, 64)),
    pixelSpec(heirOf("uc1701-128x64"), spi(16_000), pages(132, 8, 32, 64)),
    pixelSpec(heirOf("st7565-128x64"), spi(2500), pages(132, 8, 32, 64)),
    pixelSpec(heirOf("pcd8544-84x48"), spi(4000), pages(84, 8, 48))
      .map(without("geometry", "mirror_x", "mirror_y")),
  ],
};

/** The YAML of a family's specs, less the header. They may name the `ASSET_FILES`. */
export function randomSpecs(family: Panel["kind"]): fc.Arbitrary<string> {
  const modules = fc.oneof(...SPECS[family]);
  const specs = family === "character"
    ? modules
    : fc.tuple(modules, randomAssets(family === "color" || family === "grey"))
      .map(([module, assets]) => ({ ...module, ...assets }));
  return specs.map((spec) => stringify(spec, { aliasDuplicateObjects: false }));
}
