import type { CharacterGeometry } from "../../dsl/module/geometry.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { CharacterInstructions, CharacterPlan } from "../plan/character.ts";
import type { Sequence } from "../plan/sequence.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planContrast } from "../steps/plan_operation.ts";
import { withoutReset } from "../steps/start_up.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { addressMap } from "./address_map.ts";
import { assembleInit, assembleResume } from "./assemble_init.ts";
import { glyphLayout } from "./glyph_layout.ts";
import { planCharset } from "./plan_charset.ts";
import { planGlyphs } from "./plan_glyphs.ts";

/** What a clear fills the memory with. */
const BLANK = 0x20;

/** The driver of a character display. */
export function planCharacter(
  context: Context,
  pace: Pace,
): { family: CharacterPlan; lit: Assembler } {
  const { module } = context;
  const geometry = module.geometry as CharacterGeometry;
  const { shadow, unicode, wrap } = module.features;

  const assembler = assembleInit(context, pace, false);
  const init = toSequence(assembler.take(), pace);
  const layout = glyphLayout(context, assembler.registers);
  const glyphs = planGlyphs(context, layout);
  const steps = (of: Context, keepsText: boolean): Sequence =>
    toSequence(assembleInit(of, pace, keepsText).take(), pace);
  const textAddress = (address: number): number =>
    assembler.unitOf("text_address", [["address", address]]);
  const family: CharacterPlan = {
    kind: "character",
    columns: geometry.columns,
    rows: geometry.rows,
    wraps: wrap,
    shadow,
    charset: unicode ? planCharset(context, glyphs, layout) : undefined,
    instructions: instructionsOf(assembler),
    longWaitUs: pace.longWaitUs,
    ...addressMap(context, geometry, textAddress),
    maxGap: maxGapOf(context, pace),
    blank: BLANK,
    initial: {
      entryMode: assembler.unitOf("entry_mode"),
      displayControl: assembler.unitOf("display_control"),
    },
    ...layout,
    glyphs,
    init,
    softInit: withoutReset(context, (unwired) => steps(unwired, false)),
    resync: shadow ? undefined : steps(context, true),
    resume: toSequence(assembleResume(assembler, pace), pace),
    contrast: planContrast(assembler, pace),
  };
  return { family, lit: assembler };
}

function instructionsOf(assembler: Assembler): CharacterInstructions {
  const { instructions } = assembler.context.controller;
  const code = (name: string, values: Record<string, number> = {}): number =>
    assembler.unitOf(name, Object.entries(values));
  const bit = (name: string, field: string): number =>
    1 << instructions[name]!.fields[field]!.bits.low;
  const slowCodes = Object.values(instructions).filter((instruction) => instruction.slow)
    .map((instruction) => instruction.code | instruction.ignored);
  return {
    clear: code("clear"),
    home: code("home"),
    firstShort: Math.max(0, ...slowCodes) + 1,
    entryMode: code("entry_mode", { direction: 0, shift: 0 }),
    entryIncrement: bit("entry_mode", "direction"),
    entryShift: bit("entry_mode", "shift"),
    displayControl: code("display_control", { display: 0, cursor: 0, blink: 0 }),
    displayOn: bit("display_control", "display"),
    cursorOn: bit("display_control", "cursor"),
    blinkOn: bit("display_control", "blink"),
    shiftLeft: code("shift", { target: 1, direction: 0 }),
    shiftRight: code("shift", { target: 1, direction: 1 }),
    glyphAddress: code("glyph_address", { address: 0 }),
  };
}

/** The cost of a new address, in cells that could be sent instead. */
function maxGapOf({ module: { bus } }: Context, pace: Pace): number {
  return compilerOf(bus).addressCost?.(pace) ?? (pace.commandWaitUs >= pace.dataWaitUs ? 1 : 0);
}
