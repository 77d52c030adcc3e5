import assert from "node:assert/strict";
import { join } from "node:path";
import { generate } from "../../mod.ts";
import { ROOT } from "../../testing/host/root.ts";
import { runTool, temporaryFolder } from "../../testing/host/tools.ts";
import menu from "./menu.ts" with { type: "text" };

const MODULE = "hd44780-20x4-pcf8574";

Deno.test("the menu example shows its rows, and moves the arrow in less time", async () => {
  const files = await generate(MODULE, { targets: ["typescript"], name: "lcd" });
  using folder = temporaryFolder([
    ...files.map((file) => ({ ...file, path: `generated/${MODULE}/${file.path}` })),
    { path: "menu.ts", content: menu.replace("../../mod.ts", import.meta.resolve("../../mod.ts")) },
  ]);
  const words = ["run", "--check", "--allow-read", "--allow-env", "-c", join(ROOT, "deno.json")];
  const output = runTool(Deno.execPath(), [...words, "menu.ts"], folder.path);
  const [first = "", second = "", verdict] = output.trim().split("\n\n");
  assert.deepEqual(second.split("\n").slice(0, 4), [
    "| Day          21.5°C|",
    "|→Night        17.0°C|",
    "| Hot water      55°C|",
    "| Holiday         off|",
  ]);
  assert.ok(first.startsWith("|→Day "));
  const busMs = (frame: string): number => parseFloat(frame.split("\n")[4] ?? "");
  assert.ok(busMs(second) < busMs(first) / 10, output);
  assert.equal(verdict, "datasheet violations: 0");
});
