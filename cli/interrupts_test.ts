import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { ROOT } from "../testing/host/root.ts";
import { hasTool, temporaryFolder } from "../testing/host/tools.ts";

for (const [signal, status] of [["SIGINT", 130], ["SIGTERM", 143]]) {
  Deno.test(`${signal} during gen leaves no temporary folder, and no output`, {
    ignore: !hasTool("cc"),
  }, async () => {
    using scratch = temporaryFolder();
    using work = temporaryFolder();
    const words = ["gen", "st7789-240x320", "ili9341-240x320", "--target", "c"];
    const child = spawn(process.execPath, ["run", "-A", join(ROOT, "cli/main.ts"), ...words], {
      cwd: work.path,
      env: { ...process.env, TMPDIR: scratch.path },
      stdio: "ignore",
    });
    const ended = once(child, "close");
    const isBuilding = () =>
      readdirSync(scratch.path).some((name) =>
        existsSync(join(scratch.path, name, "functions.inc"))
      );
    while (child.exitCode === null && !isBuilding()) await setTimeout(5);
    process.kill(child.pid, signal);
    assert.equal((await ended)[0], status);
    assert.deepEqual([readdirSync(scratch.path), readdirSync(work.path)], [[], []]);
  });
}
