/** Reads a source whose form the user has not said, or has said only for its tables. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { parseC } from "../c/parse_c.ts";
import type { Dialect, ImportContext } from "../context.ts";
import { esphomeYamlEntries, isEsphomeYaml } from "../dialects/esphome_yaml.ts";
import { isMipiDbiBinary, isMipiDbiText, mipiDbiEntries } from "../dialects/panel_mipi_dbi.ts";
import { Allowance, MOST_STEPS } from "../program/allowance.ts";
import { Lookup } from "../program/lookup.ts";
import { type Declaration, type Program, type Routine, TOP_LEVEL } from "../program/syntax.ts";
import { parsePython } from "../python/parse_python.ts";
import { Refusal } from "../refusal.ts";
import { refuseChoice } from "../sources/choose_tables.ts";
import { C_FILE } from "../c/read_c.ts";
import { isPlainHex, readHex } from "../sources/read_hex.ts";
import { readSource } from "../sources/read_source.ts";
import type { Traffic } from "../table.ts";
import { chooseSequences } from "./choose_sequences.ts";
import { findSequences, type Sequence } from "./find_sequences.ts";
import { groupBy } from "./group_by.ts";
import { readBytes } from "./read_table.ts";
import { type Send, sendsOfEntries } from "./sends.ts";
import { splitSends } from "./split_sends.ts";

/** A source for Mbed, whose `wait` takes seconds. */
const MBED = /^[ \t]*#[ \t]*include[ \t]*["<]mbed\.h/m;
/** The names that code has for the width and the height of the glass. */
const SIDES = ["width", "height"].map((side) =>
  new RegExp(`^_?(lcd|oled|tft|display|screen)?_?${side}_?$`, "i")
);
const TEXT_SIDES = [/^_?(num_?)?(cols|columns|width)_?$/i, /^_?(num_?)?(rows|lines|height)_?$/i];

/** What a source sends to a chip. `size` is that of the glass, which some code takes as given. */
export function readAnyForm(context: ImportContext, facts: Facts, size: [number, number]): Traffic {
  const { options: { source, dialect, tables }, warnings } = context;
  const text = isMipiDbiBinary(context)
    ? undefined
    : readSource({ ...context, warnings: [] }, source);
  if (text === undefined || isMipiDbiText(text)) {
    refuseChoice(context.options);
    return trafficOf(
      context,
      facts,
      sendsOfEntries(mipiDbiEntries(context)),
      formOf("panel-mipi-dbi"),
    );
  }
  if (!/\.py$/i.test(source) && !C_FILE.test(source) && isEsphomeYaml(text)) {
    refuseChoice(context.options);
    return trafficOf(
      context,
      facts,
      sendsOfEntries(esphomeYamlEntries(source, text)),
      formOf("esphome"),
    );
  }
  if (!C_FILE.test(source) && isPlainHex(text)) {
    refuseChoice(context.options);
    const reading = readBytes(readHex(source, text), { facts, dialect, isC: false });
    warnings.push(...reading.warnings);
    return trafficOf(context, facts, reading.sends, formOf(reading.form));
  }
  const program = parse(context, text, facts);
  const isC = program.language === "c";
  const sides = facts.family === "character" ? TEXT_SIDES : SIDES;
  const defaults = (name: string): number | undefined =>
    size[sides.findIndex((side) => side.test(name))];
  const surroundings = {
    lookup: new Lookup(program),
    allowance: new Allowance(MOST_STEPS),
    defaults,
  };
  const isNamed = ({ name }: Declaration | Routine): boolean =>
    tables!.some((one) => one.split(":")[0] === name);
  const isOwn = ({ location }: Declaration | Routine): boolean => location.file === source;
  const find = (isWanted: typeof isOwn): Sequence[] =>
    findSequences(surroundings, { facts, dialect, isC }, isWanted);
  const first = find(tables && isC ? isNamed : isOwn);
  const isFound = tables?.every((one) => first.some(({ name }) => one.split(":")[0] === name)) ??
    first.length > 0;
  const chosen = chooseSequences(
    isFound ? first : find(() => true),
    { chip: facts.name, size },
    context,
  );
  const fault = chosen.find(({ split }) => split.fault)?.split.fault;
  const told = [
    ...groupBy(
      chosen.flatMap((one) => one.warnings),
      ({ message, location }) => `${location?.file}:${location?.line} ${message}`,
    ).values(),
  ].map(([first]) => first!);
  if (fault !== undefined) {
    // The way to a fault may be a guess, as where code asks the chip for its ID.
    const guess = told.find(({ code }) => code === "assumed-value");
    throw new Refusal(guess ? [fault, guess] : [fault]);
  }
  warnings.push(...told);
  const form = [...new Set(chosen.flatMap((one) => one.forms))].map(formOf).join(" and ");
  return {
    ...trafficOf(context, facts, chosen.flatMap(({ sends }) => sends), form),
    names: chosen.map(({ name }) => name).filter((name) => name !== TOP_LEVEL),
    guesses: chosen.flatMap((one) => one.guesses),
  };
}

/** The set-up that some sends begin with. */
export function trafficOf(
  { warnings }: ImportContext,
  facts: Facts,
  sends: Send[],
  form: string,
): Traffic {
  const split = splitSends(sends, facts);
  if (split.fault !== undefined) throw new Refusal([split.fault]);
  warnings.push(...split.warnings);
  return { entries: split.entries, dataAsCommands: facts.parameters_as === "commands", form };
}

function parse(context: ImportContext, text: string, facts: Facts): Program {
  const { options: { source, headers = [] }, files } = context;
  const isPython = /\.py$/i.test(source) || !C_FILE.test(source) && looksLikePython(text);
  if (isPython) return parsePython(context);
  // TFT_eSPI and ESPHome keep the names for `X_Init.h` in `X_Defines.h`, and do not include that.
  const twin = source.replace(
    /(_?)(I|i)nit(\.h)$/,
    (_, gap, first, end) => `${gap}${first === "I" ? "D" : "d"}efines${end}`,
  );
  const twins = twin !== source && files.read(twin) && !headers.includes(twin) ? [twin] : [];
  // TFT_eSPI's files hold their code only if the chip is chosen in this way.
  const program = parseC(context, [...headers, ...twins], [
    `${facts.name.toUpperCase().replace(/\W/g, "")}_DRIVER`,
  ]);
  if (MBED.test(text) && !program.routines.some(({ name }) => name === "wait")) {
    const { globals: scope, routines } = program;
    const location = routines.at(-1)!.location;
    const value = { kind: "imported", name: "wait_seconds", location } as const;
    scope.declarations.set("wait", { name: "wait", location, value, scope, doubts: [] });
  }
  return program;
}

function looksLikePython(text: string): boolean {
  if (/^[ \t]*(def|import|from) \w|\bb["']\\|\bself\./m.test(text)) return true;
  return !/;[ \t]*(\/[/*].*)?$|^[ \t]*#(define|include)|[{}]|U8X8_/m.test(text);
}

function formOf(form?: Dialect): string {
  return form === "calls" ? "a run of calls" : `a table in the ${form} dialect`;
}
