import { TARGETS } from "../../targets/target.ts";

/** `--target`, which `gen`, `verify` and `import` share. */
export const targetOption = {
  value: "TARGETS",
  list: true,
  choices: TARGETS,
  help: "The languages, with commas between them (default: all)",
} as const;
