import type { CharacterPlan } from "../../../compiler/plan/character.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { hex } from "../../../dsl/figures.ts";
import { definitions } from "../../c/definitions.ts";
import { code } from "../../shared/constant.ts";
import { constantsOf } from "../../shared/constants_of.ts";
import { hasOddEntry } from "../../shared/families/character.ts";
import type { GeneratedFile } from "../../target.ts";
import { backpackChecks } from "./backpack_pins.ts";
import { arduinoBus } from "./buses.ts";
import { BACKLIGHT_NAMES, CURSOR_MOVES, INSTRUCTION_NAMES } from "./instruction_names.ts";
import { pinsOf } from "./pins_of.ts";
import { byteConstants, renderCpp } from "./render_cpp.ts";
import backpack from "./runtime/liquid_crystal/backpack.h" with { type: "text" };
import backpackChecksPiece from "./runtime/liquid_crystal/backpack_checks.h" with { type: "text" };
import source from "./runtime/liquid_crystal/liquid_crystal.cpp" with { type: "text" };
import header from "./runtime/liquid_crystal/liquid_crystal.h" with { type: "text" };
import parallel from "./runtime/liquid_crystal/parallel.h" with { type: "text" };

/** Where LiquidCrystal takes the second line of the memory to start. */
const SECOND_LINE = 0x40;

/** The pins of LiquidCrystal's longest constructor that a driver may not need. */
const OPTIONAL_PINS = ["rw", "d0", "d1", "d2", "d3"];

/** The driver's macros that sketches often have themselves, under the name `lcd`. */
const COMMON_NAMES = ["COLUMNS", "ROWS", "I2C_ADDRESS", "PIN_RS", "PIN_RW", "PIN_E"]
  .map((name) => `LCD_${name}`);

/** The library that a plan can stand in for. Neither drives glass with two controllers. */
export function replacedLibrary(plan: Plan): string | undefined {
  const { family } = plan;
  if (family.kind !== "character" || family.secondChipRow !== undefined) return undefined;
  return arduinoBus(plan).replaces;
}

/** The class for existing sketches, if the plan has one. */
export function liquidCrystalFiles(plan: Plan): GeneratedFile[] {
  const { bus, family, name } = plan;
  if (family.kind !== "character" || replacedLibrary(plan) === undefined) return [];
  const isParallel = bus.kind === "parallel";
  const { cursorOn, blinkOn } = family.instructions;
  const context = {
    flags: {
      COMMON_PREFIX: name.toUpperCase() === "LCD",
      COMMON_ROWS: hasCommonRows(family),
      ODD_START: hasOddEntry(family) ||
        (family.initial.displayControl & (cursorOn | blinkOn)) !== 0,
    },
    pieces: {
      constructors: isParallel ? parallel : backpack,
      backpack_checks: backpackChecksPiece,
    },
    generated: {
      instruction_names: definitions([[
        ...INSTRUCTION_NAMES,
        ...isParallel ? [] : BACKLIGHT_NAMES,
      ]]),
      ...bus.kind === "pcf8574" && backpackChecks(bus),
      save_names: COMMON_NAMES.map((each) => `#pragma push_macro("${each}")\n#undef ${each}`).join(
        "\n",
      ),
      restore_names: COMMON_NAMES.map((each) => `#pragma pop_macro("${each}")`).join("\n"),
      initializers: initializers(plan),
      constants: constants(plan, family),
      row_offsets: `setRowOffsets(${rowOffsets(family).join(", ")});`,
      refusal: `if (hasStarted) {\n    print(F("Not ${family.columns}x${family.rows}"));\n}`,
    },
  };
  return [
    { path: `${name}_liquid_crystal.h`, content: renderCpp(header, plan, context) },
    { path: `${name}_liquid_crystal.cpp`, content: renderCpp(source, plan, context) },
  ];
}

/** The sketch's constructor knows of no reset or backlight pin. */
function initializers(plan: Plan): string {
  const noPin = `${plan.name.toUpperCase()}_NO_PIN`;
  const names = pinsOf(plan).map((pin) => pin.name);
  const pins = names.map((name) => name === "reset" || name === "backlight" ? noPin : name);
  if (plan.bus.kind !== "parallel") {
    return `: port_(${[...pins, "Wire", "address"].join(", ")}), columns_(columns), rows_(rows) {}`;
  }
  const spare = OPTIONAL_PINS.map((name) => names.includes(name) ? noPin : name);
  return `: port_(${pins.join(", ")}),\n  sparePins_{${spare.join(", ")}} {}`;
}

/** Those of the driver's own constants that the fixed code names, and a few more. */
function constants(plan: Plan, family: CharacterPlan): string {
  const words = new Set(source.match(/\w+/g));
  return byteConstants([
    ...constantsOf(plan).internal.flat().filter(({ name }) => words.has(name)),
    code("DISPLAY_CONTROL", family.instructions.displayControl),
    ...plan.bus.kind === "pcf8574" ? CURSOR_MOVES : [],
    ...hasCommonRows(family) ? [code("SECOND_LINE", SECOND_LINE)] : [],
  ]);
}

function specOffsets({ rowAddresses }: CharacterPlan): number[] {
  return rowAddresses.map((address) => address - (rowAddresses[0] ?? 0));
}

/** True where the controller is set up for two lines, and the rows lie as LiquidCrystal has them. */
function hasCommonRows(family: CharacterPlan): boolean {
  const { columns, rows, split } = family;
  const common = [0, SECOND_LINE, columns, SECOND_LINE + columns];
  return (rows > 1 || split !== undefined) &&
    specOffsets(family).every((offset, row) => offset === common[row]);
}

function rowOffsets(family: CharacterPlan): string[] {
  if (hasCommonRows(family)) return ["0", "SECOND_LINE", "columns", "SECOND_LINE + columns"];
  return [0, 1, 2, 3].map((row) => hex(specOffsets(family)[row] ?? 0));
}
