import assert from "node:assert/strict";
import { unitExpression } from "./routines.ts";

Deno.test("a unit is spelled with the parentheses that C, Python and TypeScript all read alike", () => {
  assert.equal(unitExpression({ constant: 0, splices: [] }, 4), "0x0000");
  assert.equal(unitExpression({ constant: 0, splices: [{ argument: "x", from: 0, to: 0 }] }), "x");
  const splices = [{ argument: "x", from: 4, mask: 3, to: 1 }, { argument: "y", from: 0, to: 8 }];
  assert.equal(
    unitExpression({ constant: 0x50, splices }),
    "0x50 | (((x >> 4) & 0x03) << 1) | (y << 8)",
  );
});
