import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { ts } from "ts-morph";
import type { Simulator } from "../../simulator/simulator.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { ROOT } from "../host/root.ts";
import { hasTool, temporaryFolder } from "../host/tools.ts";
import type { Quirks } from "./fake_kernel.ts";
import { type Ending, runOnSimulator } from "./run_on_simulator.ts";

const PACKAGES = join(ROOT, "testing/linux/packages/node_modules");

/** The npm packages that a user has installed, in each way to run a program. */
const INSTALLED = {
  "Deno": [],
  "Node": ["koffi"],
  "Node with add-ons": ["i2c-bus", "node-libgpiod", "spi-device"],
  "Node with no package": [],
};

/** A way to run a TypeScript program. */
export type Runtime = keyof typeof INSTALLED;

/** Whether the native packages are built: `install_packages` in this folder does that. */
export function hasLinuxPackages(): boolean {
  const isBuilt = ["node-libgpiod/build", "koffi"].every((path) =>
    existsSync(join(PACKAGES, path))
  );
  return isBuilt && hasTool("cc") && hasTool("node");
}

/** Runs `main.ts`, one of `files`, with the real packages and a simulated module. */
export async function runTypeScriptProgram(
  files: GeneratedFile[],
  simulator: Simulator,
  { runtime = "Node", quirks }: { runtime?: Runtime; quirks?: Quirks } = {},
): Promise<Ending> {
  if (runtime === "Deno") {
    using folder = temporaryFolder(files);
    const main = join(folder.path, "main.ts");
    const flags = ["--allow-all", "--no-config", "--no-remote"];
    return await runOnSimulator([process.execPath, "run", ...flags, main], simulator, quirks);
  }
  const manifest = { path: "package.json", content: '{ "type": "module" }' };
  const scripts = files.filter(({ path }) => path.endsWith(".mjs"));
  using folder = temporaryFolder([...asJavaScript(files), ...scripts, manifest]);
  mkdirSync(join(folder.path, "node_modules"));
  for (const name of INSTALLED[runtime]) {
    symlinkSync(join(PACKAGES, name), join(folder.path, "node_modules", name));
  }
  return await runOnSimulator(["node", join(folder.path, "main.js")], simulator, quirks);
}

function asJavaScript(files: GeneratedFile[]): GeneratedFile[] {
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
    rewriteRelativeImportExtensions: true,
  };
  return files.filter(({ path }) => path.endsWith(".ts")).map(({ path, content }) => ({
    path: path.replace(/ts$/, "js"),
    content: ts.transpileModule(String(content), { compilerOptions }).outputText,
  }));
}
