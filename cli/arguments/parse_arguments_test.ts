import assert from "node:assert/strict";
import { PORT_NAMES } from "../../targets/ports/ports.ts";
import { CommandError } from "../command_error.ts";
import { command as gen } from "../commands/gen.ts";
import { command as show } from "../commands/show.ts";
import { parseArguments } from "./parse_arguments.ts";

Deno.test("options and operands come in any order and spelling", () => {
  const words = ["a", "--target", "C, typescript", "--out=x y", "b", "--target=c", "--check"];
  assert.deepEqual(parseArguments(gen, [...words, "--", "--c.yaml"]), {
    operands: ["a", "b", "--c.yaml"],
    values: { target: ["c", "typescript"], out: "x y", check: true },
  });
});

Deno.test("wrong usage names the mistake and its remedy", () => {
  const cases: [typeof gen, string[], string, string][] = [
    [gen, ["--taget", "c"], "unknown option `--taget`", "did you mean `--target`?"],
    [gen, ["-out", "x"], "unknown option `-out`", "did you mean `--out`?"],
    [gen, ["--noverify"], "unknown option `--noverify`", "did you mean `--no-verify`?"],
    [gen, ["--port", "ardino"], "`--port` cannot be `ardino`", "did you mean `arduino`?"],
    [gen, ["--port"], "`--port` needs a value", `use one of: ${PORT_NAMES.join(", ")}`],
    [gen, ["--out", "--check"], "`--out` needs a value", "write `--out DIR`"],
    [gen, ["--out="], "`--out` needs a value", "write `--out DIR`"],
    [
      gen,
      ["--target", ","],
      "`--target` needs a value",
      "use one of: typescript, c, micropython, javascript",
    ],
    [gen, ["--out", "a", "--out", "b"], "`--out` is given twice", "keep one of the two"],
    [gen, ["--check=no"], "`--check` takes no value", "write `--check` alone, or leave it out"],
    [show, ["--constructor"], "unknown option `--constructor`", "use one of: --help"],
    [show, [], "MODULE is missing", "`--help` shows how this command is used"],
    [show, ["a", "b"], "unexpected argument `b`", "`--help` shows how this command is used"],
  ];
  for (const [command, words, message, help] of cases) {
    assert.throws(() => parseArguments(command, words), (error) => {
      assert.ok(error instanceof CommandError);
      assert.deepEqual(error.problems, [{ code: "wrong-usage", severity: "error", message, help }]);
      return error.status === 2;
    });
  }
});
