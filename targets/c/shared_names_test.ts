import assert from "node:assert/strict";
import { hasTool, runTool, temporaryFolder } from "../../testing/host/tools.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { STRICT_C } from "../../verify/runners/host_compiler.ts";
import { driverFiles } from "./driver_files.ts";

const ignore = !hasTool("cc");

function compile(before, name = "lcd") {
  const content = `${before}\n#include "${name}.h"\n${name}_t display;\n`;
  const files = driverFiles(planOf("st7789-135x240", name));
  using folder = temporaryFolder([...files, { path: "main.c", content }]);
  runTool("cc", [...STRICT_C, "-fsyntax-only", "main.c"], folder.path);
}

Deno.test("a program may have its own LCD_H, and the driver's size in macros", { ignore }, () => {
  compile("#define LCD_H 240\n#define LCD_WIDTH (135)\n#define LCD_HEIGHT 240u");
});

Deno.test("another LCD_WIDTH is refused with a remedy that works", { ignore }, () => {
  assert.throws(() => compile("#define LCD_WIDTH 240"), /LCD_WIDTH is 135 .* another --name/);
  compile("#define LCD_WIDTH 240", "panel");
});

Deno.test("a program may have its own fonts and images, if the spec has none", { ignore }, () => {
  compile(`typedef struct lcd_font { int height; } lcd_font_t;
    typedef struct { int width; } lcd_image_t;
    lcd_font_t lcd_font_big;`);
});
