/** The wirings that the benchmarks measure. */

/** A name for tables, and a catalog id or YAML. */
export type Wiring = [name: string, spec: string];

const PARALLEL = "extends: cfah1602b-tmc-jp\nbus: { kind: parallel, width: 4 }";

/** The plain 4-bit wiring, which also has variants with other features and ports. */
export const PARALLEL_WIRINGS = {
  timed: ["4-bit parallel 16x2", PARALLEL],
  busyFlag: ["4-bit parallel 16x2, busy flag", PARALLEL.replace(" }", ", busy_flag: true }")],
  bare: [
    "4-bit parallel 16x2, no shadow or Unicode",
    `${PARALLEL}\nfeatures: { shadow: false, unicode: false }`,
  ],
  letters: ["4-bit parallel 16x2, 9 added letters", `${PARALLEL}\nfont: { add: ąćęłńóśźż }`],
} satisfies Record<string, Wiring>;

/** One character display on each bus. */
export const CHARACTER_WIRINGS: Wiring[] = [
  PARALLEL_WIRINGS.timed,
  ["RW1063 I2C 100 kHz 20x2", "extends: amc2002c-i2c\nbus: { kind: i2c, clock: 100 kHz }"],
  ["RW1063 I2C 400 kHz 20x2", "extends: amc2002c-i2c\nbus: { kind: i2c, clock: 400 kHz }"],
  ["PCF8574 100 kHz 16x2", "extends: cfah1602b-tmc-jp\nbus: { kind: pcf8574, address: 0x27 }"],
  ["RW1063 SPI 1 MHz 8x2", "extends: mc20805a6w-bnmlws\nbus: { kind: spi, clock: 1 MHz }"],
];

/** Displays of both pixel families. */
export const PIXEL_WIRINGS: Wiring[] = [
  ["HD66773R 16-bit 8080 128x160", "cog-t180mlh-02"],
  ["ST7789 SPI 135x240", "st7789-135x240"],
  ["SSD1306 I2C 128x64", "ssd1306-128x64-i2c"],
  [
    "SSD1306 I2C 128x64, long transfers",
    "extends: ssd1306-128x64-i2c\nbus: { kind: i2c, max_transfer: 255 }",
  ],
  [
    "SH1106 I2C 128x64, long transfers",
    "extends: sh1106-128x64-i2c\nbus: { kind: i2c, max_transfer: 255 }",
  ],
  ["PCD8544 SPI 84x48", "pcd8544-84x48"],
];
