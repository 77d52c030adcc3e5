import { parse } from "node:path";
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { BUSES, type Dialect, DIALECTS, type ImportOptions } from "../../importer/context.ts";
import { importSpec } from "../../importer/import_spec.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { generateDrivers } from "../../library/generate_drivers.ts";
import { TARGETS } from "../../targets/target.ts";
import { type Command, defineCommand, type Values } from "../arguments/command.ts";
import { targetOption } from "../arguments/shared_options.ts";
import { usageError } from "../command_error.ts";
import { idOf, referenceFrom, specPath, writeNewFile } from "../new_spec/new_spec_file.ts";
import { Report } from "../terminal/report.ts";

const OPTIONS = {
  "module": { value: "MODULE", help: "The module that the table is for; its geometry is kept" },
  "controller": { value: "CONTROLLER", help: "Or its chip; the table then gives the mounting" },
  "size": { value: "WxH", help: "With --controller: the glass in pixels, in rotation 0" },
  "offset": { value: "X,Y", help: "With --controller: where the glass starts in memory" },
  "bus": { value: "BUS", choices: BUSES, help: "With --controller: the bus (default: spi)" },
  "table": { value: "NAMES", help: "The tables that run, in order, with commas" },
  "header": { value: "FILES", list: true, help: "C: files with macros, beyond those included" },
  "define": { value: "MACROS", list: true, help: "C: macros, each NAME or NAME=VALUE" },
  "data-as-commands": { help: "The table's driver sends parameters as commands" },
  "target": targetOption,
  "verbose": { help: "Show every rule with its source, and the register table" },
  "json": { help: "Print the verdict, the diagnostics and the new file as JSON" },
} as const;

/** `lcdgen import`. */
export const command: Command = defineCommand({
  operands: ["DIALECT", "SOURCE", "[FILE]"],
  description:
    "Turns the init table in SOURCE into a spec with named instructions, and verifies it. It never\n" +
    "overwrites a file. FILE is named after SOURCE by default, and its name gives the spec's id.\n" +
    `DIALECT is one of: ${DIALECTS.join(", ")}.`,
  options: OPTIONS,
  examples: [
    "circuitpython driver.py oled.yaml --module ssd1306-128x64-i2c",
    "adafruit-st77xx tables.cpp --table Rcmd1,Rcmd2green,Rcmd3 --controller st7735 --size 128x160",
    "panel-mipi-dbi panel.bin --controller st7789 --size 135x240 --offset 52,40",
  ],
  async run([dialect = "", source = "", file = parse(source).name], options): Promise<number> {
    const specs = diskFiles();
    const path = specPath(file);
    const report = new Report(options);
    const imported = importSpec({
      dialect: dialectOf(dialect),
      source,
      // A list option would drop a table that runs twice.
      tables: options.table?.split(",").map((name) => name.trim()),
      headers: options.header,
      defines: options.define,
      dataAsCommands: options["data-as-commands"],
      display: displayOf(options, path, specs),
      path,
      id: idOf(path),
    }, specs);
    if (imported.ok) writeNewFile(path, imported.value, "import DIALECT SOURCE");
    report.accept(imported);
    const targets = options.target ?? TARGETS;
    await report.verify(report.accept(await generateDrivers([path], specs, { targets })));
    const summary = report.ok
      ? `Wrote ${path}, verified in simulation. Check its geometry and bus, then give it to \`gen\`.`
      : `Wrote ${path}, but it fails verification. Mend the steps that the errors name or, if the\n` +
        "table is known to work on your glass, waive their rules. Then give it to `verify`.";
    return report.finish(summary, [{ path, action: "create" }]);
  },
});

function dialectOf(written: string): Dialect {
  const dialect = DIALECTS.find((name) => name === written.toLowerCase());
  if (dialect !== undefined) return dialect;
  throw usageError(`${quote(written)} is no dialect`, suggest(written, DIALECTS));
}

function displayOf(
  { module, controller, size, offset, bus }: Values<typeof OPTIONS>,
  path: string,
  specs: SpecFiles,
): ImportOptions["display"] {
  // Anything that is no file goes on as an id, so that a mistyped one gets the nearest.
  const reference = (kind: "module" | "controller", name: string): string =>
    specs.catalog(kind).has(name.toLowerCase()) || !specs.read(name)
      ? name
      : referenceFrom(path, name);
  const help = "give `--module MODULE` alone, or `--controller CONTROLLER --size WxH`";
  if (module !== undefined) {
    if ((controller ?? size ?? offset ?? bus) === undefined) {
      return { module: reference("module", module) };
    }
    throw usageError("a module has its own controller, geometry and bus", help);
  }
  if (controller === undefined || size === undefined) {
    throw usageError("a table does not say which display it is for", help);
  }
  return {
    controller: reference("controller", controller),
    size: pairOf("--size", size, /^([1-9]\d*)x([1-9]\d*)$/i, "240x320"),
    offset: offset === undefined ? undefined : pairOf("--offset", offset, /^(\d+),(\d+)$/, "2,1"),
    bus,
  };
}

function pairOf(flag: string, text: string, form: RegExp, example: string): [number, number] {
  const match = form.exec(text);
  if (match !== null) return [Number(match[1]), Number(match[2])];
  throw usageError(`\`${flag}\` cannot be ${quote(text)}`, `write it as in \`${flag} ${example}\``);
}
