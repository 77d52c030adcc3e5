import type { BareGlass, ImportOptions } from "../../importer/context.ts";
import type { Imported } from "../../importer/import_driver.ts";
import { fetchData } from "../data.ts";
import { type Desk, Refusal, type Tool } from "../page/desk.ts";
import { button, type Content, element, manualLink } from "../page/dom.ts";
import { problemList } from "../page/problems_view.ts";
import { runnerOf } from "../page/runner_of.ts";
import {
  choice,
  codeField,
  filePicker,
  fold,
  itemsIn,
  labelled,
  note,
  Outcome,
  outputOf,
  textField,
  wordsIn,
} from "./controls.ts";

const HEADER_NAME = /\.(h|hpp)$/i;
const BUSES: Record<Required<BareGlass>["bus"], string> = {
  spi: "SPI",
  i2c: "I2C",
  i8080: "8080 parallel",
  parallel: "Parallel, as of an HD44780",
  pcf8574: "PCF8574 backpack",
};

/** Makes a spec of a vendor's init code. The labels name the flags that the importer's help does. */
export async function mount(panel: HTMLElement, desk: Desk): Promise<Tool> {
  const runner = runnerOf("import", 180_000, 1000);
  const chips = Object.keys((await fetchData("vocabulary")).instructions);
  const code = codeField(
    "LCD_WR_REG(0x11);\ndelay_ms(120);\nLCD_WR_REG(0x3A);\nLCD_WR_DATA8(0x05);",
  );
  const controller = choice([
    ["", "The module picked above"],
    ...chips.map((id): [string, string] => [id, `Another panel with the ${id.toUpperCase()}`]),
  ]);
  const [size, offset] = [textField("such as 240x320"), textField("optional, such as 0,20")];
  const bus = choice(Object.entries(BUSES));
  const [tables, defines, channels] = [textField(), textField("NAME=1"), textField("D0=SCL")];
  const dataAsCommands = choice([["", "As data"], ["yes", "As commands"]]);
  const chosen = element("p", "hint");
  const outcome = new Outcome();
  const start = Object.assign(button("Make a spec", run), { className: "primary" });
  const bare = element(
    "div",
    "choices",
    labelled("Size (`--size`)", size),
    labelled("Offset (`--offset`)", offset),
    labelled("Bus (`--bus`)", bus),
  );
  const options = element(
    "div",
    "choices",
    labelled("Tables or functions (`--table`)", tables),
    labelled("Macros (`--define`)", defines),
    labelled("Parameters are sent (`--data-as-commands`)", dataAsCommands),
    labelled("A capture's channels (`--channel`)", channels),
  );
  panel.replaceChildren(
    labelled("Paste init code: C, Python, ESPHome's YAML or bytes", code),
    labelled("Or drop or choose a source with its headers, or a capture", filePicker(true, take)),
    chosen,
    labelled("The code is for", controller),
    bare,
    fold("More options", options),
    element("div", "row", start, element("p", "hint", manualLink("import", "About importing"))),
    outcome.element,
  );
  let files: File[] = [];

  function take(taken: File[]): void {
    // A source comes before its headers.
    files = taken.toSorted((a, b) => +HEADER_NAME.test(a.name) - +HEADER_NAME.test(b.name));
    chosen.textContent = `Files to read: ${files.map(({ name }) => name).join(", ")}`;
    chosen.hidden = files.length === 0;
    if (files.length > 0) code.value = "";
  }

  async function displayOf(): Promise<ImportOptions["display"]> {
    if (controller.value !== "") {
      return {
        controller: controller.value,
        size: pairIn(size, /^([1-9]\d*) *[x×] *([1-9]\d*)$/i, "Write the size as in `240x320`."),
        offset: offset.value.trim() === ""
          ? undefined
          : pairIn(offset, /^(\d+) *, *(\d+)$/, "Write the offset as in `0,20`."),
        bus: bus.value as BareGlass["bus"],
      };
    }
    const base = (await desk.result("compilation")).driver!.base?.toLowerCase();
    if (desk.menu.some(({ id }) => id === base)) return { module: base! };
    throw new Refusal("No module is picked above. Pick one, or choose the code's controller here.");
  }

  function run(): void {
    outcome.of("Reading the code, and trying its driver…", async (): Promise<Content[]> => {
      if (files.length === 0 && code.value.trim() === "") {
        throw new Refusal("Paste the init code, or choose its file.");
      }
      const [source = new File([code.value], "pasted"), ...headers] = files;
      const { imported, problems } = await outputOf(runner, {
        source,
        headers,
        mappings: itemsIn(channels),
        options: {
          display: await displayOf(),
          tables: wordsIn(tables),
          defines: wordsIn(defines),
          dataAsCommands: dataAsCommands.value !== "",
        },
      });
      if (imported === undefined) return [note("bad", "No spec was made."), problemList(problems)];
      desk.startOver(imported.text, "The imported spec");
      const tone = problems.length > 0 ? "warn" : "good";
      return [
        note(tone, "The new spec is in the editor.", summaryOf(imported)),
        problemList(problems),
      ];
    });
  }

  chosen.hidden = bare.hidden = true;
  code.addEventListener("input", () => take([]));
  controller.addEventListener("change", () => bare.hidden = controller.value === "");
  return { take };
}

function pairIn(field: HTMLInputElement, form: RegExp, help: string): [number, number] {
  const match = form.exec(field.value.trim());
  if (match !== null) return [Number(match[1]), Number(match[2])];
  field.focus();
  throw new Refusal(help);
}

function summaryOf({ form, names, guesses, picture }: Imported): string {
  const what = names.map((name) => `\`${name}\``).join(", ") || "the source";
  return [
    `lcdgen read ${what} as ${form}.`,
    ...guesses.length > 0 ? [`By what they send, it took ${guesses.join(", ")}.`] : [],
    ...picture === "same" ? ["The driver shows the same test picture as the source."] : [],
    "Check the spec's geometry and bus.",
  ].join(" ");
}
