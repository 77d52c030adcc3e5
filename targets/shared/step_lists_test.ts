import assert from "node:assert/strict";
import { catalogIds } from "../../testing/specs/catalog.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { sequencesOf } from "./routines.ts";
import { isStep, sourceLines, stepListsOf } from "./step_lists.ts";

const plans = catalogIds().map((id) => planOf(id));

function said({ actions, meaning, source }) {
  return JSON.stringify([actions, meaning, source]);
}

function expanded({ entries }) {
  return entries.flatMap((entry) => isStep(entry) ? entry.actions : expanded(entry));
}

Deno.test("each list stands for its sequence, under its own name and after its parts", () => {
  for (const plan of plans) {
    const lists = stepListsOf(plan);
    const byName = new Map(lists.map((list) => [list.name, list]));
    assert.equal(byName.size, lists.length, plan.id);
    for (const [name, steps] of sequencesOf(plan)) {
      assert.deepEqual(
        expanded(byName.get(name)),
        steps.flatMap(({ actions }) => actions),
        `${plan.id} ${name}`,
      );
    }
    for (const [at, { entries }] of lists.entries()) {
      const parts = entries.filter((entry) => !isStep(entry));
      assert.ok(parts.every((part) => part.isShared && lists.slice(0, at).includes(part)), plan.id);
    }
  }
});

Deno.test("no two lists have three steps in a row alike", () => {
  for (const plan of plans) {
    const owners = new Map();
    for (const { name, entries } of stepListsOf(plan)) {
      const texts = entries.map((entry) => isStep(entry) ? said(entry) : entry.name);
      for (let at = 3; at <= texts.length; at++) {
        const run = texts.slice(at - 3, at).join();
        assert.equal(owners.get(run) ?? name, name, plan.id);
        owners.set(run, name);
      }
    }
  }
});

Deno.test("a shared part is named after its sequence, and one that is a whole table is that table", () => {
  const lists = stepListsOf(planOf("cog-t180mlh-02"));
  assert.deepEqual(lists.filter(({ isShared }) => isShared).map(({ name }) => name).sort(), [
    "display_on_steps",
    "power_off_steps",
    "reset_steps",
    "shared_init_steps",
    "shared_power_on_steps",
    "unlit_steps",
  ]);
});

Deno.test("a source is named where it changes, and after a shared part", () => {
  const step = (standing, text) => ({ actions: [], meaning: "", source: { standing, text } });
  const bare = { actions: [], meaning: "" };
  const part = { name: "part", entries: [], isShared: true };
  const rows = [
    [bare, undefined],
    [step("chip", "p.1"), "Source: p.1"],
    [step("chip", "p.1"), undefined],
    [part, undefined],
    [step("chip", "p.1"), "Source: p.1"],
    [step("reconstructed", "one driver"), "Source: reconstructed"],
    [step("reconstructed", "another"), undefined],
    [bare, "Source: the spec"],
  ];
  const entries = rows.map(([entry]) => entry);
  assert.deepEqual(sourceLines({ entries }), rows.map(([, line]) => line));
});
