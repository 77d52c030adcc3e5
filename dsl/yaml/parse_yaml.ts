import {
  Composer,
  type CST,
  type Document,
  isCollection,
  isScalar,
  Lexer,
  Parser,
  type YAMLError,
} from "yaml";
import { type Diagnostic, diagnostic, failure, type Result, resultOf } from "../diagnostic.ts";
import { codePointName } from "../figures.ts";
import { LIMITS } from "../limits.ts";
import type { LocationFinder } from "../location.ts";

const LAYOUT_REMEDY = "line up the keys of a map, close every bracket and quote, and put text " +
  "that holds `: ` or starts with punctuation in quotes";

const REMEDIES: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "use single quotes, in which a backslash is plain text",
  BLOCK_AS_IMPLICIT_KEY: "indent the next line no further than this one, " +
    "or put this value in quotes if it holds `: `",
};

/** Plain words for the library's messages that need YAML's own terms. */
const CAUSES: [pattern: RegExp, cause: string][] = [
  [/^Flow map .*end with a \}/, "a `{` is not closed, or its next line is not indented"],
  [/^Flow sequence .*end with a \]/, "a `[` is not closed, or its next line is not indented"],
  [/^Missing closing .quote/, "a quote is not closed"],
  [/^Nested mappings are not allowed/, "this value is followed by another `:`"],
  [/^All mapping items must start/, "this key does not line up with the keys above it"],
  [/^Implicit (map )?keys need/, "this is not a key with a `:` and a value"],
];

/** The parser's stack also holds the document and the scalar in hand. `buildTree` counts exactly. */
const STACK_LIMIT = LIMITS.nesting + 2;

/** Parses one YAML document in which every scalar stays text. */
export function parseYaml(text: string, at: LocationFinder): Result<Document.Parsed> {
  // Text copied from a web page or a PDF looks right, but YAML takes these spaces for letters.
  const oddSpace = /^( *(?:-|(?:- )?\w+:)?)([^\P{Zs} ])/mu.exec(text);
  if (oddSpace !== null) {
    const offset = oddSpace.index + oddSpace[1]!.length;
    const character = `the special space ${codePointName(oddSpace[2]!)}`;
    return failure([diagnostic("bad-indent", at(offset, offset + 1), { character })]);
  }
  const documents = compose(text, at);
  if (!documents.ok) return documents;
  const [document, ...others] = documents.value;
  if (document!.errors.length > 0) return failure(syntaxErrors(document!, text, at));
  const second = others.find(({ contents }) => !isScalar(contents) || contents.source !== "");
  if (second === undefined) return resultOf(document!);
  return failure([diagnostic("yaml-syntax", at(second.range[0], second.range[1]), {
    cause: "a second document starts here",
    remedy: "keep one spec in each file",
  })]);
}

function compose(text: string, at: LocationFinder): Result<Document.Parsed[]> {
  const tokens = tokenize(text, at);
  if (!tokens.ok) return tokens;
  // The library's own check for repeated keys takes quadratic time; `buildTree` makes it instead.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  return resultOf([...composer.compose(tokens.value, true, text.length)]);
}

/** Stops at the nesting limit, before the recursive composer could run out of stack. */
function tokenize(text: string, at: LocationFinder): Result<CST.Token[]> {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    const start = parser.offset;
    tokens.push(...parser.next(lexeme));
    if (tokens.at(-1)?.type === "error") break;
    if (parser.stack.length > STACK_LIMIT) {
      return failure([diagnostic("too-deep", at(start, parser.offset), {})]);
    }
  }
  return resultOf([...tokens, ...parser.end()]);
}

function syntaxErrors(document: Document.Parsed, text: string, at: LocationFinder): Diagnostic[] {
  const tabs = [...text.matchAll(/^( *)\t[\t ]*[^\s#]/gm)].map((match) => {
    const offset = match.index + match[1]!.length;
    return diagnostic("bad-indent", at(offset, offset + 1), { character: "a tab" });
  });
  if (tabs.length > 0) return tabs;
  const fence = text.search(/^```/m);
  if (fence !== -1) {
    const parameters = { cause: "this is a Markdown code fence", remedy: "remove the fence lines" };
    return [diagnostic("yaml-syntax", at(fence, fence + 3), parameters)];
  }
  const isFlow = isCollection(document.contents) && document.contents.flow;
  const errors = isFlow ? [] : errorsByKey(text, at);
  return errors.length > 0 ? errors : [firstError(document.errors, at)];
}

/** Past a syntax error the parser only guesses, so each top-level key gets a new start. */
function errorsByKey(text: string, at: LocationFinder): Diagnostic[] {
  const starts = [0, ...[...text.matchAll(/(?<=\n)[\w-]+:(?!\S)/g)].map(({ index }) => index)];
  return starts.flatMap((start, index) => {
    const within: LocationFinder = (from, to) => at(start + from, start + to);
    const documents = compose(text.slice(start, starts[index + 1]).trimEnd(), within);
    if (!documents.ok) return documents.diagnostics;
    const { errors } = documents.value[0]!;
    return errors.length === 0 ? [] : [firstError(errors, within)];
  });
}

function firstError(errors: YAMLError[], at: LocationFinder): Diagnostic {
  const first = errors.reduce((best, error) => error.pos[0] < best.pos[0] ? error : best);
  const remedy = REMEDIES[first.code] ?? LAYOUT_REMEDY;
  const cause = CAUSES.find(([pattern]) => pattern.test(first.message))?.[1] ??
    first.message.charAt(0).toLowerCase() + first.message.slice(1, 200);
  return diagnostic("yaml-syntax", at(...first.pos), { cause, remedy });
}
