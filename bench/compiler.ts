/** The command line on this machine: start-up, and how verification scales. */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { ROOT } from "../testing/host/root.ts";
import { runTool, temporaryFolder } from "../testing/host/tools.ts";

const DENO = [
  Deno.execPath(),
  "run",
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
];
const LCDGEN = [...DENO, join(ROOT, "cli/main.ts")];
const MODULE = "amc2002c-i2c";

/** Wall times, each beside the one that it is compared with. */
export function compilerTable(): string[][] {
  const copies = Array.from({ length: 40 }, (_, index) => ({
    path: `copy-${index}.yaml`,
    content: `format: 1\nid: copy-${index}\nextends: ${MODULE}\n`,
  }));
  using folder = temporaryFolder(copies);
  const verify = (count: number): string[] => {
    return [
      ...LCDGEN,
      "verify",
      ...copies.slice(0, count).map(({ path }) => join(folder.path, path)),
    ];
  };
  const [yardstick = 0, toC = 0] = medianMs(21, [
    [...DENO, join(ROOT, "bench/imports_only.ts")],
    [...LCDGEN, "gen", MODULE, "--target", "c", "--no-verify", "--out", join(folder.path, "out")],
  ]);
  const tft = [...LCDGEN, "gen", "st7789-240x320", "--out", join(folder.path, "out")];
  const [unverified = 0, verified = 0] = medianMs(3, [[...tft, "--no-verify"], tft]);
  const [one = 0, few = 0, many = 0, all = 0] = medianMs(1, [1, 4, 40, 0].map(verify));
  const row = (work: string, ms: number, against?: number): string[] => {
    return [work, ms.toFixed(0), against ? (ms / against).toFixed(2) : ""];
  };
  return [
    [`work, on ${availableParallelism()} cores`, "ms", "/ the row above"],
    row("import zod and yaml", yardstick),
    row("one module to C, not verified", toC, yardstick),
    row("one ST7789, not verified", unverified),
    row("one ST7789, verified", verified, unverified),
    row("verify one module", one),
    row("verify 4 modules", few),
    row("verify 40 modules", many, few),
    row("verify the catalog", all),
  ];
}

/** The commands take turns, so that a change in the machine's load meets all of them. */
function medianMs(runs: number, commands: string[][]): number[] {
  const times = commands.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    commands.forEach(([program = "", ...words], index) => {
      const start = performance.now();
      runTool(program, words, ROOT);
      times[index]?.push(performance.now() - start);
    });
  }
  return times.map((each) => each.sort((a, b) => a - b)[runs >> 1] ?? 0);
}
