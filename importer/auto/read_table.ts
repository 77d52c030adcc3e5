/** Finds the form of a table, by reading it in each and asking which reading suits the chip. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import type { Dialect } from "../context.ts";
import { BYTE_FORMS } from "../dialects/byte_forms.ts";
import { fbtftEntries, isFbtft } from "../dialects/fbtft.ts";
import { isOperation } from "../dialects/marked_tables.ts";
import { doubtsIn, PLAIN_ROWS, rowEntries } from "../dialects/rows.ts";
import { byteOf, faultAt, isFaulty, itemsOf, type List, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import type { Entry, Table, TableByte } from "../table.ts";
import { groupBy } from "./group_by.ts";
import { withoutControlBytes } from "./control_bytes.ts";
import { type Send, sendsOfEntries } from "./sends.ts";
import { type Split, splitSends, takesFlatLists } from "./split_sends.ts";

/** Readings whose fits are this close cannot be told apart. */
const MARGIN = 0.1;
/** This many records do not end with their table by chance, whatever their commands. */
const LONG_RUN = 12;
const LONGEST = 4 * LIMITS.steps;

/** What a table is read for. */
export interface Purpose {
  facts: Facts;
  dialect: Dialect;
  isC: boolean;
}

/** A table in one form. One that fits no form ends in a fault. */
export interface Reading {
  form?: Dialect;
  sends: Send[];
  warnings: Diagnostic[];
}

interface Trial extends Reading {
  form: Dialect;
  split: Split;
}

/** Reads a list of bytes or of rows. */
export function readTable(table: List, purpose: Purpose): Reading {
  const { location } = table;
  const items = itemsOf(table);
  if (items.length > LONGEST) {
    const limit = {
      found: "the length of this table",
      limit: `${LONGEST} items`,
      remedy: "check that `--table` names the init table, and not a picture or a font",
    };
    return refused(diagnostic("over-limit", location, limit));
  }
  const warnings = doubtsIn(table);
  const fault = warnings.find(({ severity }) => severity === "error");
  if (fault !== undefined) return refused(fault);
  if (purpose.dialect === "auto" ? isFbtft(table) : purpose.dialect === "fbtft") {
    return choose([tryForm("fbtft", fbtftEntries(table), warnings, purpose)], location, purpose);
  }
  if (items.some(({ kind }) => kind === "list")) {
    const [rows] = PLAIN_ROWS
      .map((plain) => tryForm("rows", rowEntries(table, purpose.isC, plain), warnings, purpose))
      .toSorted(({ split: one }, { split: other }) =>
        Number(!!one.fault) - Number(!!other.fault) || other.fit - one.fit
      );
    return choose([rows!], location, purpose);
  }
  const bytes = attempt(() => items.map(byteOrOperation));
  if (bytes instanceof Refusal) return refused(bytes.diagnostics[0]!);
  const reading = readBytes({ bytes, location, warnings }, purpose);
  if (
    reading.form !== "circuitpython" || !purpose.isC ||
    /init_sequence/.test(table.origin?.name ?? "")
  ) return reading;
  // Records without any flag are CircuitPython's, with its wait after each, only under its name.
  const plain = readBytes({ bytes, location, warnings }, { ...purpose, dialect: "lcdwiki" });
  const isSame = plain.form &&
    plain.sends.length === reading.sends.filter(({ kind }) => kind !== "wait").length;
  return isSame && purpose.dialect === "auto" ? plain : reading;
}

/** Reads a table of bytes. */
export function readBytes(table: Table, purpose: Purpose): Reading {
  const { dialect, facts } = purpose;
  // On a chip that takes flat lists, the HX8357's form would fit most of those too.
  const unfit = takesFlatLists(facts) ? "adafruit-hx8357" : "flat";
  const forms = Object.entries(BYTE_FORMS)
    .filter(([form]) => dialect in BYTE_FORMS ? form === dialect : form !== unfit);
  const trials = forms.map(([form, read]) => {
    const warnings = [...table.warnings];
    const own = { ...table, warnings };
    const entries = read(form === "flat" ? withoutControlBytes(own, facts) : own);
    return tryForm(form as Dialect, entries, warnings, purpose);
  });
  return choose(trials, table.location, purpose);
}

