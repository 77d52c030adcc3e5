/** The Pico port on an emulated RP2040: how much of a drawing call's time the bus is at work. */
import assert from "node:assert/strict";
import { picoFiles } from "../targets/ports/pico/pico_files.ts";
import { contentOf } from "../testing/drivers/generated_files.ts";
import type { Board } from "../testing/pico/board.ts";
import { runOnPico } from "../testing/pico/run_on_pico.ts";
import { simulatorOf } from "../testing/simulation/simulator_of.ts";
import { planOf } from "../testing/specs/specs.ts";
import { microseconds } from "./character.ts";

/** One call's figures. */
export interface PicoMeasure {
  work: string;
  ns: number;
  /** The rate that the bus had: its clock, or on an 8080 bus the fastest legal write cycle. */
  hz: number;
  /** The share of the time in which the bus was sending, with the SPI unit's own pauses. */
  busy: number;
  /** The share of the time that the pixels' bits alone need at that rate. */
  pixels: number;
}

const WIRINGS: [name: string, spec: string][] = [
  ["ST7789 240x240, SPI mode 3", "st7789-240x240"],
  ["ST7789 240x240, SPI mode 3, 62.5 MHz", "extends: st7789-240x240\nbus: { clock: 62.5 MHz }"],
  ["ST7789 240x320, SPI mode 0", "st7789-240x320"],
  ["ST7735 128x160, SPI mode 0", "st7735-128x160"],
  ["HD66773R 128x160, 16-bit 8080", "cog-t180mlh-02"],
];

const COLOR = 0xf81f;
const WORKLOAD = `static uint16_t picture[LCD_WIDTH * LCD_HEIGHT];
  for (size_t at = 0; at < count_of(picture); at++) picture[at] = (uint16_t)at;
  START(lcd); MARK(0);
  lcd_fill(&lcd, ${COLOR}); MARK(1);
  lcd_blit(&lcd, 0, 0, LCD_WIDTH, LCD_HEIGHT, picture); MARK(2);`;

/** As the generated CMake library builds the driver. */
function buildFlags(cmakeLists: string): string[] {
  const [, pixels] = /set\(LCD_BUFFER_PIXELS (\d+)/.exec(cmakeLists) ?? [];
  return pixels ? [`-DLCD_BUFFER_PIXELS=${pixels}`] : [];
}

/** A full fill and a full picture on a colour display. It throws unless the glass showed both. */
export function measurePico(spec: string): PicoMeasure[] {
  const plan = planOf(spec, "lcd");
  const simulator = simulatorOf(spec);
  const measures: PicoMeasure[] = [];
  let before = { nowNs: 0, spentNs: 0 };

  function onMark({ chip: { nowNs }, spi }: Board, mark?: number): void {
    const spentNs = spi?.spentNs ?? 0;
    if (mark) {
      const glass = simulator.glass();
      assert.ok(glass.kind === "color" && glass.on);
      assert.ok(glass.pixels.every((color, at) => color === (mark === 1 ? COLOR : at & 0xffff)));
      const { bus } = plan;
      const hz = bus.kind === "i8080" ? 1e9 / bus.writeCycle.cycle : spi!.clockHz;
      const pixelsNs = glass.pixels.length * 16 / (bus.kind === "i8080" ? bus.width : 1) * 1e9 / hz;
      const ns = nowNs - before.nowNs;
      const busy = (spi ? spentNs - before.spentNs : pixelsNs) / ns;
      measures.push({ work: mark === 1 ? "fill" : "blit", ns, hz, busy, pixels: pixelsNs / ns });
    }
    before = { nowNs, spentNs };
  }

  const flags = buildFlags(contentOf(picoFiles(plan), "CMakeLists.txt"));
  runOnPico([{ spec, simulator }], WORKLOAD, { flags, onMark });
  return measures;
}

/** The benchmark's table. */
export function picoTable(): string[][] {
  const percent = (share: number): string => (100 * share).toFixed(1);
  const rows = WIRINGS.flatMap(([name, spec]) =>
    measurePico(spec).map(({ work, ns, hz, busy, pixels }) => [
      name,
      work,
      (hz / 1e6).toFixed(2),
      microseconds(ns),
      percent(busy),
      percent(pixels),
    ])
  );
  return [["wiring", "work", "bus MHz", "µs", "busy %", "pixels %"], ...rows];
}
