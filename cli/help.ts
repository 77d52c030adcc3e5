import { formatTable } from "../verify/report/format_table.ts";
import type { Command } from "./arguments/command.ts";
import { COMMANDS } from "./commands.ts";

const HELP_ROW = ["-h, --help", "Print this help"];
const EXIT_STATUS = "Exit status: 0 good, 1 a spec or a check failed, 2 wrong usage.";

/** The help of the whole program. */
export function programHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]);
  return [
    "lcdgen compiles a display's YAML spec into verified TypeScript, C and MicroPython drivers.",
    "Usage: lcdgen COMMAND [ARGUMENTS]     (in a checkout: deno task COMMAND [ARGUMENTS])",
    `Commands:\n${formatTable(commands, "  ")}`,
    `Options:\n${formatTable([HELP_ROW, ["-V, --version", "Print the version"]], "  ")}`,
    "`lcdgen COMMAND --help` describes a command.",
    EXIT_STATUS,
  ].join("\n\n");
}

/** The help of one command. */
export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).flatMap(([flag, option]) => {
    const row = [`--${flag} ${option.value ?? ""}`.trimEnd(), option.help];
    const count = option.list ? "Any of" : "One of";
    return option.choices ? [row, ["", `${count}: ${option.choices.join(", ")}`]] : [row];
  });
  const examples = command.examples.map((words) => `  lcdgen ${name} ${words}`.trimEnd());
  return [
    ["Usage: lcdgen", name, ...command.operands, "[OPTIONS]"].join(" "),
    command.description,
    `Options:\n${formatTable([...options, HELP_ROW], "  ")}`,
    `Examples:\n${examples.join("\n")}`,
    EXIT_STATUS,
  ].join("\n\n");
}
