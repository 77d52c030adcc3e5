import { quote, suggest } from "../dsl/diagnostics/wording.ts";
import manifest from "../package.json" with { type: "json" };
import type { Options, Values } from "./arguments/command.ts";
import { parseArguments } from "./arguments/parse_arguments.ts";
import { usageError } from "./command_error.ts";
import { COMMANDS } from "./commands.ts";
import { commandHelp, programHelp } from "./help.ts";
import { print, printFailure } from "./terminal/terminal.ts";

/** Runs a command line and returns its exit status. It never throws. */
export async function run(words: string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (thrown) {
    return printFailure(thrown, hasFlag(words, "--json"));
  }
}

async function dispatch(words: string[]): Promise<number> {
  if (hasFlag(words, "--version", "-V")) return answer(`lcdgen ${manifest.version}`);
  const [name, ...rest] = words;
  const names = Object.keys(COMMANDS);
  if (name === undefined) {
    throw usageError("a command is missing", `use one of: ${names.join(", ")}, or --help`);
  }
  if (["help", "--help", "-h"].includes(name)) {
    return rest[0] === undefined ? answer(programHelp()) : dispatch([rest[0], "--help"]);
  }
  if (!names.includes(name)) {
    const choices = name.startsWith("-") ? ["--help", "--version", ...names] : names;
    throw usageError(`unknown command ${quote(name)}`, suggest(name, choices));
  }
  const { command } = await COMMANDS[name]!.load();
  if (hasFlag(rest, "--help", "-h")) return answer(commandHelp(name, command));
  const { operands, values } = parseArguments(command, rest);
  return await command.run(operands, values as Values<Options>);
}

function hasFlag(words: string[], ...flags: string[]): boolean {
  const end = words.indexOf("--");
  return words.slice(0, end === -1 ? undefined : end).some((word) => flags.includes(word));
}

function answer(text: string): number {
  print(text);
  return 0;
}
