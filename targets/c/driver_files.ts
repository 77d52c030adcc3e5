import type { Plan } from "../../compiler/plan.ts";
import { banner } from "../shared/banner.ts";
import { constantsOf } from "../shared/constants_of.ts";
import { flagsOf } from "../shared/flags.ts";
import { codeRangesOf } from "../shared/routines.ts";
import type { GeneratedFile, PortName } from "../target.ts";
import header from "./common/driver.h" with { type: "text" };
import source from "./common/driver.c" with { type: "text" };
import { definitions } from "./definitions.ts";
import { dropUnused } from "./drop_unused.ts";
import { familyTables } from "./family_tables.ts";
import { operationFunctions } from "./operation_functions.ts";
import { headerPieces, sourcePieces } from "./pieces.ts";
import { renderC } from "./render_c.ts";
import { stepTables } from "./step_tables.ts";

/** `<name>.h` and `<name>.c`. */
export function driverFiles(plan: Plan, port?: PortName): GeneratedFile[] {
  const constants = constantsOf(plan);
  const flags = { ...cFlags(plan), READY_PORT: port !== undefined, AVR_PORT: port === "avr" };
  const headerText = renderC(header, plan, {
    flags,
    pieces: headerPieces(plan),
    generated: {
      banner: ["/*", ...banner(plan).map((line) => ` * ${line}`.trimEnd()), " */"].join("\n"),
      constants: definitions(constants.exported, `${plan.name.toUpperCase()}_`),
    },
  });
  const sourceText = renderC(source, plan, {
    flags,
    pieces: sourcePieces(plan),
    generated: {
      constants: definitions(constants.internal),
      tables: stepTables(plan),
      operations: operationFunctions(plan),
      ...familyTables(plan),
    },
    rewrite: flagsOf(plan).FAILURES ? undefined : withoutFailures,
  });
  return [
    { path: `${plan.name}.h`, content: headerText },
    { path: `${plan.name}.c`, content: dropUnused(sourceText) },
  ];
}

/** Spares the fixed code an `#if WITH_FAILURES` in every function. */
function withoutFailures(line: string): string | undefined {
  if (line.trim() === "recover(lcd);") return undefined;
  return line.replace("return lcd->status;", "return LCD_OK;");
}

function cFlags(plan: Plan): Record<string, boolean> {
  const ranges = codeRangesOf(plan);
  return {
    WIDE_POINTS: ranges.some((range) => range.last > 0xffff),
    WIDE_CODES: plan.family.kind !== "character" && plan.family.font.glyphs.length > 0x100,
  };
}
