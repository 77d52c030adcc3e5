import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import type { Simulator } from "../../simulator/simulator.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { ROOT } from "../host/root.ts";
import { hasTool, temporaryFolder } from "../host/tools.ts";
import type { Quirks } from "./fake_kernel.ts";
import { type Ending, runOnSimulator } from "./run_on_simulator.ts";

const PACKAGES = join(ROOT, "testing/linux/packages/node_modules");

/** Whether the native packages are built: `install_packages` in this folder does that. */
export function hasLinuxPackages(): boolean {
  return existsSync(join(PACKAGES, "node-libgpiod/build")) && hasTool("cc") && hasTool("node");
}

/** Runs `main.ts`, one of `files`, under Node with the real packages and a simulated module. */
export async function runUnderNode(
  files: GeneratedFile[],
  simulator: Simulator,
  quirks?: Quirks,
): Promise<Ending> {
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
    rewriteRelativeImportExtensions: true,
  };
  const modules = files.filter(({ path }) => path.endsWith(".ts")).map(({ path, content }) => ({
    path: path.replace(/ts$/, "js"),
    content: ts.transpileModule(String(content), { compilerOptions }).outputText,
  }));
  const manifest = { path: "package.json", content: '{ "type": "module" }' };
  using folder = temporaryFolder([...modules, manifest]);
  symlinkSync(PACKAGES, join(folder.path, "node_modules"));
  return await runOnSimulator(["node", join(folder.path, "main.js")], simulator, quirks);
}
