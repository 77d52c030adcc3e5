/** What was not checked is said, wherever a verdict is. */
import assert from "node:assert/strict";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../library/generate.ts";
import { TARGETS } from "../../targets/target.ts";
import { findCompiler } from "../../verify/runners/host_compiler.ts";
import { tryOnHost } from "../../verify/trial/try_on_host.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { contentOf } from "../drivers/generated_files.ts";
import { jobOf } from "../drivers/jobs.ts";
import { lcdgen } from "../host/lcdgen.ts";
import { hasTool, temporaryFolder } from "../host/tools.ts";
import { catalogKinds } from "../specs/kinds.ts";
import { verdictOf } from "./verdict_of.ts";

/** The modules of the catalog for which a fact is missing. */
const GAPS = {
  "cog-t180mlh-02": ["mounting"],
  "us2066-16x2-i2c": ["timing"],
  "us2066-20x4-i2c": ["timing"],
};

// The smallest module of each kind runs in all three targets, and the others in TypeScript.
for (const [index, id] of catalogKinds().flatMap((ids) => [...ids.entries()])) {
  const targets = index === 0 ? TARGETS : ["typescript"];
  Deno.test(`${id} is verified, with order and register values: ${targets}`, {
    ignore: targets.includes("c") && findCompiler() === undefined,
  }, async () => {
    // One target at a time, or a long run of MicroPython would use up the time limit of C.
    let turn = Promise.resolve();
    const tryTarget = (order) => turn = turn.then(() => tryOnHost(order));
    const verdict = await verifyModule(await jobOf(id, targets), { tryTarget });
    assert.ok(verdict.ok, verdict.diagnostics[0]?.message);
    assert.deepEqual(verdict.targets.map(({ status }) => status), targets.map(() => "verified"));
    for (const rule of ["power-on-order", "register-values"]) {
      const statuses = verdict.rules.filter((each) => each.rule === rule).map(({ status }) =>
        status
      );
      assert.deepEqual([...new Set(statuses)], ["pass"], rule);
    }
    assert.deepEqual(verdict.unchecked, GAPS[id] ?? []);
  });
}

Deno.test("glass of another size is not checked against the inherited datasheet", async () => {
  for (
    const spec of [
      "extends: ssd1306-128x64-i2c\ngeometry: { width: 96, height: 16 }",
      "extends: amc2002c-i2c\ngeometry: { rows: 4 }",
    ]
  ) {
    const { datasheet, basis } = await verdictOf(spec);
    assert.deepEqual([datasheet, basis.startsWith("its controller only")], [undefined, true]);
  }
});

Deno.test("a user's own facts are shown as such, and so are nearly empty ones", async () => {
  const spec = "extends: ssd1306-128x32-spi\ncontroller: ./chip.yaml\ndatasheet: none";
  const withFacts = (keys) =>
    verdictOf(spec, {
      "chip.yaml": "{ format: 1, id: chip, extends: ssd1306, datasheet: ./facts.yaml }",
      "facts.yaml": `{ format: 1, id: facts, extends: ssd1306, ${keys} }`,
    });
  const whole = await withFacts("");
  assert.deepEqual([whole.basis, whole.ownFacts], [
    "its controller only (SSD1306): your own facts",
    true,
  ]);
  const thin = await withFacts(
    `supply: null, reset: null, defaults: [{ values: { MODE: 2 }, source: { chip: p.1 } }],
    flows: [{ flow: power_on, steps: [command: 0xAF], source: { chip: p.1 } }]`,
  );
  assert.deepEqual(thin.unchecked, [
    "power-on-order",
    "register-values",
    "timing",
    "mounting",
    "supply",
  ]);
  assert.match(thin.basis, /your own facts, nearly empty$/);
});

Deno.test("every generated header and README says what is not checked, and what is waived", async () => {
  const files = await generate("us2066-16x2-i2c", { name: "lcd" });
  for (const path of ["c/lcd.h", "typescript/lcd.ts", "micropython/lcd.py", "c/README.md"]) {
    assert.match(
      contentOf(files, path),
      /Not checked: timing, as no datasheet says[^]*waives warm-defaults/,
      path,
    );
  }
  assert.doesNotMatch(
    contentOf(await generate("amc2002c-i2c", { name: "lcd" }), "c/lcd.h"),
    /Not checked/,
  );
});

Deno.test("--strict fails on a gap in the facts, and on a target that was not run", async () => {
  using folder = temporaryFolder();
  const run = (words, environment) => lcdgen(words.split(" "), folder.path, environment);
  const plain = await run("verify us2066-20x4-i2c --target typescript");
  assert.match(plain.stdout, /not checked.*\n.* timing /);
  const strict = await run("gen us2066-20x4-i2c --target typescript --strict --json");
  assert.deepEqual([plain.status, strict.status], [0, 1]);
  assert.deepEqual(JSON.parse(strict.stdout).modules[0].unchecked, ["timing"]);
  assert.ok(!existsSync(join(folder.path, "generated")));
  const words = "verify amc0802b-i2c --target typescript,c --strict";
  assert.match((await run(words, { CC: "no-such-cc" })).stderr, /not-checked\]: c was not run/);
  assert.equal((await run("verify amc0802b-i2c --target typescript --strict")).status, 0);
  assert.equal((await run("gen amc0802b-i2c --strict --no-verify")).status, 2);
});

Deno.test("gen says that a ready port was not run", async () => {
  using folder = temporaryFolder();
  const { stdout } = await lcdgen([
    "gen",
    "amc0802b-i2c",
    "--port",
    "linux",
    "--target",
    "typescript",
  ], folder.path);
  assert.match(stdout, /The linux port was not run/);
});

Deno.test("a broken environment is its own error", {
  ignore: !hasTool("avr-gcc") || !findCompiler(),
}, async () => {
  const script = `#!/bin/sh\nexec ${findCompiler().join(" ")} "$@"\n`;
  using folder = temporaryFolder([{ path: "my tools/cc", content: script }]);
  const compiler = join(folder.path, "my tools/cc");
  chmodSync(compiler, 0o755);
  const run = async (environment) => {
    const words = ["verify", "amc0802b-i2c", "amc2002c-i2c", "--target", "c", "--json"];
    const { diagnostics, modules } = JSON.parse(
      (await lcdgen(words, folder.path, environment)).stdout,
    );
    assert.ok(
      diagnostics.every(({ code, location }) => code === "broken-environment" && !location),
    );
    return [modules[0].targets[0].status, ...diagnostics.map(({ message }) => message)].join(": ");
  };
  assert.equal(await run({ CC: `${compiler} -O0` }), "verified");
  assert.match(
    await run({ CC: "avr-gcc" }),
    /^not run: [^:]*`avr-gcc` (cannot build|do not run)[^;]*; this says nothing about the spec$/,
  );
  // Not even root can write below a file.
  assert.match(
    await run({ TMPDIR: join(compiler, "tmp") }),
    /^not run: the temporary folder .* cannot be written to/,
  );
});
