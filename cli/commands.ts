import type { Command } from "./arguments/command.ts";

/** A row of the command table. A command's code is loaded only when it runs. */
export interface CommandEntry {
  summary: string;
  load(): Promise<{ command: Command }>;
}

/** Every command, in the order of the help. Each has a task of the same name in `deno.json`. */
export const COMMANDS: Record<string, CommandEntry> = {
  gen: {
    summary: "Generate drivers, verify them, and write them",
    load: () => import("./commands/gen.ts"),
  },
  verify: {
    summary: "Run drivers on a simulated controller and check them against the datasheet",
    load: () => import("./commands/verify.ts"),
  },
  preview: {
    summary: "Draw what the simulated glass shows after the driver has run",
    load: () => import("./commands/preview.ts"),
  },
  trace: {
    summary: "Print what the driver sends, annotated, and write its waveform",
    load: () => import("./commands/trace.ts"),
  },
  list: {
    summary: "List the modules in the catalog",
    load: () => import("./commands/list.ts"),
  },
  show: {
    summary: "Print a module's resolved spec and its wiring",
    load: () => import("./commands/show.ts"),
  },
  new: {
    summary: "Write a commented spec to start from",
    load: () => import("./commands/new.ts"),
  },
  import: {
    summary: "Turn another library's init table into a spec, and verify it",
    load: () => import("./commands/import.ts"),
  },
};
