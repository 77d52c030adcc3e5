import assert from "node:assert/strict";
import type { Register } from "../../simulator/chip/registers.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import {
  catalogFacts,
  litTft,
  pulse,
  simulate,
  writeRegisters,
} from "../../testing/simulation/simulation.ts";
import { checkRegisters } from "./check_registers.ts";
import { checkTraffic } from "./check_traffic.ts";

function complaints(simulator: Simulator): string[] {
  return checkRegisters(simulator).filter(({ status }) => status !== "pass")
    .map(({ rule, status, expected, actual }) => `${rule} ${status}: ${expected}: ${actual}`);
}

Deno.test("the register table gives the default, the value and its writer", () => {
  const simulator = litTft();
  const find = (name: string): Register =>
    simulator.registers().find(({ symbol }) => symbol === name)!;
  const { reset, value, writer } = find("HEA");
  assert.deepEqual([reset?.value, reset?.source.text, value], [0x83, "COG-T180MLH-02 §7.5", 0x7F]);
  assert.partialDeepStrictEqual(simulator.events[writer as number], { value: 0x7F00 });
  assert.equal(find("WM").writer, "reset");
  assert.deepEqual(complaints(simulator), []);
});

Deno.test("a field may hold its default or the prescribed value, and no other", () => {
  const simulator = litTft();
  writeRegisters(simulator, [[0x35, 0x0000], [0x36, 0x0706], [0x05, 0x0030]]);
  assert.deepEqual(complaints(simulator), [
    "register-values fail: PKN4 of gamma control 7 at 0x00 or 0x07: 0x06",
  ]);
});

Deno.test("an init that leans on defaults gets a warning, and a dark one fails", () => {
  const simulator = simulate("hd44780", { width: 8, height: 2 }, { kind: "parallel", width: 8 });
  simulator.port.delayUs(15_000);
  for (const code of [0x38, 0x08, 0x01]) pulse(simulator, 0, code, 2000);
  assert.deepEqual(complaints(simulator), [
    "warm-defaults warning: every field written or reset by init: left as power-on set them: S",
    "display-lit fail: a lit display: the display is off: D is 0, not 1",
  ]);
});

Deno.test("a traffic rule passes with its closest call, and is skipped if never tried", () => {
  const outcomes = checkTraffic(litTft());
  assert.deepEqual(outcomes.find(({ rule }) => rule === "reset-pulse"), {
    rule: "reset-pulse",
    status: "pass",
    source: { standing: "module", text: "COG-T180MLH-02 §3.1, §7.4" },
    expected: "at least 1 ms of reset low",
    actual: "1 ms",
  });
  assert.equal(outcomes.find(({ rule }) => rule === "bus-address")?.status, "skipped");
});

Deno.test("with no flow to prescribe values, fields are still held to their defaults", () => {
  const simulator = litTft({ facts: { ...catalogFacts("hd66773r"), flows: [] } });
  assert.deepEqual(complaints(simulator), []);
  writeRegisters(simulator, [[0x06, 0x0001]]);
  assert.deepEqual(complaints(simulator), [
    "register-values fail: CP of compare register at 0x00: 0x01",
  ]);
});
