/** The languages that lcdgen writes, and the ready ports that each has. */

/** Every target, in the order of reports. */
export const TARGETS = ["typescript", "c", "micropython"] as const;

/** A language that drivers are written in. */
export type Target = typeof TARGETS[number];

/** Each ready port, and the targets that have it. */
export const PORTS = {
  arduino: ["c"],
  avr: ["c"],
  linux: ["typescript", "c"],
} as const satisfies Record<string, readonly Target[]>;

/** A platform that has a ready port. */
export type PortName = keyof typeof PORTS;

/** One output file. The path is relative to the target's folder, with forward slashes. */
export interface GeneratedFile {
  path: string;
  content: string | Uint8Array;
  /** An example program, which the user may change and then keeps. */
  editable?: true;
}

/** Choices that do not change the plan. */
export interface TargetOptions {
  /** Ignored by a target that does not have it. */
  port?: PortName;
}
