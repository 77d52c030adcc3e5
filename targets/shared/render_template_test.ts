import assert from "node:assert/strict";
import { renderTemplate } from "./render_template.ts";

const flags = { A: true, B: false };

Deno.test("a template keeps the first branch that holds, in any comment style", () => {
  for (const lead of ["", "// ", "  # "]) {
    const lines = ["#if WITH_B", "b", "#elif WITH_A && !WITH_B", "a", "#elif WITH_A", "again"];
    const template = [...lines, "#else", "none", "#endif"].join("\n").replaceAll("#", `${lead}#`);
    assert.equal(renderTemplate(template, { flags }), "a\n");
  }
});

Deno.test("a template leaves the C preprocessor's own conditions in place", () => {
  const template =
    "#if WITH_B || WITH_A\n#ifdef X\nx\n#else\ny\n#endif\n#else\n#if Z\n#endif\n#endif";
  assert.equal(renderTemplate(template, { flags }), "#ifdef X\nx\n#else\ny\n#endif\n");
});

Deno.test("pieces are rendered and indented, but generated text is only indented", () => {
  const text = "#if WITH_B\n\nlcd\n#endif";
  const output = renderTemplate("  // #insert piece\n  // #insert text\n// #insert empty", {
    flags,
    pieces: { piece: `lcd\n${text}` },
    generated: { text, empty: "" },
    rewrite: (line) => line.toUpperCase(),
  });
  assert.equal(output, "  LCD\n  #if WITH_B\n\n  lcd\n  #endif\n");
});

Deno.test("a fault in a template throws", () => {
  assert.throws(() => renderTemplate("#if WITH_TYPO\n#endif", { flags }), /unknown flag/);
  assert.throws(() => renderTemplate("#if WITH_A", { flags }), /no #endif/);
  assert.throws(() => renderTemplate("#endif", { flags }), /no #if/);
  assert.throws(() => renderTemplate("#insert nothing", { flags }), /unknown piece/);
});
