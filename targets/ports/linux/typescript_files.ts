import type { Plan } from "../../../compiler/plan/plan.ts";
import { generatedNotice } from "../../shared/banner.ts";
import { amount } from "../../shared/constant.ts";
import { constantsOf } from "../../shared/constants_of.ts";
import { flagsOf } from "../../shared/flags.ts";
import { type PortBus, portBusOf } from "../../shared/port_bus.ts";
import { readme } from "../../shared/readme.ts";
import { renderTemplate } from "../../shared/render_template.ts";
import type { GeneratedFile } from "../../target.ts";
import { asJavaScript } from "../../typescript/as_javascript.ts";
import { moduleComment } from "../../typescript/comments.ts";
import { constantStatements } from "../../typescript/constant_statements.ts";
import { driverFile } from "../../typescript/driver_file.ts";
import { linkPieces } from "../../typescript/link_pieces.ts";
import { linuxFlags } from "./linux_flags.ts";
import devices from "./runtime/typescript/devices.ts" with { type: "text" };
import explain from "./runtime/typescript/explain.ts" with { type: "text" };
import gpioChip from "./runtime/typescript/gpio_chip.ts" with { type: "text" };
import i2c from "./runtime/typescript/i2c.ts" with { type: "text" };
import i2cFile from "./runtime/typescript/i2c_file.ts" with { type: "text" };
import i8080 from "./runtime/typescript/i8080.ts" with { type: "text" };
import lines from "./runtime/typescript/lines.ts" with { type: "text" };
import parallel from "./runtime/typescript/parallel.ts" with { type: "text" };
import spi from "./runtime/typescript/spi.ts" with { type: "text" };
import spiFile from "./runtime/typescript/spi_file.ts" with { type: "text" };
import system from "./runtime/typescript/system.ts" with { type: "text" };
import wiring from "./runtime/typescript/wiring.ts" with { type: "text" };
import { linuxUsage } from "./typescript_usage.ts";

const BUSES: Record<PortBus, string[]> = {
  parallel: [parallel],
  i2c: [i2c, i2cFile],
  spi: [spi, spiFile],
  i8080: [i8080],
};

/** The TypeScript driver with its Linux port, and a README. */
export function linuxTypeScriptFiles(plan: Plan): GeneratedFile[] {
  return [driverFile(plan), linuxFile(plan), readme(plan, linuxUsage(plan))];
}

/** The same as plain JavaScript, with declarations. */
export function linuxJavaScriptFiles(plan: Plan): GeneratedFile[] {
  const modules = [driverFile(plan), linuxFile(plan)].flatMap(asJavaScript);
  return [...modules, readme(plan, linuxUsage(plan, "mjs"))];
}

function linuxFile(plan: Plan): GeneratedFile {
  const { bus } = plan;
  const dataLines = "width" in bus ? [[amount("DATA_LINES", bus.width)]] : [];
  const beneath = [lines, gpioChip, system, explain];
  const template = [
    wiring,
    "// #insert constants\n",
    devices,
    ...BUSES[portBusOf(bus)],
    ...beneath,
  ];
  const pieces = renderTemplate(template.join("\n"), {
    flags: { ...flagsOf(plan), ...linuxFlags(plan) },
    generated: { constants: constantStatements([...constantsOf(plan).exported, ...dataLines]) },
  });
  const { code, imports } = linkPieces(pieces, { always: ["LinuxPort"], whenUsed: ["Wiring"] });
  const comment = moduleComment([`The Linux port of ${plan.name}.ts.`, "", generatedNotice(plan)]);
  const importLines = [...imports.values()].join("\n");
  return { path: `${plan.name}_linux.ts`, content: `${comment}\n\n${importLines}\n\n${code}` };
}
