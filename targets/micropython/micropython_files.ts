import type { Plan } from "../../compiler/plan/plan.ts";
import { generatedNotice } from "../shared/banner.ts";
import { hostComment, hostOf, HOSTS } from "../shared/hosts.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile } from "../target.ts";
import { assetStore } from "./asset_store.ts";
import { compileMpy } from "./compile_mpy.ts";
import { driverSource } from "./driver_source.ts";
import { esp32Advice } from "./esp32_advice.ts";
import { firstProgram } from "./first_program.ts";

/** The MicroPython driver as source and compiled, a first program, a manifest for mip and a README. */
export function micropythonFiles(plan: Plan): GeneratedFile[] {
  const [path, compiled] = [`${plan.name}.py`, `${plan.name}.mpy`];
  const source = driverSource(plan);
  const program = firstProgram(plan);
  const host = hostOf(plan.board, HOSTS.micropython);
  const main = `"""A first program."""\n\n${hostComment(plan, host, "#")}${program}`;
  const stored = plan.family.kind === "character" ? undefined : assetStore(plan.family).file;
  const assets = stored ? [{ path: `${plan.name}.bin`, content: stored }] : [];
  const installed = [compiled, ...assets.map((file) => file.path)];
  const urls = installed.map((each) => [each, each]);
  const manifest = { description: generatedNotice(plan), version: "1.0.0", urls };
  return [
    { path, content: source },
    { path: compiled, content: compileMpy(path, source) },
    ...assets,
    { path: "main.py", content: main, editable: true },
    { path: "package.json", content: JSON.stringify(manifest, null, 2) + "\n" },
    readme(plan, {
      setup: "The driver needs MicroPython 1.20 or later. In this folder, " +
        `\`mpremote mip install ./package.json\` copies \`${
          installed.join("` and `")
        }\` to the board, and ` +
        "`mpremote run main.py` runs this program.\n\n" +
        `\`${compiled}\` is \`${path}\` compiled, and needs far less memory to import. ` +
        `Remove any \`${path}\` from the board, as MicroPython would import that instead.\n\n` +
        assets.map((file) =>
          `\`${file.path}\` holds the large fonts and images. Keep it in the driver's folder.\n\n`
        ).join("") +
        (plan.board ? "" : esp32Advice(plan)),
      language: "python",
      program,
      host,
    }),
  ];
}
