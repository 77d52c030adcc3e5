import { quote } from "../../dsl/diagnostics/wording.ts";
import { listCatalog } from "../../dsl/list_catalog.ts";
import { searchCatalog } from "../../dsl/search_catalog.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { formatTable } from "../../verify/report/format_table.ts";
import { type Command, defineCommand } from "../arguments/command.ts";
import { accept, print, printJson, printNote } from "../terminal/terminal.ts";

const COLUMNS = ["id", "controller", "size", "bus", "description"] as const;
const HEADS = COLUMNS.map((column) => column.toUpperCase());
const NO_MATCH = "Search for the chip or the size alone. If the catalog has your chip, " +
  "`lcdgen new CHIP` starts a spec for another panel.";

/** `lcdgen list`. */
export const command: Command = defineCommand({
  operands: ["[WORD...]"],
  description: "Lists the modules in the catalog. Any of them can be named in other commands.\n" +
    "Words find a display: a chip, a size, a bus, or the whole title of a shop's listing.",
  options: { json: { help: "Print an array, with an item for each module" } },
  examples: ["", "1602 i2c", "0.96 oled", "cheap yellow", "--json"],
  run(words, options): number {
    const query = words.join(" ");
    const { matches, ignored } = searchCatalog(accept(listCatalog(diskFiles())), query);
    const items = matches.map(({ aliases: _, keywords: __, ...item }) => item);
    const rows = items.map((item) => COLUMNS.map((column) => item[column]));
    if (options.json) printJson(items);
    else if (rows.length > 0) print(formatTable([HEADS, ...rows]));
    if (rows.length === 0) {
      printNote(`No module fits ${quote(query)}. ${NO_MATCH}`);
    } else if (ignored.length > 0) {
      printNote(
        `No module has every word. These are the closest. The first lacks: ${ignored.join(" ")}`,
      );
    }
    return 0;
  },
});
