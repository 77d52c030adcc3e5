import { createHash } from "node:crypto";
import script from "../sandbox/frame.js" with { type: "text" };

/** The sandbox's frame. Its script is inline, so that its policy need allow no host, not even ours. */
export function sandboxPage(): string {
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`;
  return `<!DOCTYPE html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>lcdgen sandbox</title>
<script>${script}</script>
`;
}
