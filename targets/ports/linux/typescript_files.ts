import type { Plan } from "../../../compiler/plan/plan.ts";
import { generatedNotice } from "../../shared/banner.ts";
import { amount } from "../../shared/constant.ts";
import { constantsOf } from "../../shared/constants_of.ts";
import { flagsOf } from "../../shared/flags.ts";
import { readme } from "../../shared/readme.ts";
import { renderTemplate } from "../../shared/render_template.ts";
import type { GeneratedFile } from "../../target.ts";
import { moduleComment } from "../../typescript/comments.ts";
import { constantStatements } from "../../typescript/constant_statements.ts";
import { driverFile } from "../../typescript/driver_file.ts";
import { linkPieces } from "../../typescript/link_pieces.ts";
import { exampleLines } from "./example_lines.ts";
import devices from "./runtime/typescript/devices.ts" with { type: "text" };
import explain from "./runtime/typescript/explain.ts" with { type: "text" };
import i2c from "./runtime/typescript/i2c.ts" with { type: "text" };
import i8080 from "./runtime/typescript/i8080.ts" with { type: "text" };
import lines from "./runtime/typescript/lines.ts" with { type: "text" };
import parallel from "./runtime/typescript/parallel.ts" with { type: "text" };
import spi from "./runtime/typescript/spi.ts" with { type: "text" };
import wiring from "./runtime/typescript/wiring.ts" with { type: "text" };
import { linuxUsage } from "./typescript_usage.ts";

const BUSES: Record<Plan["bus"]["kind"], string> = { parallel, pcf8574: i2c, i2c, spi, i8080 };

/** The TypeScript driver with its Linux port, and a README. */
export function linuxTypeScriptFiles(plan: Plan): GeneratedFile[] {
  const { file, packages } = linuxFile(plan);
  return [driverFile(plan), file, readme(plan, linuxUsage(plan, packages))];
}

/** `<name>_linux.ts`, and the npm packages that it imports. */
function linuxFile(plan: Plan): { file: GeneratedFile; packages: string[] } {
  const { bus } = plan;
  const dataLines = "width" in bus ? [[amount("DATA_LINES", bus.width)]] : [];
  const template = [wiring, "// #insert constants\n", devices, BUSES[bus.kind], lines, explain];
  const pieces = renderTemplate(template.join("\n"), {
    flags: { ...flagsOf(plan), GPIO: exampleLines(plan).length > 0 },
    generated: { constants: constantStatements([...constantsOf(plan).exported, ...dataLines]) },
  });
  const { code, imports } = linkPieces(pieces, { always: ["LinuxPort"], whenUsed: ["Wiring"] });
  const comment = moduleComment([`The Linux port of ${plan.name}.ts.`, "", generatedNotice(plan)]);
  const importLines = [...imports.values()].join("\n");
  return {
    file: { path: `${plan.name}_linux.ts`, content: `${comment}\n\n${importLines}\n\n${code}` },
    packages: [...imports.keys()].filter((name) => !name.startsWith("node:")),
  };
}
