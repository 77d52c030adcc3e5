import assert from "node:assert/strict";
import { catalogIds } from "../../testing/specs/catalog.ts";
import { planOf } from "../../testing/specs/specs.ts";

function sent(steps, instruction) {
  return steps.filter(({ meaning }) => meaning.startsWith(instruction))
    .map(({ actions }) => actions[1].value);
}

Deno.test("no pixel module's init sends a setting that is in force", () => {
  for (const id of catalogIds()) {
    const { controller, family, functions } = planOf(id);
    if (family.kind === "character") continue;
    const starts = [family.init, family.softInit ?? []].map((
      steps,
    ) => [...steps, ...family.light ?? []]);
    for (const steps of [...starts, functions.plain]) {
      const last = new Map();
      for (const { meaning, actions } of steps.filter(({ meaning }) => meaning.includes(":"))) {
        const [instruction] = meaning.split(":");
        if (controller === "ST7920" && instruction === "function set") continue;
        assert.notDeepEqual(actions, last.get(instruction), `${id}: ${meaning}`);
        last.set(instruction, actions);
      }
    }
  }
});

Deno.test("the ST7920 keeps the function sets that its flow and its recovery repeat", () => {
  const { init, softInit } = planOf("st7920-128x64").family;
  const count = (steps) => steps.filter(({ meaning }) => meaning.startsWith("function set")).length;
  assert.deepEqual([count(init), count(softInit)], [3, 7]);
});

Deno.test("a short panel gets its own multiplex ratio back after the recovery's", () => {
  assert.deepEqual(sent(planOf("ssd1306-128x32-i2c").family.init, "multiplex"), [63, 31]);
});

Deno.test("a repeat that a spec asks for is sent", () => {
  const multiplex = (keys) =>
    sent(planOf(`extends: ssd1306-128x64-i2c\n${keys}`).family.init, "multiplex").length;
  assert.equal(multiplex("init: [multiplex]"), 1);
  assert.equal(multiplex("init: [multiplex: 63]"), 2);
  assert.equal(multiplex("init: [{ multiplex: {}, wait: 1 ms }]"), 2);
  assert.equal(multiplex("init: [command: 0xFE, multiplex]"), 2);
  assert.equal(multiplex("init: [multiplex, multiplex]\nsequences: { recover: [stop_scroll] }"), 2);
  assert.equal(multiplex("init: [stop_scroll]\nsequences: { recover: [multiplex, multiplex] }"), 2);
});
