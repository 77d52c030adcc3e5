import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, parse } from "node:path";
import { type Command, defineCommand } from "../command.ts";
import { CommandError, problem, systemCodeOf } from "../command_error.ts";
import { diskFiles } from "../disk_files.ts";
import { starterSpec } from "../starter_spec.ts";
import { print } from "../terminal.ts";

/** `lcdgen new`. */
export const command: Command = defineCommand({
  operands: ["BASE", "[FILE]"],
  description: "Writes a commented spec that verifies as it stands. It never overwrites a file.\n" +
    "BASE is a module to extend, or a controller to write a whole spec for: a catalog id or a\n" +
    "path. FILE is my-BASE.yaml by default, and its name gives the spec's id.",
  options: {},
  examples: ["hd44780-16x2-pcf8574 boiler-panel.yaml", "st7789"],
  run([base = "", file = `my-${parse(base).name.toLowerCase()}`]): number {
    const path = /\.ya?ml$/i.test(file) ? file : `${file}.yaml`;
    const text = starterSpec(base, path, diskFiles());
    writeNewFile(path, text);
    print(`Wrote ${path}. Edit it, then give it to \`gen\`.`);
    return 0;
  },
});

function writeNewFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    if (systemCodeOf(error) !== "EEXIST") throw error;
    const help = "name another file, as in `new BASE other.yaml`";
    throw new CommandError([problem("foreign-file", `\`${path}\` exists already`, help)]);
  }
}
