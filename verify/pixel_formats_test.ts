/** Drivers that cannot hand RGB565 to the chip as it is: they widen it, or turn it themselves. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { jobOf } from "../testing/drivers/jobs.ts";
import { TARGETS } from "../targets/target.ts";
import { verifyModule } from "./verify_module.ts";

const PICTURE = fileURLToPath(new URL("../docs/images/color.png", import.meta.url));

for (const id of ["ili9488-320x480", "ssd1351-128x128", "ssd1331-96x64"]) {
  Deno.test(`${id} draws images and labels in every rotation, alike in all targets`, async () => {
    const spec = [
      `extends: ${id}`,
      "datasheet: none",
      "geometry: { width: 44, height: 36, column_offset: 3, row_offset: 5 }",
      `images: { card: { file: ${JSON.stringify(PICTURE)}, width: 23 } }`,
    ].join("\n");
    const { diagnostics } = await verifyModule(await jobOf(spec, [...TARGETS]));
    assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error"), []);
  });
}
