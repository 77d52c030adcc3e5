import { parseArgs } from "node:util";
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { usageError } from "../command_error.ts";
import type { Command, Option } from "./command.ts";

type Value = true | string | string[];

/** Splits the words after a command's name into its operands and options, or refuses them. */
export function parseArguments(
  command: Command,
  words: string[],
): { operands: string[]; values: Record<string, Value> } {
  const known = new Map(Object.entries(command.options));
  const options = Object.fromEntries([...known].map(([name, option]) => {
    return [name, { type: option.value ? "string" as const : "boolean" as const }];
  }));
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const values: Record<string, Value> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = known.get(token.name);
    if (option === undefined) {
      // A word such as -out is split into letters, so name the whole of it.
      const written = words[token.index]!.split("=")[0]!;
      const flags = [...known.keys(), "help"].map((name) => `--${name}`);
      const help = suggest(written.replace(/^-+/, "--"), flags);
      throw usageError(`unknown option ${quote(written)}`, help);
    }
    const isNextOption = token.inlineValue === false && token.value.startsWith("--");
    const text = isNextOption ? undefined : token.value;
    values[token.name] = readValue(token.rawName, option, text, values[token.name]);
  }
  checkOperands(command.operands, positionals);
  return { operands: positionals, values };
}

function readValue(flag: string, option: Option, text?: string, earlier?: Value): Value {
  if (option.value === undefined) {
    if (text === undefined) return true;
    throw usageError(`\`${flag}\` takes no value`, `write \`${flag}\` alone, or leave it out`);
  }
  const items = (option.list ? text?.split(",").map((item) => item.trim()) : [text]) ?? [];
  const given = items.flatMap((item) => item ? [choose(flag, option, item)] : []);
  if (given[0] === undefined) {
    const choices = option.choices?.join(", ");
    const help = choices ? `use one of: ${choices}` : `write \`${flag} ${option.value}\``;
    throw usageError(`\`${flag}\` needs a value`, help);
  }
  const all = [...(Array.isArray(earlier) ? earlier : []), ...given];
  if (option.repeats) return all;
  if (option.list) return [...new Set(all)];
  if (earlier === undefined || earlier === given[0]) return given[0];
  throw usageError(`\`${flag}\` is given twice`, "keep one of the two");
}

function choose(flag: string, { choices }: Option, text: string): string {
  if (choices === undefined) return text;
  if (choices.includes(text.toLowerCase())) return text.toLowerCase();
  throw usageError(`\`${flag}\` cannot be ${quote(text)}`, suggest(text, choices));
}

function checkOperands(expected: string[], given: string[]): void {
  const help = "`--help` shows how this command is used";
  const missing = expected.filter((name) => !name.startsWith("["))[given.length];
  if (missing !== undefined) throw usageError(`${missing} is missing`, help);
  const extra = expected.at(-1)?.includes("...") ? undefined : given[expected.length];
  if (extra !== undefined) throw usageError(`unexpected argument ${quote(extra)}`, help);
}
