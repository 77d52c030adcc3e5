import type { Plan } from "../../compiler/plan/plan.ts";
import { generatedNotice } from "../shared/banner.ts";
import { flagsOf } from "../shared/flags.ts";
import { renderTemplate, type TemplateContext } from "../shared/render_template.ts";
import { layOut } from "./layout/lay_out.ts";

/** What class names start with: `Lcd` for the name `lcd`, `Ssd1306_128x64I2c` for a longer one. */
export function classPrefix({ name }: Plan): string {
  return name.replace(/(?:^|_)([a-z])/gi, (_, letter: string) => letter.toUpperCase());
}

/**
 * Fixed C is written for the name `lcd`. Gives its identifiers, classes and file names the plan's
 * name, in one pass, since a name such as `LCD_1` would be renamed again in a second.
 */
function withPrefix(code: string, plan: Plan): string {
  return code.replace(
    /\b(?:lcd(?=_|\.[ch]\b)|LCD(?=_)|Lcd(?=[A-Z])|(?<=^\w+\()lcd(?= [A-Z]))|(?<=\bLCDGEN_)LCD(?=_)/g,
    (prefix) => {
      if (prefix === "Lcd") return classPrefix(plan);
      return prefix === "lcd" ? plan.name : plan.name.toUpperCase();
    },
  );
}

/**
 * Renders fixed C, C++ or CMake for a plan. Beyond what `extra` gives, a template may insert
 * `notice` or `hash_notice`, the line that marks a generated file.
 */
export function renderC(
  template: string,
  plan: Plan,
  extra: Partial<TemplateContext> = {},
): string {
  const code = renderTemplate(template, {
    flags: { ...flagsOf(plan), ...extra.flags },
    pieces: extra.pieces,
    generated: {
      notice: `/* ${generatedNotice(plan)} */`,
      hash_notice: `# ${generatedNotice(plan)}`,
      color_greeting:
        `${plan.name}_draw_text(&display, ${plan.inset}, ${plan.inset}, "Hello", 0xFFFF);`,
      ...extra.generated,
    },
    rewrite: (line) => {
      const rewritten = extra.rewrite ? extra.rewrite(line) : line;
      return rewritten && withPrefix(rewritten, plan);
    },
  }).replace(/\n{3,}/g, "\n\n");
  const names = [plan.name, plan.name.toUpperCase(), classPrefix(plan)]
    .filter((name) => name.length !== "lcd".length);
  return layOut(code, (statement) => names.some((name) => statement.includes(name)));
}
