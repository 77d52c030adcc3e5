import assert from "node:assert/strict";
import { driverName } from "../../dsl/driver_name.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { avrFiles } from "../ports/avr/avr_files.ts";

const SPECS = [
  "hd44780-40x4",
  "extends: hd44780-16x1-split\nbus: { kind: pcf8574, address: 0x27 }\nfeatures: { reads: true }",
  "extends: cfah1602b-tmc-jp\nbus: { busy_flag: true }\nfeatures: { backlight: true }",
  "st7032-16x2-i2c",
  "mc20805a6w-bnmlws",
  "extends: cog-t180mlh-02\nfeatures: { fast_write: true }",
  "ili9341-240x320",
  "sh1106-128x64-i2c",
];

function codeOf(spec, name) {
  return avrFiles(planOf(spec, name)).filter(({ path }) => /\.[ch]$/.test(path))
    .map(({ content }) => content.replace(/\/\*[^]*?\*\//g, "")).join("\n");
}

Deno.test("no accepted name makes a public identifier equal to a private one", () => {
  for (const spec of SPECS) {
    const code = codeOf(spec, "qq");
    const suffixes = [...new Set(code.match(/(?<=\b(?:qq|QQ))_\w+/g))];
    const defined = code.matchAll(
      /^(?:#define (\w+)|static [^=({]*?(\w+)[[(]|\} (\w+)|typedef .* (\w+);)/gm,
    );
    const clashes = [...defined].map((match) => match.slice(1).find(Boolean))
      .flatMap((word) =>
        suffixes.filter((end) => word.endsWith(end)).map((end) => word.slice(0, -end.length))
      )
      .filter((name) => !/^qq/i.test(name) && driverName("x", name).ok);
    assert.deepEqual(clashes, [], spec);
  }
});

Deno.test("the prefix of the fixed code is gone from a driver of another name", () => {
  for (const spec of SPECS) assert.doesNotMatch(codeOf(spec, "qq"), /\blcd_|\blcd\.h|\bLCD_/);
});
