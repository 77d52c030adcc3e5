import assert from "node:assert/strict";
import { generateFiles } from "../targets/generate_files.ts";
import { jobOf, tampered } from "../testing/drivers/jobs.ts";
import { findCompiler } from "./runners/host_compiler.ts";
import { tryOnHost } from "./trial/try_on_host.ts";
import type { Verdict } from "./verdict/verdict.ts";
import { type Job, verifyModule } from "./verify_module.ts";

const MODULE = "amc0802b-i2c";
const NEEDS_C = { ignore: findCompiler() === undefined };

/** With the header that tests add, the step that clears stands on line 7. */
const SHORT_CLEAR = `extends: ${MODULE}
init:
  - { command: 0x38, wait: 100 us }
  - { command: 0x0C, wait: 100 us }
  - { command: 0x01, wait: 5 ms }
  - { command: 0x06, wait: 100 us }
`;

function verifyOnHost(job: Job, sanitize = false): Promise<Verdict> {
  return verifyModule(job, { tryTarget: tryOnHost, stopAtFailure: true, sanitize });
}

function brokenRules({ rules }: Verdict): string[] {
  return rules.filter(({ status }) => status === "fail").map(({ rule }) => rule);
}

function errorsOf({ diagnostics }: Verdict): Verdict["diagnostics"] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

const WIRINGS = {
  "a backpack with reads": "bus: { kind: pcf8574, address: 0x27 }\nfeatures: { reads: true }",
  "the busy flag": "bus: { kind: parallel, width: 8, busy_flag: true }",
  "a backlight pin and no shadow": "features: { backlight: true, shadow: false, unicode: false }",
};

for (const [name, keys] of Object.entries(WIRINGS)) {
  Deno.test(`all three targets are verified with ${name}`, NEEDS_C, async () => {
    const spec = `extends: cfah1602b-tmc-jp\ngeometry: { columns: 8, rows: 2 }\n${keys}`;
    const verdict = await verifyOnHost(await jobOf(spec));
    assert.deepEqual(errorsOf(verdict), []);
    assert.deepEqual(verdict.targets.map(({ status }) => status), Array(3).fill("verified"));
    assert.equal(verdict.rules.find(({ rule }) => rule === "same-trace")?.status, "pass");
    const hasStuckRun = verdict.targets.every((each) => each.scenarios.includes("stuck busy flag"));
    assert.equal(hasStuckRun, keys.includes("busy_flag"));
  });
}

Deno.test("a spec that names only its controller, size and bus is verified", async () => {
  const spec = "controller: hd44780\ngeometry: { columns: 16, rows: 2 }\nbus: { kind: parallel }";
  const verdict = await verifyModule(await jobOf(spec, ["typescript"]));
  assert.deepEqual([errorsOf(verdict), verdict.datasheet], [[], undefined]);
});

Deno.test("a target that cannot run here is not run, and never verified", async () => {
  const verdict = await verifyModule(await jobOf(MODULE, ["typescript", "c"]));
  assert.deepEqual(verdict.targets.map(({ status, reason }) => [status, reason]), [
    ["verified", undefined],
    ["not run", "only TypeScript can run here"],
  ]);
  assert.equal(verdict.rules.find(({ rule }) => rule === "same-trace")?.status, "skipped");
  assert.deepEqual(verdict.targets[0]?.busFailures, { transfers: 9, covered: 9, runs: 27 });
});

Deno.test("a failure names rule, section, both values and the spec's line, once", async () => {
  const verdict = await verifyOnHost(await jobOf(SHORT_CLEAR, ["typescript", "micropython"]));
  const [error, ...others] = errorsOf(verdict);
  assert.deepEqual(others, []);
  assert.match(
    error?.message ?? "",
    /^power-on-order: expected .*10 ms.*, found 5.* \(RW1063 p\.32\)$/,
  );
  assert.deepEqual([error?.location?.file, error?.location?.line], ["test.yaml", 7]);
  assert.deepEqual(verdict.targets.map(({ status }) => status), ["failed", "failed"]);
  assert.equal(verdict.ok, false);
});

Deno.test("a write that is lost is told without what follows from it", async () => {
  const job = await jobOf(`extends: ${MODULE}\ntiming: { power_on: 5 ms }`, ["typescript"]);
  const errors = errorsOf(await verifyModule(job));
  assert.deepEqual(errors.map(({ message }) => message.split(":")[0]), ["power-on-wait"]);
  assert.equal(errors[0]?.location?.line, 4);
});

