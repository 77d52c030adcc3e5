import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { generate, simulate, SpecError, type Target, verify } from "./mod.ts";
import { ROOT } from "./testing/host/root.ts";
import { runTool, temporaryFolder, writeFiles } from "./testing/host/tools.ts";

Deno.test("the examples in the JSDoc and the manual type-check and run", async () => {
  using folder = temporaryFolder();
  for (const id of ["amc2002c-i2c", "cog-t180mlh-02"]) {
    writeFiles(join(folder.path, "generated", id), await generate(id, { targets: ["typescript"] }));
  }
  const sources = ["generate", "verify", "simulate"].map((name) => `library/${name}.ts`);
  const pages = [...sources, "docs/library.md"].map((path) =>
    readFileSync(join(ROOT, path), "utf8")
  );
  const blocks = pages.join("\n").replace(/^ \* ?/gm, "").matchAll(/^```ts\n(.*?)^```/gms);
  const examples = [...blocks].map(([, code], index) => ({
    path: `example${index}.ts`,
    content: code!.replace('"lcdgen"', JSON.stringify(import.meta.resolve("./mod.ts"))),
  }));
  assert.equal(examples.length, 6);
  const content = examples.map(({ path }) => `await import("./${path}");`).join("\n");
  writeFiles(folder.path, [...examples, { path: "all.ts", content }]);
  const words = ["run", "--check", "--allow-all", "--config", join(ROOT, "deno.json"), "all.ts"];
  runTool(process.execPath, words, folder.path);
});

Deno.test("a bad spec throws every diagnostic, with its source line", async () => {
  const yaml = "format: 1\nid: x\nextends: amc2002c-i2c\nbus: { address: 0x78 }";
  await assert.rejects(generate({ yaml }), (error) => {
    assert.ok(error instanceof SpecError);
    assert.match(error.message, /^4 \| bus: \{ address: 0x78 \}$/m);
    return error.diagnostics[0]?.code === "shifted-address";
  });
  await assert.rejects(generate("amc2002c-i2c", { targets: ["C" as Target] }), RangeError);
});

Deno.test("a port that no chosen target has is refused, and so is no target at all", async () => {
  await assert.rejects(generate("amc2002c-i2c", { targets: ["typescript"], port: "avr" }), {
    name: "RangeError",
    message: "`targets` must hold one of: c",
  });
  await assert.rejects(verify("amc2002c-i2c", { targets: [] }), RangeError);
});

Deno.test("a screen tells of traffic that breaks the datasheet, and shows nothing while off", () => {
  const screen = simulate("amc2002c-i2c");
  screen.port.i2cWrite(0x3C, new Uint8Array([0x40, 0x41]));
  assert.match(screen.violations().join("\n"), /^power-on.*: expected .*, found .* \(.+\)$/m);
  assert.deepEqual(screen.text(), ["", ""]);
  assert.throws(() => screen.pixel(0, 0), TypeError);
  assert.throws(() => simulate("cog-t180mlh-02").pixel(128, 0), RangeError);
});
