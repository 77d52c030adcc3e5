import assert from "node:assert/strict";
import { Simulator } from "../../simulator/simulator.ts";
import { ASSET_SPECS } from "../../testing/assets/asset_specs.ts";
import { ASSET_FILES } from "../../testing/differential/random_assets.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { hasTool } from "../../testing/host/tools.ts";
import { VARIANTS } from "../../testing/specs/variants.ts";
import { loadRunner } from "../../verify/runners/load_runner.ts";
import type { Runner } from "../../verify/runners/runner.ts";
import { failureScript } from "../../verify/scenarios/bus_failures.ts";
import type { Scenario } from "../../verify/scenarios/play.ts";
import { scenariosOf } from "../../verify/scenarios/scenarios.ts";
import { type Subject, subjectOf } from "../../verify/scenarios/subject.ts";
import { watchedPort } from "../../verify/scenarios/watched_port.ts";

const SPECS = [
  "cfah1602b-tmc-jp",
  "mc20805a6w-bnmlws",
  "hd44780-20x4-pcf8574",
  "ssd1306-128x64-i2c",
  "st7735-80x160",
  "hd44780-40x4",
  "id: split\nextends: hd44780-16x1-split\nbus: { kind: pcf8574, max_transfer: 7 }",
  // Only C draws in bands, which cut the same bytes into more transfers.
  ...VARIANTS.map((spec) => spec.replace(/band_rows: \d+/, "")),
  ...ASSET_SPECS,
];

/** C's harness answers most polls of BUSY by itself. The wait before the next call still counts. */
const POLLS = ["getBusy", "busyLastsUs"];

/** Every port call and outcome. Delays in a row count as one, as C splits those that are long. */
async function portCalls(runner: Runner, subject: Subject, scenario: Scenario): Promise<string[]> {
  const { facts, board } = subject;
  const simulator = new Simulator({ facts, board, stuckBusy: scenario.stuckBusy });
  const port = watchedPort(simulator, scenario.fault, []);
  const log: string[] = [];
  let waitedUs = 0;
  function note(line: string): void {
    log.push(`${line} after ${waitedUs} us`);
    waitedUs = 0;
  }
  const methods = Object.entries(port).map(([name, method]) => [name, (...values: unknown[]) => {
    if (name === "delayUs") waitedUs += Number(values[0]);
    else if (!POLLS.includes(name)) note(`${name}(${values.join("; ")})`);
    return method(...values);
  }]);
  await runner.run(scenario, Object.fromEntries(methods), (end) => note(JSON.stringify(end)));
  return log;
}

/** The failure script twice over, so that calls follow each failure. */
function failures(subject: Subject, script: Scenario | undefined, log: string[]): Scenario[] {
  if (!script) return [];
  const count = log.filter((line) => /^(i2c|spi)/.test(line)).length;
  const calls = [...script.calls, ...script.calls.slice(1)];
  const distances = subject.panel.kind === "character" ? [1, 2, 4, 7, 11, count] : [1, 12, count];
  return distances.map((back) => {
    const transfer = Math.max(0, count - back);
    return { name: `failure at ${transfer}`, calls, fault: { transfer, delivered: "none" } };
  });
}

for (const spec of SPECS) {
  const name = `the port gets the same calls as from C: ${spec.split("\n")[0]}`;
  Deno.test(name, { ignore: !hasTool("cc") }, async () => {
    const { module, facts, plan, files } = await jobOf(spec, ["typescript", "c"], ASSET_FILES);
    const subject = subjectOf(module, facts, plan);
    const typescript = await loadRunner(plan, "typescript", files.typescript ?? []);
    const c = await loadRunner(plan, "c", files.c ?? []);
    try {
      const script = failureScript(subject);
      const scenarios = [
        ...scenariosOf(subject).filter(({ start, name }) => !start && !name.includes("fastest")),
        ...failures(subject, script, script ? await portCalls(typescript, subject, script) : []),
      ];
      for (const scenario of scenarios) {
        const actual = await portCalls(typescript, subject, scenario);
        const expected = await portCalls(c, subject, scenario);
        const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
        assert.equal(actual[at], expected[at], `call ${at} of ${scenario.name}`);
      }
    } finally {
      await c.close();
    }
  });
}
