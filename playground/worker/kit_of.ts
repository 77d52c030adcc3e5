import { ts } from "ts-morph";
import { boardOf } from "../../simulator/board_of.ts";
import type { RomFont } from "../../simulator/picture/rom_font.ts";
import { greetingOf } from "../../targets/typescript/usage.ts";
import type { Kit } from "../sandbox/messages.ts";
import type { OpenSpec } from "./compile_text.ts";

/** All that the sandbox needs to run a TypeScript driver, as it can fetch nothing itself. */
export function kitOf({ module, facts, plan }: OpenSpec, source: string, font: RomFont): Kit {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return {
    driver: ts.transpileModule(source, { compilerOptions }).outputText,
    setup: { facts, board: boardOf(module), historyLimit: 0 },
    font,
    example: greetingOf(plan).join("\n"),
  };
}
