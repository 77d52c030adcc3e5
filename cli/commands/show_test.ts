import assert from "node:assert/strict";
import { assertGolden } from "../../testing/host/golden.ts";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";
import { planOf } from "../../testing/specs/specs.ts";

Deno.test("show prints a whole spec and its wiring", async () => {
  const content = "format: 1\nid: panel\nextends: amc2002c-i2c\nbus: { address: 0x3D }\n";
  using folder = temporaryFolder([{ path: "panel.yaml", content }]);
  const { status, stdout } = await lcdgen(["show", "panel.yaml"], folder.path);
  assert.equal(status, 0);
  assertGolden("cli/show.txt", stdout);
  assert.deepEqual(planOf(stdout).bus, planOf(content).bus);
});