Deno.test("a waiver lets its rule pass, and one that is unused or unknown is told", async () => {
  const verify = async (rules: string[]): Promise<Verdict> => {
    const waivers = rules.map((rule) => `{ rule: ${rule}, reason: measured }`).join(", ");
    return verifyModule(await jobOf(`${SHORT_CLEAR}waivers: [${waivers}]`, ["typescript"]));
  };
  const codes = ({ diagnostics }: Verdict): string[] => diagnostics.map(({ code }) => code);
  const waived = await verify(["power-on-order", "busy"]);
  assert.equal(waived.ok, true);
  assert.deepEqual(waived.waivers.map(({ used }) => used), [true, false]);
  assert.ok(codes(waived).includes("unused-waiver"));
  const unknown = await verify(["power-on-order", "picture"]);
  assert.equal(unknown.ok, false);
  assert.ok(codes(unknown).includes("unknown-waiver"));
});

Deno.test("the register table tells the default, the value and the step that wrote it", async () => {
  const { registers } = await verifyModule(await jobOf(SHORT_CLEAR, ["typescript"]));
  const row = registers.find(({ symbol }) => symbol === "D");
  assert.deepEqual([row?.reset?.value, row?.value, row?.writer, row?.location?.line], [
    0,
    1,
    "init",
    6,
  ]);
});

/** The rule, and a change to the generated file that must break it and no other. */
const FAULTS: [rule: string, path: string, from: string | RegExp, to: string][] = [
  ["picture", "lcd.ts", /\b0xC0\b/, "0xC1"],
  ["call-result", "lcd.py", "!= len(frame)", "< 0"],
  ["nothing-sent", "lcd.ts", /async setCursor\(.*/, "$& await this.setDisplay(true);"],
  ["stops-on-failure", "lcd.c", /lcd->status == LCD_OK &&(?=\s+lcd_port)/, ""],
  ["runs", "lcd.c", "#define NO_COMMAND", "static int unused;\n#define NO_COMMAND"],
  ["runs", "lcd.py", /^class /m, "import js\nclass "],
  ["runs", "lcd.ts", "async clear(", "async wipe("],
];

for (const [rule, path, from, to] of FAULTS) {
  const target = path === "lcd.c" ? "c" : path === "lcd.py" ? "micropython" : "typescript";
  Deno.test(`a fault in ${path} breaks "${rule}"`, target === "c" ? NEEDS_C : {}, async () => {
    const job = tampered(await jobOf(MODULE, [target]), path, from, to);
    assert.deepEqual(brokenRules(await verifyOnHost(job)), [rule]);
  });
}

Deno.test('an opaque label that is wiped first breaks "sent-once"', async () => {
  const job = await jobOf("st7735-80x160", ["typescript"]);
  const wiped = 'return [{ kind: "label", rect, ink: background }, { kind: "label", rect, ink }];';
  const faulty = tampered(job, "lcd.ts", 'return [{ kind: "label", rect, ink }];', wiped);
  assert.deepEqual(brokenRules(await verifyOnHost(faulty)), ["sent-once"]);
});

Deno.test("a harmless wait in one target still breaks the same trace", async () => {
  const job = await jobOf(MODULE, ["typescript", "micropython"]);
  const verdict = await verifyOnHost(tampered(job, "lcd.py", "10_000", "10_001"));
  assert.deepEqual(brokenRules(verdict), ["same-trace"]);
});

Deno.test("the sanitizers see a read past a caller's buffer", NEEDS_C, async () => {
  const job = await jobOf(MODULE, ["c"]);
  assert.deepEqual(brokenRules(await verifyOnHost(job, true)), []);
  const greedy = tampered(job, "lcd.c", "rows, LCD_GLYPH_ROWS)", "rows, LCD_GLYPH_ROWS + 1)");
  assert.match(errorsOf(await verifyOnHost(greedy, true))[0]?.message ?? "", /AddressSanitizer/);
});

Deno.test("a driver that loops on its port is stopped by the budget", async () => {
  const job = await jobOf(MODULE, ["typescript"]);
  const loop = "export class Display { constructor(port) { for (;;) port.delayUs(16000); } }";
  const verdict = await verifyModule(tampered(job, "lcd.ts", /^[^]*$/, loop));
  assert.match(errorsOf(verdict)[0]?.message ?? "", /^runs: .* within the budget/);
});

Deno.test("an offset or a colour order that goes wrong only on rotating is seen", async () => {
  const job = await jobOf("st7735-80x160", []);
  const BGR = 0x08;
  for (const mistake of ["offset", "colour order"]) {
    const plan = structuredClone(job.plan);
    assert.ok(plan.family.kind === "color");
    const [, , upsideDown] = plan.family.rotations;
    if (mistake === "offset") upsideDown.columnOrigin++;
    else upsideDown.mode ^= BGR;
    const files = { typescript: await generateFiles(plan, "typescript", {}) };
    const { rules } = await verifyOnHost({ ...job, plan, files });
    assert.match(
      rules.find(({ rule }) => rule === "picture")?.during ?? "",
      /, rotations$/,
      mistake,
    );
  }
});
