import assert from "node:assert/strict";
import {
  type Diagnostic,
  generate,
  type GeneratedFile,
  type GenerateOptions,
  type Screen,
  simulate,
  type Spec,
  SpecError,
  type Target,
  type Verdict,
  verify,
} from "lcdgen";

const spec: Spec = { yaml: "format: 1\nid: boiler\nextends: amc2002c-i2c" };
const targets: Target[] = ["typescript"];
const options: GenerateOptions = { targets, name: "lcd" };

const files: GeneratedFile[] = await generate(spec, options);
const source = String(files.find(({ path }) => path === "typescript/lcd.ts")?.content);
const { Display } = await import(`data:application/typescript,${encodeURIComponent(source)}`);
const screen: Screen = simulate(spec);
const display = new Display(screen.port);
await display.init();
await display.print("21°C");
assert.deepEqual([screen.text(), screen.violations()], [["21°C", ""], []]);
assert.ok(screen.elapsedUs() > 0 && screen.glass().on);
assert.equal(simulate("st7735-128x160").pixel(0, 0), 0);

const verdict: Verdict = await verify(spec, options);
assert.deepEqual([verdict.ok, verdict.id, verdict.targets[0]?.status], [true, "boiler", "verified"]);
assert.ok(verdict.rules.some(({ rule, status }) => rule === "busy" && status === "pass"));

const ported = await generate("hd44780-16x2", { port: "arduino", name: "lcd" });
assert.ok(ported.some(({ path }) => path === "c/lcd.zip"));

const error = await generate("no-such-module").catch((thrown) => thrown);
assert.ok(error instanceof SpecError);
const [diagnostic]: Diagnostic[] = error.diagnostics;
assert.equal(diagnostic?.code, "unknown-id");
