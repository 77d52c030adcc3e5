import assert from "node:assert/strict";
import { hex } from "../../dsl/figures.ts";
import { familyOf, wireText } from "../../testing/specs/plans.ts";
import { planOf, sourceOf, valueOf } from "../../testing/specs/specs.ts";
import { compileModule } from "../compile_module.ts";

const BASE = `format: 1
id: base
extends: hd44780-16x2
init: [function_set, { command: 0x08, wait: 7 ms }, clear, { entry_mode: { direction: decrement }, wait: 9 ms }, display_control: { display: on }]`;

/** The commands and the waits in milliseconds of an init, from its function set on. */
function initOf(spec, others = {}) {
  const { reference, files } = sourceOf(spec, { "base.yaml": BASE, ...others });
  const actions = valueOf(compileModule(reference, files)).plan.family.init.flatMap((step) =>
    step.actions
  );
  return actions.slice(actions.findIndex(({ kind }) => kind === "command"))
    .filter(({ kind }) => kind !== "wait_us")
    .map(({ kind, value }) => kind === "command" ? hex(value).slice(2) : `${value}ms`).join(" ");
}

function amending(changes) {
  return initOf(`extends: ./base.yaml\namend: [${changes}]`);
}

Deno.test("a step is added, changed or dropped without a copy of the list", () => {
  assert.equal(amending(""), "28 08 7ms 01 04 9ms 0C");
  assert.equal(
    amending("{ before: clear, add: [home, wait: 3 ms] }"),
    "28 08 7ms 02 3ms 01 04 9ms 0C",
  );
  assert.equal(
    amending("{ after: 0x08, occurrence: 2, add: [command: 0x0E] }"),
    "28 08 7ms 01 04 9ms 0C 0E",
  );
  assert.equal(amending("{ drop: display_control, occurrence: 1 }"), "28 01 04 9ms 0C");
});

Deno.test("a changed step keeps the fields and the wait that it does not name", () => {
  assert.equal(
    amending("{ change: entry_mode, to: { entry_mode: { shift: on } } }"),
    "28 08 7ms 01 05 9ms 0C",
  );
  assert.equal(
    amending("{ change: entry_mode, to: { entry_mode: {}, wait: 2 ms } }"),
    "28 08 7ms 01 04 2ms 0C",
  );
  assert.equal(amending("{ change: entry_mode, to: { command: 0x06 } }"), "28 08 7ms 01 06 9ms 0C");
});

Deno.test("an heir adds to the inherited changes, unless it writes the list anew", () => {
  const others = {
    "middle.yaml":
      "{ format: 1, id: middle, extends: ./base.yaml, amend: [{ drop: 0x08, occurrence: 1 }] }",
  };
  const heir = (keys) => initOf(`extends: ./middle.yaml\n${keys}`, others);
  assert.equal(heir(""), "28 01 04 9ms 0C");
  assert.equal(heir("amend: [{ after: clear, add: [home] }]"), "28 01 02 04 9ms 0C");
  assert.equal(heir("amend: null"), "28 08 7ms 01 04 9ms 0C");
  assert.equal(heir("init: [function_set, command: 0x08, clear]"), "28 08 01 06 0C");
});

Deno.test("a change to a sequence holds wherever that runs", () => {
  const change =
    "{ in: power_on, change: power_5, occurrence: 2, to: { power_5: { vcom_level: 18 } } }";
  const { init, sleep } = planOf(`extends: cog-t180mlh-02\namend: [${change}]`).family;
  for (const steps of [init, sleep.leave]) {
    assert.ok(
      steps.some(({ actions }) => actions[0].value === 0x0E && actions[1].value === 0x2912),
    );
  }
});

Deno.test("a panel's values are inherited with its controller alone", () => {
  const initOf = (keys) => wireText(familyOf("color", "st7789-240x240", keys).init);
  assert.match(initOf(""), /BB d:28/);
  assert.match(initOf("controller: ST7789"), /BB d:28/);
  assert.match(initOf("sequences: { panel: [vcom: [0x20]] }"), /BB d:20/);
  assert.doesNotMatch(initOf("amend: null"), /BB|E0/);
  assert.doesNotMatch(initOf("controller: ili9341\nbus: { clock: 10 MHz }"), /BB|E0/);
});
