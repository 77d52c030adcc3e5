import type { Module } from "../../dsl/load_module.ts";
import type { CharacterGlass, Glass } from "../../simulator/glass.ts";
import { romCharacters } from "../../simulator/picture/rom_characters.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { isEmpty } from "./ending.ts";
import type { CaptureVerdict } from "./verdict.ts";

/** What is seen at one moment. `remarks` tell why the picture may not be as it is meant. */
type View = Pick<CaptureVerdict, "shows" | "text" | "registers"> & {
  glass: Glass;
  remarks: string[];
};

/** The codes below this one show custom glyphs, of which there are half as many. */
const GLYPH_CODES = 16;

/** Looks at a simulated module now. */
export function viewOf(simulator: Simulator, module: Module): View {
  const glass = simulator.glass();
  return {
    shows: !glass.on ? "nothing" : isEmpty(glass) ? "an empty screen" : "a picture",
    ...glass.kind === "character" && { text: textOf(glass, module) },
    registers: simulator.registers(),
    glass,
    remarks: glass.on ? remarksOf(simulator, glass) : [],
  };
}

/** A custom glyph is the control character of its slot, and a code that no ROM names is U+FFFD. */
function textOf({ cells, on }: CharacterGlass, module: Module): string[] {
  // A code's first character is its own, and later ones only look alike.
  const characters = new Map(romCharacters(module).reverse().map(([text, code]) => [code, text]));
  const spell = (code: number): string =>
    code < GLYPH_CODES ? String.fromCharCode(code % 8) : characters.get(code) ?? "\uFFFD";
  return cells.map((row) => row.map((code) => on ? spell(code) : " ").join(""));
}

function remarksOf(simulator: Simulator, glass: Glass): string[] {
  const { noiseShown, setup: { facts: { effects, roles: { working = {} } } } } = simulator;
  const unmet = simulator.unmet(
    Object.fromEntries(Object.entries(working).filter(([symbol]) => effects.includes(symbol))),
  );
  const colors = simulator.distortions()
    .filter(({ key }) => key === "color_order" || key === "inverted");
  return [
    ...noiseShown > 0 ? [`${noiseShown} pixels are not written by then, and show noise.`] : [],
    ...unmet.map((field) => `${field}: the picture is drawn without that effect.`),
    ...colors.map(({ effect, key }) => `On glass with the spec's \`${key}\`, ${effect}.`),
    ...glass.backlight ? [] : ["The backlight is off by then."],
  ];
}
