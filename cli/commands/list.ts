import { listCatalog } from "../../dsl/list_catalog.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { formatTable } from "../../verify/report/format_table.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { accept, print, printJson } from "../terminal/terminal.ts";

const COLUMNS = ["id", "controller", "size", "bus", "description"] as const;

/** `lcdgen list`. */
export const command: Command = defineCommand({
  operands: [],
  description: "Lists the modules in the catalog. Any of them can be named in other commands.",
  options: { json: { help: "Print an array, with an item for each module" } },
  examples: ["", "--json"],
  run(_, options): number {
    const items = accept(listCatalog(diskFiles()));
    const rows = items.map((item) => COLUMNS.map((column) => item[column]));
    if (options.json) printJson(items);
    else print(formatTable([COLUMNS.map((column) => column.toUpperCase()), ...rows]));
    return 0;
  },
});
