import { compilerDiagnostics } from "./compiler.ts";
import { fileDiagnostics } from "./file.ts";
import { importDiagnostics } from "./import.ts";
import { moduleDiagnostics } from "./module.ts";
import { valueDiagnostics } from "./value.ts";
import { verifyDiagnostics } from "./verify.ts";

/** Every diagnostic, by its code. Codes are public names: tools match on them. */
export const catalogue = {
  ...fileDiagnostics,
  ...valueDiagnostics,
  ...moduleDiagnostics,
  ...compilerDiagnostics,
  ...verifyDiagnostics,
  ...importDiagnostics,
};
