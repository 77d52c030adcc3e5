/** Bounds on a spec, far above real use, so that any input is answered quickly. */
export const LIMITS = {
  specBytes: 512 * 1024,
  fontBytes: 16 * 1024 * 1024,
  nesting: 32,
  /** Values in one file, counting an alias as all that it stands for. */
  values: 100_000,
  extendsDepth: 16,
  steps: 4096,
  /** The longest single time, and the longest sum of the waits in a list of steps. */
  waitNs: 60e9,
  textLength: 1000,
  fontCharacters: 20_000,
  nameLength: 64,
} as const;

/** The spec format that this release reads. */
export const FORMAT = 1;
