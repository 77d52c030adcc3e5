import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";
import configuration from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { lcdgen, startLcdgen } from "../testing/host/lcdgen.ts";
import { ROOT } from "../testing/host/root.ts";
import { hasTool, runTool, temporaryFolder } from "../testing/host/tools.ts";
import { parseArguments } from "./arguments/parse_arguments.ts";
import { COMMANDS } from "./commands.ts";
import { commandHelp, programHelp } from "./help.ts";

Deno.test("every command has a task, help, working examples, and its options in the manual", async () => {
  const manual = readFileSync(join(ROOT, "docs/cli.md"), "utf8");
  const tasks: Record<string, string> = configuration.tasks;
  for (const [name, entry] of Object.entries(COMMANDS)) {
    const { command } = await entry.load();
    assert.match(tasks[name] ?? "", new RegExp(`cli/task\\.ts ${name}$`));
    assert.doesNotMatch(tasks[name]!, / -A |--allow-all|--allow-net(?!=127\.0\.0\.1\b)/);
    assert.match(programHelp(), new RegExp(`^  ${name} `, "m"));
    const section = manual.split(/^## /m).find((part) => part.startsWith(`\`${name}\``)) ?? "";
    assert.ok(section, `docs/cli.md has no section for ${name}`);
    for (const flag of Object.keys(command.options)) {
      assert.ok(commandHelp(name, command).includes(`--${flag}`));
      assert.ok(section.includes(`--${flag}`), `docs/cli.md lacks ${name} --${flag}`);
    }
    for (const example of command.examples) {
      parseArguments(command, example.match(/"[^"]*"|'[^']*'|\S+/g) ?? []);
    }
  }
});

Deno.test("--help and --version answer on standard output", async () => {
  const help = await lcdgen(["gen", "nonsense", "--help"]);
  assert.deepEqual([help.status, help.stderr], [0, ""]);
  assert.match(help.stdout, /^Usage: lcdgen gen \[MODULE\.\.\.\] \[OPTIONS\]/);
  const stdout = `lcdgen ${manifest.version}\n`;
  assert.deepEqual(await lcdgen(["list", "--version"]), { status: 0, stdout, stderr: "" });
});

Deno.test("a wrong id is wrong usage, in plain text or as JSON", async () => {
  const plain = await lcdgen(["show", "amc2002-i2c"]);
  assert.deepEqual([plain.status, plain.stdout], [2, ""]);
  assert.match(plain.stderr, /^error\[unknown-id\]: .*\n.*did you mean `amc2002c-i2c`/);
  const json = await lcdgen(["verify", "--jsn", "--json"]);
  assert.deepEqual([json.status, json.stderr], [2, ""]);
  assert.equal(JSON.parse(json.stdout).diagnostics[0].help, "did you mean `--json`?");
});

Deno.test("a reader that leaves early causes no error", async () => {
  const child = startLcdgen(["show", "cog-t180mlh-02"]);
  child.stdin.end();
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  assert.deepEqual([status, stderr], [0, ""]);
});

Deno.test("a terminal gets progress, and colour unless NO_COLOR is set", {
  ignore: !hasTool("script"),
}, () => {
  using folder = temporaryFolder();
  function onTerminal(variables: string): string {
    const words = "task --quiet verify amc0802b-i2c --target micropython";
    const line = `env -u NO_COLOR TERM=xterm ${variables} "${process.execPath}" ${words}`;
    return runTool("script", ["--quiet", "--return", "-c", line, join(folder.path, "log")], ROOT);
  }
  const [colored, plain] = [onTerminal(""), onTerminal("NO_COLOR=1")];
  assert.match(colored, /\[\d+mverified/);
  assert.match(plain, /Verifying: 1 of 1/);
  assert.doesNotMatch(plain, /\[[\d;]+m/);
});
