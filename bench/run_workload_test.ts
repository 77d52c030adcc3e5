import assert from "node:assert/strict";
import { hasTool } from "../testing/host/tools.ts";
import { characterRow } from "./character.ts";
import { pixelRows } from "./pixel.ts";
import { runWorkload } from "./run_workload.ts";

const options = { ignore: !hasTool("avr-gcc") };

Deno.test(
  "the character benchmark computes the limit from the datasheet and the bus",
  options,
  () => {
    const limitOf = (spec) => characterRow("", "", runWorkload(spec, "plain"))[2];
    // 2 rows of 39 + 16 * 43 us, 1.4 times slow; and 2 transactions of 24 bytes at 100 kHz.
    assert.deepEqual(["cfah1602b-tmc-jp", "amc2002c-i2c"].map(limitOf), ["2036", "4360"]);
  },
);

Deno.test("the pixel benchmark counts every unit on the bus", options, () => {
  const [frame, pixel] = pixelRows("", runWorkload("pcd8544-84x48", "avr"));
  // A page address for each of the 6 pages; and a column, a page and the byte.
  assert.deepEqual([frame[2], frame[3], pixel[3]], ["504", "510", "3"]);
});
