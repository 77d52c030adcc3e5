import type { Plan } from "../../compiler/plan.ts";
import { generatedNotice } from "../shared/banner.ts";
import { flagsOf } from "../shared/flags.ts";
import { renderTemplate, type TemplateContext } from "../shared/render_template.ts";

/** Fixed C is written for the name `lcd`. Gives its identifiers and file names the plan's name. */
function withPrefix(code: string, { name }: Plan): string {
  return code.replace(
    /\b(?:lcd(?=_|\.[ch]\b)|LCD(?=_)|(?<=^\w+\()lcd(?= [A-Z]))/g,
    (prefix) => prefix === "lcd" ? name : name.toUpperCase(),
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
  return renderTemplate(template, {
    flags: { ...flagsOf(plan), ...extra.flags },
    pieces: extra.pieces,
    generated: {
      notice: `/* ${generatedNotice(plan)} */`,
      hash_notice: `# ${generatedNotice(plan)}`,
      ...extra.generated,
    },
    rewrite: (line) => {
      const rewritten = extra.rewrite ? extra.rewrite(line) : line;
      return rewritten && withPrefix(rewritten, plan);
    },
  }).replace(/\n{3,}/g, "\n\n");
}
