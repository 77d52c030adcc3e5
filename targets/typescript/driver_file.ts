import type { Plan } from "../../compiler/plan/plan.ts";
import { banner } from "../shared/banner.ts";
import { constantsOf } from "../shared/constants_of.ts";
import { flagsOf } from "../shared/flags.ts";
import { renderTemplate } from "../shared/render_template.ts";
import type { GeneratedFile } from "../target.ts";
import { assetNames } from "./asset_statements.ts";
import { moduleComment } from "./comments.ts";
import { constantStatements } from "./constant_statements.ts";
import { linkPieces } from "./link_pieces.ts";
import { driverTemplate } from "./pieces.ts";
import { routineFunctions } from "./routine_functions.ts";
import { specFunctions } from "./spec_functions.ts";
import { setAssetsAside } from "./table_layout.ts";
import { tableStatements } from "./table_statements.ts";

const OPTIONS = /, options(: Options( = \{\})?)?(?=\))/;

/** `<name>.ts`. */
export function driverFile(plan: Plan): GeneratedFile {
  const { exported, internal } = constantsOf(plan);
  const flags = flagsOf(plan);
  const [tables, putBack] = setAssetsAside(tableStatements(plan).join("\n\n"));
  const pieces = renderTemplate(driverTemplate(plan), {
    flags,
    rewrite: (line) => withoutSpareChoices(line, flags),
    generated: {
      banner: moduleComment(banner(plan)),
      exported_constants: constantStatements(exported, "export const"),
      constants: constantStatements(internal),
      routines: routineFunctions(plan).join("\n\n"),
      ...specFunctions(plan),
      tables,
    },
  });
  const { code } = linkPieces(pieces, {
    always: ["Display", ...exported.flat().map(({ name }) => name), ...assetNames(plan)],
    whenUsed: ["Port", "Options", "Pending", "DisplayError", "Font", "Typeface", "Style", "Image"],
  });
  return { path: `${plan.name}.ts`, content: putBack(code) };
}

/** Fixed code is written for a driver that has options, and two ways to start. */
function withoutSpareChoices(line: string, flags: Record<string, boolean>): string {
  const text = flags.OPTIONS ? line : line.replace(OPTIONS, "");
  return flags.SOFT_INIT ? text : text.replace(/(?<!function )\bstartSteps\b/, "initSteps");
}
