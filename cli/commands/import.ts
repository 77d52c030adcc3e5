import { parse } from "node:path";
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { BUSES, type Dialect, DIALECTS, type ImportOptions } from "../../importer/context.ts";
import { importDriver, type Imported } from "../../importer/import_driver.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { generateDrivers } from "../../library/generate_drivers.ts";
import { TARGETS } from "../../targets/target.ts";
import { type Command, defineCommand, type Values } from "../arguments/command.ts";
import { targetOption } from "../arguments/shared_options.ts";
import { usageError } from "../command_error.ts";
import { idOf, referenceFrom, specPath, writeNewFile } from "../new_spec/new_spec_file.ts";
import { Report } from "../terminal/report.ts";
import { captureAt } from "./import_capture.ts";

const OPTIONS = {
  "module": { value: "MODULE", help: "The module that the table is for; its geometry is kept" },
  "controller": { value: "CONTROLLER", help: "Or its chip; the table then gives the mounting" },
  "size": { value: "WxH", help: "With --controller: the glass in pixels or cells" },
  "offset": { value: "X,Y", help: "With --controller: where the glass starts in memory" },
  "bus": { value: "BUS", choices: BUSES, help: "With --controller: the bus (default: spi)" },
  "table": { value: "NAMES", help: "The tables or functions that run, in order, with commas" },
  "header": { value: "FILES", list: true, help: "C: files with macros, beyond those included" },
  "define": { value: "MACROS", list: true, help: "Macros and variables, each NAME or NAME=VALUE" },
  "data-as-commands": { help: "The table's driver sends parameters as commands" },
  "channel": { value: "NAME=SIGNAL", list: true, help: "A capture: say what a channel carries" },
  "target": targetOption,
  "verbose": { help: "Show every rule with its source, and the register table" },
  "json": { help: "Print the verdict, the diagnostics and the new file as JSON" },
} as const;

/** `lcdgen import`. */
export const command: Command = defineCommand({
  operands: ["DIALECT", "SOURCE", "[FILE]"],
  description:
    "Turns the init code or the capture in SOURCE into a spec, and verifies it. It never\n" +
    "overwrites a file. FILE is named after SOURCE by default, and its name gives the spec's id.\n" +
    "DIALECT is `auto`, which finds the form by itself, or one of:\n" +
    `${DIALECTS.slice(1, 6).join(", ")},\n${DIALECTS.slice(6).join(", ")}.`,
  options: OPTIONS,
  examples: [
    "auto LCD_1in14.c panel.yaml --controller st7789 --size 240x135 --offset 40,53",
    "auto board.sr board.yaml --controller hd44780 --size 16x2",
    "circuitpython driver.py oled.yaml --module ssd1306-128x64-i2c",
    "adafruit-st77xx tables.cpp --table Rcmd1,Rcmd2green,Rcmd3 --controller st7735 --size 128x160",
    "panel-mipi-dbi panel.bin --controller st7789 --size 135x240 --offset 52,40",
  ],
  async run([dialect = "", source = "", file = parse(source).name], options): Promise<number> {
    const specs = diskFiles();
    const path = specPath(file);
    const report = new Report(options);
    const form = dialectOf(dialect);
    const capture = form === "auto" ? captureAt(source, options.channel) : undefined;
    if (options.channel && !capture) {
      throw usageError("`--channel` is for a capture", "give `auto` and a .sr, .vcd or .csv file");
    }
    const imported = await importDriver({
      dialect: form,
      capture,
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
    if (imported.ok) writeNewFile(path, imported.value.text, "import DIALECT SOURCE");
    const { text: _, errors, ...read } = report.accept(imported);
    report.note(errors);
    const targets = options.target ?? TARGETS;
    await report.verify(report.accept(await generateDrivers([path], specs, { targets })));
    const outcome = report.ok
      ? `Wrote ${path}, verified in simulation. Check its geometry and bus, then give it to \`gen\`.`
      : `Wrote ${path}, but it fails verification. Fix what the errors name, then give it to \`verify\`.`;
    const summary = [...linesOn(read, source), outcome].join("\n");
    return report.finish(summary, [{ path, action: "create" }], { import: read });
  },
});

/** Says what was read, in which form, and what the comparison showed. */
function linesOn(
  { form, names, guesses, channels = {}, picture }: Omit<Imported, "text" | "errors">,
  source: string,
): string[] {
  const what = names.length > 0 ? names.map(quote).join(", ") : source;
  const found = Object.entries(channels).map(([signal, channel]) => `${signal} on ${channel}`);
  return [
    `Read ${what} as ${form}.`,
    ...found.length > 0 ? [`It has ${found.join(", ")}.`] : [],
    ...guesses.length > 0 ? [`By what they send, it took ${guesses.join(", ")}.`] : [],
    ...picture === "same"
      ? ["The driver shows the same test picture as the source's own bytes."]
      : [],
  ];
}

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
