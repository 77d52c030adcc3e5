/** Follows `docs/tutorial.md` in an empty folder. `deno task golden` rewrites the output it shows. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import page from "../docs/tutorial.md" with { type: "text" };
import { assertCurrent } from "../testing/host/golden.ts";
import { lcdgen } from "../testing/host/lcdgen.ts";
import { readTree } from "../testing/host/read_tree.ts";
import { hasTool, temporaryFolder, writeFiles } from "../testing/host/tools.ts";

const BLOCK = /^```(\w+)\n(.*?)^```$/gms;

/** Saves a block under the name in its first line. */
function save(folder: string, content: string): void {
  writeFiles(folder, [{ path: /^# (\S+)/.exec(content)![1]!, content }]);
}

/** Applies a block that replaces one line of a file. */
function mend(folder: string, diff: string): void {
  const [, path = "", from = "", to = ""] = /^--- (\S+)\n-(.*)\n\+(.*)\n$/.exec(diff) ?? [];
  const content = readFileSync(join(folder, path), "utf8");
  assert.ok(content.includes(from), `${path} does not hold ${from}`);
  writeFiles(folder, [{ path, content: content.replace(from, to) }]);
}

Deno.test("the tutorial's commands print what it shows", { ignore: !hasTool("cc") }, async () => {
  using folder = temporaryFolder();
  const statuses: number[] = [];
  const sessions: string[] = [];
  for (const [, language, content = ""] of page.matchAll(BLOCK)) {
    if (language === "yaml") save(folder.path, content);
    else if (language === "diff") mend(folder.path, content);
    else {
      const [prompt, command = ""] = /^\$ lcdgen (.*)\n/.exec(content) ?? assert.fail(content);
      const { status, stdout, stderr } = await lcdgen(command.split(" "), folder.path);
      statuses.push(status);
      sessions.push(prompt + stderr + stdout);
    }
  }
  assert.deepEqual(statuses, [0, 1, 0, 0]);
  const written = Object.keys(readTree(join(folder.path, "generated")));
  assert.deepEqual(written.filter((path) => path.endsWith(".c")).sort(), [
    "acme-1602/c/acme_1602.c",
    "badge/c/badge.c",
    "boiler-panel/c/lcd.c",
  ]);
  const shown = page.replace(/(?<=^```console\n).*?(?=^```$)/gms, () => sessions.shift()!);
  assertCurrent("docs/tutorial.md", shown);
});
