import { parse } from "node:path";
import { diskFiles } from "../../library/disk_files.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { specPath, writeNewFile } from "../new_spec/new_spec_file.ts";
import { starterSpec } from "../new_spec/starter_spec.ts";
import { print } from "../terminal/terminal.ts";

/** `lcdgen new`. */
export const command: Command = defineCommand({
  operands: ["BASE", "[FILE]"],
  description: "Writes a commented spec that verifies as it stands. It never overwrites a file.\n" +
    "BASE is a module to extend, or a controller to write a whole spec for: a catalog id or a\n" +
    "path. FILE is my-BASE.yaml by default, and its name gives the spec's id.",
  options: {},
  examples: ["hd44780-16x2-pcf8574 boiler-panel.yaml", "st7789"],
  run([base = "", file = `my-${parse(base).name.toLowerCase()}`]): number {
    const path = specPath(file);
    const text = starterSpec(base, path, diskFiles());
    writeNewFile(path, text, "new BASE");
    print(`Wrote ${path}. Edit it, then give it to \`gen\`.`);
    return 0;
  },
});
