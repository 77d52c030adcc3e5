import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { ImportContext } from "../context.ts";
import { attempt, Refusal, refusal } from "../refusal.ts";
import { type Table, tableByte } from "../table.ts";
import { evaluateC } from "./c_expression.ts";
import { Preprocessor } from "./c_preprocessor.ts";
import { type Candidate, chooseTables, tableOf } from "./choose_tables.ts";
import { splitTokens, type Token } from "./tokenize.ts";

/** An array's initialiser, with its macros expanded. */
interface Initialiser {
  name: Token;
  parts: (Token[] | Refusal)[];
  doubts: Set<Diagnostic>;
  isClosed: boolean;
}

/** The chosen arrays of a C or C++ file. */
export function readC(context: ImportContext): Table[] {
  const { options } = context;
  const preprocessor = new Preprocessor(context);
  const arrays = [...options.headers ?? [], options.source]
    .flatMap((path) => findInitialisers(preprocessor, path));
  const own = arrays.filter(({ name }) => name.location.file === options.source);
  // A header's arrays, such as fonts, do not make the user choose.
  const offered = options.tables === undefined && own.length > 0 ? own : arrays;
  const candidates = offered.map((array): Candidate => {
    const { text: name, location } = array.name;
    return { name, location, table: attempt(() => evaluate(array)) };
  });
  return chooseTables(candidates, options).map(tableOf);
}

/** Finds each `name[] = { ... }`, whatever types and attributes stand around the name. */
function findInitialisers(preprocessor: Preprocessor, path: string): Initialiser[] {
  const found: Initialiser[] = [];
  let open: Initialiser | undefined;
  let name: Token | undefined;
  let previous: Token | undefined;
  for (const { tokens, doubts } of preprocessor.read(path)) {
    for (const doubt of doubts) open?.doubts.add(doubt);
    for (const token of tokens) {
      if (open !== undefined && token.text === "}") {
        open.isClosed = true;
        open = undefined;
      } else if (open !== undefined) {
        const { parts, doubts } = open;
        parts.push(attempt(() => preprocessor.macros.expand(token, doubts)));
      } else if (token.text === "{" && previous?.text === "=" && name !== undefined) {
        open = { name, parts: [], doubts: new Set(doubts), isClosed: false };
        found.push(open);
      } else if (token.text === "[" && previous?.kind === "name") name ??= previous;
      if (/^[;,{}]$/.test(token.text)) name = undefined;
      previous = token;
    }
  }
  return found;
}

function evaluate({ name: { location }, parts, doubts, isClosed }: Initialiser): Table {
  if (!isClosed) throw refusal("truncated-table", location, { missing: "its closing brace" });
  const errors = [...doubts].filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Refusal(errors);
  const tokens = parts.flatMap((part) => {
    if (part instanceof Refusal) throw part;
    return part;
  });
  // A comma with no value before it stays in, to be refused: a byte may have been lost there.
  const strays = new Set(tokens.filter((_, index) => (tokens[index - 1]?.text ?? ",") === ","));
  const values = splitTokens(tokens, (token) => token.text === "," && !strays.has(token));
  const bytes = values.map((value) => {
    return tableByte(evaluateC(value), value[0]!.location, value[0]!.comment);
  });
  return { bytes, location, warnings: [...doubts] };
}
