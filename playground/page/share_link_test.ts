import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { LIMITS } from "../../dsl/limits.ts";
import { decodeFragment, encodeFragment } from "./share_link.ts";

function fragmentOf(content: string | Uint8Array): string {
  return `#spec=${deflateSync(content).toString("base64url")}`;
}

async function errorOf(fragment: string): Promise<string> {
  const decoded = await decodeFragment(fragment);
  assert.ok("error" in decoded, fragment.slice(0, 80));
  return decoded.error;
}

Deno.test("a spec survives a link, which needs no escaping", async () => {
  for (const yaml of ["", "id: a\n", 'glyphs: { bell: { character: "🔔" } } # 21°C ?>~\n']) {
    const fragment = (await encodeFragment(yaml))!;
    assert.match(fragment, /^#spec=[\w-]+$/);
    assert.deepEqual(await decodeFragment(fragment), { yaml });
  }
});

Deno.test("a link made by zlib opens, with the editor's line ends", async () => {
  assert.deepEqual(await decodeFragment(fragmentOf("a: 1\r\nb: 2\r")), { yaml: "a: 1\nb: 2\n" });
});

// Only a browser notices a stream that ends early, so a cut link is tested there.
Deno.test("a link that holds no packed text is damaged", async () => {
  const unpacked = `#spec=${btoa("format: 1")}`;
  for (
    const fragment of ["#top", "#spec=", "#spec=%%%", unpacked, fragmentOf(Uint8Array.of(0xFF))]
  ) {
    assert.match(await errorOf(fragment), /damaged/);
  }
});

Deno.test("a link that is huge, or unpacks to more than a spec may be, is refused", async () => {
  assert.match(await errorOf(`#spec=${"A".repeat(100_000)}`), /too large/);
  assert.match(await errorOf(fragmentOf("#".repeat(LIMITS.specBytes + 1))), /too large/);
  assert.ok("yaml" in await decodeFragment(fragmentOf("#".repeat(LIMITS.specBytes))));
});

Deno.test("no link is made that would not open", async () => {
  const noise = Array.from({ length: 2000 }, (_, index) => {
    return createHash("sha256").update(String(index)).digest("hex");
  });
  assert.equal(await encodeFragment(noise.join("\n")), undefined);
  assert.equal(await encodeFragment("#".repeat(LIMITS.specBytes + 1)), undefined);
});
