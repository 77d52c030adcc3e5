import { compileModule } from "../../compiler/compile_module.ts";
import { withHookup } from "../../compiler/notes/with_hookup.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { resolvedYaml } from "../../dsl/resolved_yaml.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { hookupLines } from "../../targets/shared/banner.ts";
import { formatTable } from "../../verify/report/format_table.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { accept, print } from "../terminal/terminal.ts";

/** `lcdgen show`. */
export const command: Command = defineCommand({
  operands: ["MODULE"],
  description: "Prints a module's spec, merged over all that it extends, and then its wiring.\n" +
    "The wiring is a YAML comment, so the output can be saved as a spec.",
  options: {},
  examples: ["amc2002c-i2c", "boiler-panel.yaml"],
  run([reference = ""]): number {
    const files = diskFiles();
    const { module, plan } = accept(compileModule(reference, files));
    const yaml = resolvedYaml(reference, files);
    // Compiling has printed its warnings already.
    print(yaml.ok ? yaml.value : accept(yaml));
    const wires = plan.wiring.map(({ pin, label, connection }) => [pin, label, connection]);
    print(`# Wiring, for a logic supply of ${plan.supply}:\n#`);
    print(formatTable([["Pin", "Name", "Connect to"], ...wires], "#   "));
    const facts = loadFacts(module, files);
    const notes = hookupLines(withHookup(plan, module, facts.ok ? facts.value : undefined));
    print(["#", ...notes.map((line) => `# ${line}`)].join("\n"));
    for (const caution of plan.cautions) print(`#\n# Caution: ${caution}`);
    return 0;
  },
});
