import { hex } from "../../dsl/figures.ts";

/** A named number. Its name is the same in every target, but for the target's own prefix. */
export interface Constant {
  name: string;
  value: number;
  /** The value as it is best read: decimal for sizes and times, hexadecimal for codes. */
  literal: string;
  comment?: string;
}

/** A size, count or time. */
export function amount(name: string, value: number, comment?: string): Constant {
  return { name, value, literal: String(value), comment };
}

/** An instruction, address or bit mask. */
export function code(name: string, value: number, comment?: string): Constant {
  return { name, value, literal: hex(value), comment };
}

/** Constants in groups, which are printed with a blank line between them. */
export interface Constants {
  /** Part of the driver's interface. */
  exported: Constant[][];
  /** A target leaves out those that its code does not use. */
  internal: Constant[][];
}