function byteOrOperation(value: Value): TableByte {
  const isNamed = isFaulty(value) && value.lacks === value.name && isOperation(value.name) &&
    value.name !== undefined;
  return byteOf(isNamed ? { ...value, fault: undefined, value: 0xFF } : value);
}

function tryForm(
  form: Dialect,
  read: Iterable<Entry>,
  warnings: Diagnostic[],
  { facts }: Purpose,
): Trial {
  const entries: Entry[] = [];
  const refusal = attempt(() => {
    for (const entry of read) entries.push(entry);
  });
  const sends = sendsOfEntries(entries);
  if (refusal instanceof Refusal) sends.push({ kind: "fault", fault: refusal.diagnostics[0]! });
  const split = splitSends(sends, facts);
  // A record that is cut is a fault also where the chip would take it for pixels.
  if (refusal instanceof Refusal) split.fault = refusal.diagnostics[0];
  return { form, sends, warnings, split };
}

function choose(trials: Trial[], location: Location, { facts, dialect, isC }: Purpose): Reading {
  const settled = ({ form, sends, warnings, split: { fault } }: Trial): Reading =>
    fault
      ? { ...refused(fault), sends: [{ kind: "fault", fault }, ...sends] }
      : { form, sends, warnings };
  if (trials.length === 1 && trials[0]!.form === dialect) return settled(trials[0]!);
  const whole = trials.filter((trial) => !trial.split.fault && suits(trial));
  const exact = whole.filter((trial) => !hasRest(trial));
  const ranked = (exact.length > 0 ? exact : whole.filter(({ split }) => split.sound >= 3))
    .toSorted((one, other) => other.split.fit - one.split.fit);
  const [best] = ranked;
  // A table that is damaged in its own form may by chance be whole in another.
  const [cut] = trials.filter(({ split }) => split.fault && split.fit >= 0.6)
    .toSorted((one, other) => other.split.sound - one.split.sound);
  if (cut && (!best || outweighs(cut, best))) return settled(cut);
  if (best === undefined) {
    const cause = `in no known form does this table hold instructions of the ${facts.name}`;
    const remedy = "check the controller, and that the table was copied whole; or name its dialect";
    return refused(
      trials.length === 1 && trials[0]!.split.fault || faultAt(location, cause, remedy),
    );
  }
  // A C array is whole, unlike a dump. So a reading of it that loses "display on" is no rival.
  const rivals = ranked.filter(({ split }) =>
    (!isC || split.isLit || !best.split.isLit) &&
    split.fit > best.split.fit - MARGIN && oddities(split) <= oddities(best.split)
  );
  const forms = [...groupBy(rivals, commandsOf).values()].map(([first]) => first!.form);
  if (forms.length === 1) return settled(best);
  const fault = diagnostic("ambiguous-table", location, { forms });
  return { ...refused(fault), sends: [{ kind: "fault", fault }, ...best.sends] };
}

/** Whether a reading that breaks off is still likelier than one that does not. */
function outweighs({ split: cut }: Trial, whole: Trial): boolean {
  if (hasRest(whole)) return cut.sound > whole.split.sound;
  if (whole.form === "flat") return cut.sound >= 3 && cut.fit > whole.split.fit;
  return cut.sound >= Math.max(3, whole.split.sound / 2) && cut.fit > whole.split.fit + MARGIN;
}

function hasRest({ warnings }: Trial): boolean {
  return warnings.some(({ code }) => code === "not-imported");
}

/** Nearly any bytes are a flat list, so more is asked of that. */
function suits({ form, split: { fit, entries } }: Trial): boolean {
  if (form === "flat") return fit >= 0.7;
  // These say of each byte what it is.
  if (form === "arduino-gfx" || form === "u8g2" || form === "fbtft") return fit > 0;
  if (form === "rows") return fit >= 0.25;
  return fit >= 0.5 || fit >= 0.15 && entries.length >= LONG_RUN;
}

/** How many of a reading's instructions do not suit the chip. */
function oddities({ sound, fit }: Split): number {
  return Math.round(sound / fit - sound);
}

function commandsOf({ split }: Trial): string {
  return split.entries.map(({ units }) => units.join()).filter(Boolean).join(" ");
}

function refused(fault: Diagnostic): Reading {
  return { sends: [{ kind: "fault", fault }], warnings: [] };
}
