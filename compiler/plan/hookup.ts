/** What a user must know to connect the display, beside the wiring table. */

/** The logic supplies that hosts have, in volts. */
export const HOST_VOLTS = [3.3, 5] as const;

/** One of them. */
export type HostVolts = (typeof HOST_VOLTS)[number];

/** How the display's logic levels suit a host's. */
export interface HostFit {
  /** Wired straight, the pair may fail, or one of the two may be harmed. */
  needsCare: boolean;
  /** What to do and why, with the pins. */
  advice: string;
}

/** Logic levels and wiring notes, as sentences with their sources. */
export interface Hookup {
  /** The display's own levels, or that they are not known. */
  levels: string;
  hosts: Record<HostVolts, HostFit>;
  notes: string[];
}
