import type { Pace } from "../bus/pace.ts";
import { type Context, hasReset } from "../context.ts";
import { Assembler } from "../steps/assembler.ts";
import type { Draft } from "../steps/draft.ts";
import { readInit } from "../steps/read_init.ts";
import { settleSettings, startUp, takeOver } from "../steps/start_up.ts";
import { addChartWaits, chartOf, keepDark } from "./chip_chart.ts";
import { glyphLayout, paddedRows } from "./glyph_layout.ts";
import { fixedGlyphs } from "./plan_glyphs.ts";

/**
 * The module's init, completed so that from any state it leaves a lit screen with the counter on
 * the first cell. The screen is blank unless `keepsText`.
 */
export function assembleInit(context: Context, pace: Pace, keepsText: boolean): Assembler {
  const assembler = new Assembler(context);
  const { drafts, registers } = assembler;
  const wipe = keepsText ? "home" : "clear";
  const lastIndex = (name: string): number => drafts.findLastIndex((draft) => draft.name === name);
  const chart = chartOf(context);
  let isWiped = false;

  startUp(assembler, pace, hasReset(context) && !keepsText);
  for (const step of readInit(assembler)) {
    isWiped ||= step.name === "clear";
    const request = isWiped ? step : keepDark(context, chart, step);
    const isReplaced = keepsText && request.name === "clear";
    assembler.send(isReplaced ? { ...request, name: wipe, raw: undefined } : request);
  }
  if (lastIndex(wipe) === -1) assembler.write(wipe);
  if (lastIndex("shift") > lastIndex(wipe)) assembler.write("home");
  // A clear sets the direction to increment, whatever it was.
  if (lastIndex("entry_mode") < lastIndex(wipe)) assembler.write("entry_mode");
  addChartWaits(chart, drafts);
  settleSettings(assembler);
  loadGlyphs(assembler);
  if (Math.max(lastIndex("glyph_address"), lastIndex("text_address")) > lastIndex(wipe)) {
    assembler.write("text_address", [["address", 0]]);
  }
  if (!registers.valueOf("display_control", "display")) {
    assembler.write("display_control", [["display", 1]]);
  }
  return assembler;
}

/** What a running controller needs, to hold what the driver counts on after `lit`'s init. */
export function assembleResume(lit: Assembler, pace: Pace): Draft[] {
  // Whatever is wrong with these steps has been reported for init.
  const unknown = new Assembler({ ...lit.context, diagnostics: [] });
  takeOver(unknown, pace);
  const known = lit.fork();
  for (const name of ["function_set", "home", "entry_mode", "display_control"]) {
    if (name in lit.context.controller.instructions) known.write(name);
  }
  return [...unknown.take(), ...known.take()];
}

function loadGlyphs(assembler: Assembler): void {
  const { module } = assembler.context;
  const countsUp = assembler.registers.valueOf("entry_mode", "direction") === 1;
  const layout = glyphLayout(assembler.context, assembler.registers);
  const { glyphRows, glyphStride, glyphSlots } = layout;
  for (const [slot, name] of fixedGlyphs(module, glyphSlots).slice(0, glyphSlots).entries()) {
    const rows = paddedRows(module.glyphs[name]!.rows, layout);
    // Counting up, a glyph may start where the one before it has left the counter.
    if (slot === 0 || !countsUp || glyphRows < glyphStride) {
      const address = slot * glyphStride + (countsUp ? 0 : glyphRows - 1);
      assembler.write("glyph_address", [["address", address]]);
    }
    assembler.drafts.push({
      units: (countsUp ? rows : rows.toReversed()).map((constant) => {
        return { constant, splices: [], isData: true };
      }),
      meaning: `glyph ${slot}: ${name}`,
      origin: module.locate(["glyphs", name]),
    });
  }
}
