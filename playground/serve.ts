/** `deno task playground [PORT]`: serves a built playground to this computer alone. */
import { readdirSync, readFileSync } from "node:fs";
import { extname, join, relative } from "node:path";

/** Most hosts put the folder below a path, so a link that needs the root must break here too. */
const BASE = "/lcdgen/";
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

const [folder, port = "8000", ...rest] = Deno.args;
if (folder === undefined || !/^\d+$/.test(port) || Number(port) > 0xFFFF || rest.length > 0) {
  console.error("usage: deno task playground [PORT], where PORT is a number up to 65535");
  Deno.exit(2);
}

// The folder is read once, so no request ever names a file on disk.
const files = new Map(
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => {
      const path = join(parentPath, name);
      const url = BASE + relative(folder, path).replaceAll("\\", "/");
      return [url, new Uint8Array(readFileSync(path))];
    }),
);

try {
  Deno.serve({ hostname: "127.0.0.1", port: Number(port), onListen: announce }, respond);
} catch (error) {
  const { AddrInUse, PermissionDenied } = Deno.errors;
  if (!(error instanceof AddrInUse || error instanceof PermissionDenied)) throw error;
  console.error(`error: port ${port} is not free; name another: \`deno task playground 8123\``);
  Deno.exit(1);
}

function announce({ hostname, port }: Deno.NetAddr): void {
  console.log(`The playground is at http://${hostname}:${port}${BASE} until you press Ctrl+C.`);
}

function respond(request: Request): Response {
  const { pathname } = new URL(request.url);
  if (BASE.startsWith(pathname) && pathname !== BASE) {
    return Response.redirect(new URL(BASE, request.url));
  }
  const path = pathname === BASE ? `${BASE}index.html` : pathname;
  const bytes = files.get(path);
  if (bytes === undefined) return new Response("Not found\n", { status: 404 });
  const type = TYPES[extname(path)] ?? "application/octet-stream";
  return new Response(bytes, { headers: { "content-type": type } });
}
