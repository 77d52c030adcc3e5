import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { strFromU8, unzipSync } from "fflate";
import { libraryOf } from "../../../testing/avr/run_sketch.ts";
import { lcdgen } from "../../../testing/host/lcdgen.ts";
import { ROOT } from "../../../testing/host/root.ts";
import { hasTool, temporaryFolder } from "../../../testing/host/tools.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import { pinsOf } from "./pins_of.ts";
import { zipFolder } from "./zip_folder.ts";

Deno.test("the library has the specification's layout, and the ZIP holds it in one folder", () => {
  const files = libraryOf("hd44780-16x2-pcf8574");
  const zip = files.pop();
  assert.ok(zip?.path === "lcd.zip" && zip.content instanceof Uint8Array);
  assert.deepEqual(files.map(({ path }) => path), [
    "library.properties",
    ...["lcd.h", "lcd.c"].map((name) => `src/${name}`),
    ...["port", "arduino", "liquid_crystal"].flatMap((x) => [`src/lcd_${x}.h`, `src/lcd_${x}.cpp`]),
    "examples/Hello/Hello.ino",
    "README.md",
  ]);
  const unpacked = Object.entries(unzipSync(zip.content)).filter(([path]) => !path.endsWith("/"));
  assert.deepEqual(
    unpacked.map(([path, bytes]) => [path, strFromU8(bytes)]),
    files.map(({ path, content }) => [`lcd/${path}`, content]),
  );
  assert.deepEqual(files.filter((file) => file.editable), [files.at(-2)]);
  for (const key of ["name", "version", "author", "maintainer", "sentence", "paragraph", "url"]) {
    assert.match(String(files[0]?.content), new RegExp(`^${key}=`, "m"));
  }
});

Deno.test("the ZIP is the same in every time zone", () => {
  const files = [{ path: "src/a.h", content: "text" }];
  const script = `import { zipFolder } from "${import.meta.resolve("./zip_folder.ts")}";
    console.log(zipFolder("lcd", ${JSON.stringify(files)}).join());`;
  for (const TZ of ["Pacific/Kiritimati", "America/St_Johns"]) {
    const env = { ...process.env, TZ };
    const { stdout } = spawnSync(Deno.execPath(), ["eval", script], { env, cwd: ROOT });
    assert.equal(String(stdout).trim(), zipFolder("lcd", files).join());
  }
});

Deno.test("the example moves a pin that an Uno lacks to a free one", () => {
  const plan = planOf("extends: hd44780-16x2\nports: { avr: { pins: { RS: PA0 } } }");
  assert.deepEqual(pinsOf(plan).map((pin) => pin.unoPin), [6, 11, 5, 4, 3, 2]);
});

Deno.test("gen verifies the driver in src/", { ignore: !hasTool("cc") }, async () => {
  using folder = temporaryFolder();
  const words = ["gen", "amc0802b-i2c", "--target", "c", "--port", "arduino", "--name", "lcd"];
  const { status, stdout, stderr } = await lcdgen(words, folder.path);
  assert.equal(status, 0, stderr);
  assert.match(stdout + stderr, /verified/);
  const read = (path) => new Uint8Array(readFileSync(join(folder.path, "generated", path)));
  const unpacked = unzipSync(read("amc0802b-i2c/c/lcd.zip"));
  for (const { path } of libraryOf("amc0802b-i2c").slice(0, -1)) {
    assert.deepEqual(unpacked[`lcd/${path}`], read(`amc0802b-i2c/c/${path}`), path);
  }
});
