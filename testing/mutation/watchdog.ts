/** How a process that tries mutants shows that none of them hangs. */

/** The longest silence after each kind of sign. */
export const TIME_LIMITS_MS = {
  /** The slowest sound call takes under a second. */
  alive: 8_000,
  /** The mutant has passed, and is being explained. That includes random scripts, and their builds. */
  survived: 90_000,
};

/** A C program must be ended by its parent before that is ended, or it would run on. */
export const C_TIME_LIMIT_MS = TIME_LIMITS_MS.alive / 2;

/** What a process says while it works. */
export type Sign = keyof typeof TIME_LIMITS_MS;

const INTERVAL_MS = 200;
let signal: ((sign: Sign) => void) | undefined;
let lastSignMs = 0;

/** Says how this process gives its signs. Until then it gives none. */
export function signalWith(send: (sign: Sign) => void): void {
  signal = send;
}

/** Gives a sign of life, unless the last one is recent. */
export function showLife(): void {
  if (Date.now() - lastSignMs < INTERVAL_MS) return;
  lastSignMs = Date.now();
  signal?.("alive");
}

/** From here on, a hang is no catch of the verifier's. */
export function showSurvival(): void {
  signal?.("survived");
}
