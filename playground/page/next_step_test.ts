import assert from "node:assert/strict";
import { dejaVu } from "../../testing/assets/font_files.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { variantsOf } from "../worker/variants_of.ts";
import { nextStep } from "./next_step.ts";

Deno.test("the step after a MicroPython download names each file that the board needs", async () => {
  const stepFor = async (keys) => {
    const plan = planOf(`extends: ssd1306-128x64-i2c\n${keys}`, "lcd", { "a.ttf": dejaVu() });
    return nextStep((await variantsOf(plan, "micropython"))[0]);
  };
  assert.match(await stepFor(""), /upload lcd.mpy to the board/);
  const large = await stepFor("fonts: { big: { file: ./a.ttf, size: 32 px } }");
  assert.match(large, /upload (lcd.mpy and lcd.bin|lcd.bin and lcd.mpy) to the board/);
});
