import assert from "node:assert/strict";
import { planOf } from "../../testing/specs/specs.ts";
import { driverFiles } from "./driver_files.ts";

Deno.test("the comments beside the fields of a display share a column, whatever the name", () => {
  for (const id of ["pcd8544-84x48", "hd44780-16x2-pcf8574", "cog-t180mlh-02"]) {
    for (const name of ["lcd", "front_panel"]) {
      const [{ content }] = driverFiles(planOf(id, name));
      const [fields] = /_state \{[^}]*/.exec(content);
      const columns = fields.split("\n").filter((line) => /; +\/\*/.test(line))
        .map((line) => line.indexOf("/*"));
      assert.equal(new Set(columns).size, 1, fields);
    }
  }
});
