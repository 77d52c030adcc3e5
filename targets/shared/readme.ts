import type { Platform } from "../../compiler/plan/board.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { GeneratedFile } from "../target.ts";
import { fontCredits } from "./assets.ts";
import { caveatSentences, generatedNotice, sourceSentences } from "./banner.ts";
import { firstAid } from "./first_aid.ts";
import { functionSection } from "./functions.ts";
import { type Host, hostComment, hostSentence, levelSentences, needsCare } from "./hosts.ts";
import { alignColumns } from "./layout.ts";
import { memorySection } from "./memory_section.ts";

/** What a target says in its folder's README. */
export interface Usage {
  /** Markdown: how to add the files to a project. */
  setup: string;
  /** The code fence's language. */
  language: string;
  program: string;
  /** The board that the program is for, if it is for one. */
  host?: Host;
}

/** The SDK whose port knows a platform's boards. */
const SDKS: Partial<Record<Platform, string>> = { esp32: "ESP-IDF", rp2: "the Pico SDK" };

/** The README of an output folder: supply, wiring and a first program. */
export function readme(plan: Plan, usage: Usage): GeneratedFile {
  const caveats = caveatSentences(plan);
  const { host, language } = usage;
  const cautions = [...plan.cautions];
  const cautioned = host && needsCare(plan, host) ? host : undefined;
  if (cautioned) cautions.unshift(hostSentence(plan, cautioned)!);
  const voltages = host && !host.hasOtherBoards ? [host.volts] : undefined;
  const levels = levelSentences(plan, voltages, cautioned?.volts);
  const comment = host ? hostComment(plan, host, language === "python" ? "#" : "//") : "";
  const blocks = [
    `# ${plan.description}`,
    `${plan.controller} on ${plan.bus.summary}. Supply voltage: ${plan.supply}.`,
    ...cautions.map((caution) => `> **Caution:** ${caution}`),
    "## Wiring",
    ...boardSentences(plan, host),
    wiringTable(plan),
    ...list(plan.hookup?.notes ?? []),
    ...levels.length > 0 ? ["## Logic levels", ...list(levels)] : [],
    ...memorySection(plan),
    "## First program",
    usage.setup.trim(),
    "```" + `${language}\n${comment}${usage.program.trim()}\n` + "```",
    ...functionSection(plan),
    ...plan.hasLvgl && ["c", "cpp"].includes(language) ? lvglSection(plan, language) : [],
    "## If nothing shows",
    firstAid(plan).join("\n"),
    ...caveats.length > 0 ? ["## What is not verified", ...caveats] : [],
    ...plan.sources.length > 0 ? ["## Sources", ...sourceSentences(plan)] : [],
    ...licenceSection(plan),
    generatedNotice(plan),
  ];
  return { path: "README.md", content: blocks.join("\n\n") + "\n" };
}

function licenceSection({ family }: Plan): string[] {
  const free = "You may use these files with no conditions";
  if (family.kind === "character") return ["## Licence", `${free}.`];
  const notices = new Set(family.assets.fonts.flatMap(({ notice }) => notice ?? []));
  return [
    "## Licence",
    `${free}, apart from those of the fonts and images in them.`,
    ...list(fontCredits(family)),
    ...[...notices].map((notice) => "```text\n" + notice.trimEnd() + "\n```"),
  ];
}

function boardSentences({ board }: Plan, host: Host | undefined): string[] {
  if (board === undefined) return [];
  const sdk = SDKS[board.platform];
  const advice = host?.hasDisplay
    ? "The first program has these pins."
    : "The first program here is not written for that board. " +
      `Those for ${sdk ? `MicroPython, Arduino and ${sdk}` : "MicroPython and Arduino"} are.`;
  return [
    `The display is built into the ${board.name}, and wired to its ${board.mcuName}. ${advice}`,
  ];
}

function lvglSection({ name }: Plan, language: string): string[] {
  const [start, driver] = language === "cpp"
    ? ["display.begin", "display.driver()"]
    : [`${name}_init`, "&display"];
  return [
    "## LVGL",
    `Include \`${name}_lvgl.h\`, which needs LVGL 9. After \`${start}\` and \`lv_init\`:`,
    "```" + `${language}\nstatic ${name}_lvgl_t lvgl_link; /* it holds LVGL's buffer */\n` +
    `lv_display_t *screen = ${name}_lvgl_create(&lvgl_link, ${driver});\n` + "```",
    `Turn the picture with \`lv_display_set_rotation\`. \`${name}_lvgl_status\` tells of a failure.`,
  ];
}

function list(items: string[]): string[] {
  return items.length > 0 ? [items.map((item) => `- ${item}`).join("\n")] : [];
}

function wiringTable({ wiring }: Plan): string {
  const rows = [
    ["Pin", "Name", "Connect to"],
    ...wiring.map((wire) => [wire.pin, wire.label, wire.connection]),
  ];
  const [head = "", ...body] = alignColumns(rows.map((row) => ["", ...row, ""]), " | ")
    .map((line) => line.trimStart());
  return [head, head.replace(/(?<=\| )[^|]+(?= \|)/g, (cell) => "-".repeat(cell.length)), ...body]
    .join("\n");
}
