import { TARGETS } from "../../targets/target.ts";

/** `--target`, which `gen`, `verify` and `import` share. */
export const targetOption = {
  value: "TARGETS",
  list: true,
  choices: TARGETS,
  help: "The languages, with commas between them (default: all)",
} as const;

/** `--strict`, which `gen` and `verify` share. */
export const strictOption = {
  help: "Fail if a target was not run, or anything was not checked",
} as const;
