/** The built playground, served on loopback and opened in a real browser. */
/// <reference lib="dom" />
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
// Later releases than the pinned one may read /proc on import, for which Deno wants --allow-all.
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { ROOT } from "../host/root.ts";

/** The path of Chromium, if it is on PATH. */
export const CHROMIUM: string | undefined = (process.env.PATH ?? "").split(delimiter)
  .map((folder) => join(folder, "chromium")).find((path) => existsSync(path));

/** A server and a browser. */
export interface Playground extends AsyncDisposable {
  url: string;
  /** The URL of every request so far, those of workers too. */
  requests: string[];
  /** The URL of each request that the server has answered. */
  answers: string[];
  /** The bytes of the file at a URL. */
  sizeOf(url: string): number;
  /** Uncaught errors, console errors such as breaches of the security policy, and dialogs. */
  complaints: string[];
  /** A blank tab of a new visitor, with nothing saved. */
  newVisitor(options?: BrowserContextOptions): Promise<Page>;
}

/** Generous, as the machine may be busy with other tests. */
const TIMEOUT_MS = 120_000;

/** Serves a built folder with the task's server and permissions, and starts Chromium. */
export async function startPlayground(folder: string): Promise<Playground> {
  const permissions = ["--no-prompt", `--allow-read=${folder}`, "--allow-net=127.0.0.1"];
  const words = ["run", ...permissions, join(ROOT, "playground/serve.ts"), folder, "0"];
  await using cleanup = new AsyncDisposableStack();
  const server = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(server, "close");
  cleanup.defer(async () => {
    server.kill();
    await closed;
  });
  const [line] = await Promise.race([once(server.stdout, "data"), closed]);
  const url = /http:\S+/.exec(String(line))?.[0];
  assert.ok(url, "the server did not start");
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ["--disable-gpu", "--disable-quic"],
  });
  cleanup.defer(() => browser.close());
  const requests: string[] = [];
  const answers: string[] = [];
  const sizeOf = (file: string): number =>
    statSync(join(folder, file.slice(url.length) || "index.html")).size;
  const complaints: string[] = [];

  async function newVisitor(options?: BrowserContextOptions): Promise<Page> {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(TIMEOUT_MS);
    context.on("request", (request) => requests.push(request.url()));
    context.on("response", (response) => answers.push(response.url()));
    context.on("weberror", (error) => complaints.push(String(error.error())));
    context.on("console", (message) => {
      if (message.type() === "error") complaints.push(message.text());
    });
    context.on("dialog", (dialog) => {
      complaints.push(`a dialog: ${dialog.message()}`);
      return dialog.dismiss();
    });
    return await context.newPage();
  }

  const owned = cleanup.move();
  const dispose = (): Promise<void> => owned.disposeAsync();
  return { url, requests, answers, sizeOf, complaints, newVisitor, [Symbol.asyncDispose]: dispose };
}
