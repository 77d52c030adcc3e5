import type { Plan } from "../../../compiler/plan/plan.ts";
import { renderC } from "../../c/render_c.ts";
import type { Constant } from "../../shared/constant.ts";
import { fillLines } from "../../shared/layout.ts";
import type { TemplateContext } from "../../shared/render_template.ts";
import writeNumbers from "./runtime/write_numbers.h" with { type: "text" };

const LINE_WIDTH = 88;

/** As `renderC`, with the pieces that every Arduino class may insert. */
export function renderCpp(
  template: string,
  plan: Plan,
  extra: Partial<TemplateContext> = {},
): string {
  return renderC(template, plan, {
    ...extra,
    pieces: { write_numbers: writeNumbers, ...extra.pieces },
  });
}

/** Items with commas between `open` and `close`, wrapped to stand under the first. */
export function wrappedList(open: string, items: string[], close: string): string {
  const words = items.map((item, at) => at < items.length - 1 ? `${item},` : item);
  const lines = fillLines(words, LINE_WIDTH - open.length);
  return open + lines.join("\n" + " ".repeat(open.length)) + close;
}

/** Constants of one byte, private to a source file. */
export function byteConstants(constants: Constant[]): string {
  return constants.map(({ name, literal }) => `static const uint8_t ${name} = ${literal};`)
    .join("\n");
}
