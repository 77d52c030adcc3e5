import type { Rule } from "./rule_names.ts";

/** The rules whose breach loses traffic, spoils the picture or endangers the part. */
const HARMFUL: Rule[] = [
  "power-on-wait",
  "reset-pulse",
  "busy",
  "bus-contention",
  "bus-mode",
  "bus-address",
  "bus-framing",
  "address-range",
  "pixel-format",
  "safe-limits",
  "safe-order",
  "display-lit",
  "whole-refresh",
  "high-voltage",
  "own-waveform",
  "old-picture",
  "partial-count",
];

/**
 * Whether a breach is harm, which no waiver lifts. Any other is a departure: it is against the
 * letter of the datasheet, and real chips may forgive it.
 */
export function isHarm({ rule, harm }: { rule: string; harm?: boolean }): boolean {
  return harm ?? HARMFUL.includes(rule as Rule);
}
