/** A spec in a URL's fragment: `#spec=`, then its UTF-8 in zlib's format, in base64url. */
import { LIMITS } from "../../dsl/limits.ts";

const PREFIX = "#spec=";
const LONGEST_FRAGMENT = 64 * 1024;
const DAMAGED = "The spec in this link is damaged. Part of the link may have been cut off.";
const TOO_LARGE = "The spec in this link is too large to open.";

/** The fragment for a spec, or nothing if the spec is too large for a link. */
export async function encodeFragment(yaml: string): Promise<string | undefined> {
  const blob = new Blob([yaml]);
  const packed = blob.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return blob.size > LIMITS.specBytes || fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

/** The spec in a fragment, or what is wrong with it. */
export async function decodeFragment(
  fragment: string,
): Promise<{ yaml: string } | { error: string }> {
  if (!fragment.startsWith(PREFIX) || fragment === PREFIX) return { error: DAMAGED };
  if (fragment.length > LONGEST_FRAGMENT) return { error: TOO_LARGE };
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const yaml = await unpack(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
    return yaml === undefined ? { error: TOO_LARGE } : { yaml: yaml.replace(/\r\n?/g, "\n") };
  } catch {
    return { error: DAMAGED };
  }
}

/** Gives up as soon as the text passes the limit: a short link can unpack a thousandfold. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let size = 0; size <= LIMITS.specBytes;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    text += decoder.decode(value, { stream: true });
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}
