/** Keeps `docs/controller-spec.md` true: its examples compile, and it covers every key. */
import assert from "node:assert/strict";
import page from "../docs/controller-spec.md" with { type: "text" };
import { PROPERTIES } from "../dsl/controller/field_schema.ts";
import { jsonSchema } from "../dsl/json_schema.ts";
import { familyOf, wireText } from "../testing/specs/plans.ts";
import { keysOf } from "../testing/specs/schema_keys.ts";

const [controller = "", rom = ""] = [...page.matchAll(/```yaml\n(.*?)```/gs)].map((match) =>
  match[1]
);

Deno.test("the controller reference's examples compile", () => {
  const yaml =
    "controller: chip.yaml\ngeometry: { mirror_x: false, mirror_y: false }\nbus: { clock: 2 MHz }";
  const oled = familyOf("monochrome", "sh1106-128x64-spi", yaml, { "chip.yaml": controller });
  const sent = wireText([...oled.init, ...oled.light]);
  assert.equal(sent, "1ms reset:0 10us reset:1 2us AD 8B 100ms AF 150ms");

  const lcd = familyOf("character", "hd44780-16x2", "rom: rom.yaml", { "rom.yaml": rom });
  assert.deepEqual(lcd.charset?.direct, { first: 0x30, last: 0x3F, holes: [] });
});

Deno.test("the controller reference names every key and every fact", () => {
  const names = [...keysOf(jsonSchema("controller")), ...keysOf(jsonSchema("rom")), ...PROPERTIES];
  const missing = names.filter((name) =>
    !page.includes(`\`${name}\``) && !rom.includes(`${name}:`)
  );
  assert.deepEqual(missing, []);
});
