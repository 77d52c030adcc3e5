/** One option of a command. Without `value` it is a switch. */
export interface Option {
  help: string;
  /** What the help calls its value, such as DIR. */
  value?: string;
  /** The allowed values, in lower case. */
  choices?: readonly string[];
  /** It takes several values, with commas between them or by being repeated. */
  list?: true;
  /** It may be repeated, and keeps each value whole and in order. */
  repeats?: true;
}

/** Options by their names, without the dashes. */
export type Options = Record<string, Option>;

type Choice<O> = O extends { choices: readonly (infer C)[] } ? C : string;
type Value<O> = O extends { list: true } | { repeats: true } ? Choice<O>[]
  : O extends { value: string } ? Choice<O>
  : true;

/** The options that the user gave. */
export type Values<O extends Options> = { [Name in keyof O]?: Value<O[Name]> };

/** A command. Its help and the checks of its arguments follow from this description. */
export interface Command<O extends Options = Options> {
  /** As the help shows them. `[X]` may be left out, and `X...` may be repeated. */
  operands: string[];
  description: string;
  options: O;
  /** Arguments that follow the command's name. */
  examples: string[];
  /** Returns the exit status. It may throw a `CommandError` instead. */
  run(operands: string[], options: Values<O>): number | Promise<number>;
}

/** Gives `run` the types of the options that stand beside it. */
export function defineCommand<const O extends Options>(command: Command<O>): Command {
  return command as Command;
}
