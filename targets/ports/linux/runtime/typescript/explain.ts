import { getSystemErrorName } from "node:util";

/** What to tell the user, by the name of the kernel's error. */
export type Remedies = Record<string, string>;

/** Node's own calls give an error's number as negative, and add-ons do not. */
function codeOf(error: unknown): string | undefined {
  const errno = error instanceof Error && "errno" in error && error.errno;
  if (typeof errno !== "number" || errno === 0) return undefined;
  return getSystemErrorName(-Math.abs(errno));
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
