/** Specs that switch on the options which no catalog module uses, for tests of generated code. */
export const VARIANTS: string[] = [
  "extends: cfah1602b-tmc-jp\nbus: { width: 8 }\nfeatures: { shadow: false, unicode: false }",
  "extends: cfah1602b-tmc-jp\nbus: { width: 8, busy_flag: true }",
  "extends: cfah1602b-tmc-jp\nbus: { width: 4, busy_flag: true }\nfeatures: { backlight: true }",
  "extends: cfah1602b-tmc-jp\nbus: { kind: pcf8574 }\nfeatures: { reads: true, shadow: false }",
  "extends: amc2002c-i2c\nbus: { clock: 100 kHz, max_transfer: 4 }\nfeatures: { unicode: false }",
  "extends: amc2002c-i2c\nglyphs: { dot: { character: ●, rows: [0, 0, 4, 14, 4, 0, 0, 0] } }",
  "extends: amc2002c-i2c\nfont: { add: łЖ }\nfeatures: { wrap: false }",
  "extends: hd44780-16x1-split\nfont: { add: łЖ }\nfeatures: { shadow: false }",
  "extends: hd44780-40x4\nfont: { add: łЖ }",
  "extends: cog-t180mlh-02\nfeatures: { fast_write: true, backlight: true }",
  "extends: cog-t180mlh-02\nfeatures: { reads: true }",
  "extends: amc2002c-i2c\nbus: { clock: 400 kHz }",
  "extends: ssd1681-200x200\nfeatures: { band_rows: 16 }",
].map((yaml, index) => `id: variant-${index}\n${yaml}`);
