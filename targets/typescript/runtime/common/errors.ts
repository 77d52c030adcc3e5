/** The controller stayed busy ("timeout"), or is not awake ("state"). */
export class DisplayError extends Error {
  override readonly name = "DisplayError";
  /** Which of the two it was. */
  readonly code: "timeout" | "state";

  constructor(code: "timeout" | "state", message: string) {
    super(message);
    this.code = code;
  }
}

export function checkIntegers(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isSafeInteger(value)) {
      throw new RangeError(`${name} must be an integer, not ${value}`);
    }
  }
}

export function checkRange(
  name: string,
  value: number,
  min: number,
  max: number,
): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    const allowed = `an integer from ${min} to ${max}`;
    throw new RangeError(`${name} must be ${allowed}, not ${value}`);
  }
}

export function checkLength(
  name: string,
  values: ArrayLike<number>,
  least: number,
): void {
  if (values.length < least) {
    throw new RangeError(`${name} needs ${least} values, not ${values.length}`);
  }
}

/** The caller may change its array while the call waits for its turn. */
export function copyBytes(name: string, values: ArrayLike<number>): Uint8Array {
  return Uint8Array.from(values, (value, index) => {
    checkRange(`${name}[${index}]`, value, 0, 0xFF);
    return value;
  });
}

export function choose(
  name: string,
  choice: string,
  choices: [choice: string, value: number][],
): number {
  const found = choices.find(([each]) => each === choice);
  if (found) return found[1];
  const allowed = choices.map(([each]) => `"${each}"`).join(", ");
  throw new RangeError(`${name} must be one of ${allowed}, not ${choice}`);
}
