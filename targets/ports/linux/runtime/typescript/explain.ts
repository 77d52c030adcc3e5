import util from "node:util";

const EREMOTEIO = 121;

/** What to tell the user, by the name of the kernel's error. */
export type Remedies = Record<string, string>;

/** Node's own calls give an error's number as negative, and others do not. */
export function codeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  // Where Deno has no name for an error, its number is in the text alone.
  const inText = /os error (\d+)/.exec(error.message)?.[1];
  const errno = Math.abs(Number(inText ?? Reflect.get(error, "errno")));
  if (errno === EREMOTEIO) return "EREMOTEIO";
  return errno > 0 ? util.getSystemErrorName(-errno) : undefined;
}

/** An error that names the device and the remedy. Its `code` is the errno. */
export function explain(cause: unknown, path: string, help: Remedies): unknown {
  const code = codeOf(cause);
  if (code === undefined) return cause;
  const message = `${path}: ${help[code] ?? "the call failed"} (${code})`;
  return Object.assign(new Error(message, { cause }), { code });
}

/** The remedy where a device file belongs to `group`. */
export function joinGroup(group: string): string {
  const command = `sudo usermod -aG ${group} $USER`;
  return `permission denied. Run "${command}", and log in again`;
}
