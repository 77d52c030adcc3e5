import assert from "node:assert/strict";
import { catalogFiles, catalogIds } from "../../testing/specs/catalog.ts";
import { menuOf } from "./menu_of.ts";

Deno.test("the menu has every module, each with only the wirings that it can have", () => {
  const menu = menuOf(catalogFiles());
  const wiringsOf = (id: string): string[] =>
    menu.find((item) => item.id === id)!.wirings.map(({ summary }) => summary.split(/, \d/)[0]!);
  assert.deepEqual(menu.map(({ id }) => id), catalogIds());
  assert.deepEqual(wiringsOf("ssd1306-128x64-i2c"), ["I2C at 0x3C", "I2C at 0x3D"]);
  assert.deepEqual(wiringsOf("cog-t180mlh-02"), ["16-bit 8080 bus"]);
  assert.ok(wiringsOf("hd44780-16x2").includes("4-bit parallel, polling the busy flag"));
  // The busy flags of two controllers cannot be read.
  assert.deepEqual(wiringsOf("hd44780-40x4"), [
    "4-bit parallel, timed",
    "PCF8574 backpack on I2C at 0x27",
    "PCF8574 backpack on I2C at 0x3F",
    "8-bit parallel, timed",
  ]);
});
