import assert from "node:assert/strict";
import { dropUnused } from "./drop_unused.ts";

Deno.test("what only unused code refers to goes too, with its comment", () => {
  const kept = "#define USED 1\n";
  const main = "int main(void)\n{\n    return USED; /* not orphan() */\n}\n";
  const unused = [
    "/* A choice. */\n#ifdef X\n#define SIZE 2\n#else\n#define SIZE 3\n#endif",
    "",
    "static const uint8_t table[] IN_FLASH = {SIZE};",
    "",
    "/* Calls itself. */",
    "static void orphan(int a,",
    "                   int b)",
    "{",
    "    if (a) {",
    "        orphan(table[0], b);",
    "    }",
    "}",
  ].join("\n");
  assert.equal(dropUnused(`${kept}${unused}\n\n${main}`), `${kept}\n${main}`);
});
