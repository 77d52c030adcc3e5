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

Deno.test("every step that a module writes is sent", () => {
  const multiplex = (keys) =>
    sent(planOf(`extends: ssd1306-128x64-i2c\n${keys}`).family.init, "multiplex").length;
  assert.equal(multiplex(""), 1);
  assert.equal(multiplex("init: [multiplex]"), 2);
  assert.equal(multiplex("init: [multiplex, multiplex]"), 3);
  assert.equal(multiplex("amend: [{ before: multiplex, add: [multiplex] }]"), 3);
  assert.equal(multiplex("init: [run: mine]\nsequences: { mine: [multiplex] }"), 2);
});

Deno.test("a controller's repeat is sent if it may matter", () => {
  const multiplex = (recover, init) => {
    const chip = `format: 1\nid: chip\nextends: ssd1306\ndatasheet: ssd1306
sequences: { recover: [${recover}], init: [${init}] }`;
    const spec = "extends: ssd1306-128x64-i2c\ncontroller: chip.yaml";
    return sent(planOf(spec, undefined, { "chip.yaml": chip }).family.init, "multiplex").length;
  };
  assert.equal(multiplex("multiplex", "multiplex"), 1);
  assert.equal(multiplex("multiplex", "multiplex: 63"), 2);
  assert.equal(multiplex("multiplex", "{ multiplex: {}, wait: 1 ms }"), 2);
  assert.equal(multiplex("multiplex", "stop_scroll, multiplex"), 2);
  assert.equal(multiplex("multiplex", "multiplex, multiplex"), 3);
  assert.equal(multiplex("multiplex, command: 0xFE", "multiplex"), 2);
  assert.equal(multiplex("multiplex: 63, multiplex", "stop_scroll"), 2);
  assert.equal(multiplex("multiplex, stop_scroll, multiplex", "stop_scroll"), 2);
});

Deno.test("an operation keeps its waits and its repeats where the compiler runs it", () => {
  const planWith = (operation) => planOf(`extends: cog-t180mlh-02\noperations: { ${operation} }`);
  const count = (steps, name) => steps.filter(({ meaning }) => meaning.startsWith(name)).length;
  const window = "column_window: { start: $start, end: $end }";
  const windows = (steps) => count(planWith(`columns: [${steps}]`).family.init, "column window");
  assert.equal(windows(`{ ${window}, wait: 1 ms }`), windows(window) + 1);
  assert.equal(windows(`${window}, ${window}`), windows(window) + 2);
  const line = "vertical_scroll: $line";
  const { plain } =
    planWith(`scroll: [${line}, ${line}, display_control: { scroll: both }]`).functions;
  assert.equal(count(plain, "vertical scroll"), 2);
});
