import { diagnostic } from "../../dsl/diagnostic.ts";
import type { CharacterGeometry } from "../../dsl/module/geometry.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { CharacterInstructions, CharacterPlan } from "../plan/character.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planContrast } from "../steps/plan_operation.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { addressMap } from "./address_map.ts";
import { assembleInit, GLYPH_ROWS } from "./assemble_init.ts";
import { planCharset } from "./plan_charset.ts";

/** What a clear fills the memory with. */
const BLANK = 0x20;

/** The driver of a character display. */
export function planCharacter(context: Context, pace: Pace): CharacterPlan {
  const { module, controller, diagnostics } = context;
  const geometry = module.geometry as CharacterGeometry;
  const { shadow, unicode } = module.features;

  const glyphs = Object.keys(module.glyphs).map((name, slot) => ({ name, slot }));
  const glyphBits = controller.instructions.glyph_address!.fields.address!.bits.width;
  const glyphSlots = Math.floor(2 ** glyphBits / GLYPH_ROWS);
  if (glyphs.length > glyphSlots) {
    const location = module.locateKey(["glyphs", glyphs[glyphSlots]!.name]);
    const parameters = { count: glyphs.length, slots: glyphSlots };
    diagnostics.push(diagnostic("too-many-glyphs", location, parameters));
  }

  const assembler = assembleInit(context, pace, false);
  const init = toSequence(assembler.take(), pace);
  const textAddress = (address: number): number =>
    assembler.unitOf("text_address", [["address", address]]);
  return {
    kind: "character",
    columns: geometry.columns,
    rows: geometry.rows,
    shadow,
    charset: unicode ? planCharset(context) : undefined,
    instructions: instructionsOf(assembler),
    longWaitUs: pace.longWaitUs,
    ...addressMap(context, geometry, textAddress),
    maxGap: maxGapOf(context, pace),
    blank: BLANK,
    initial: {
      entryMode: assembler.unitOf("entry_mode"),
      displayControl: assembler.unitOf("display_control"),
    },
    glyphSlots,
    glyphRows: GLYPH_ROWS,
    glyphs,
    init,
    resync: shadow ? undefined : toSequence(assembleInit(context, pace, true).take(), pace),
    contrast: planContrast(assembler, pace),
  };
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
