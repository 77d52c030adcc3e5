/** The manual as web pages, with every file that it links to. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { Marked, type Token } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const INDEX = "docs/README.md";
const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'";

/** The files of the manual, by their paths in the site. `home` is the project's top folder. */
export function manualOf(home: string): Map<string, string | Uint8Array> {
  const pages = readdirSync(join(home, "docs")).filter((name) => name.endsWith(".md"));
  const sources = new Set(pages.map((name) => `docs/${name}`));
  const files = new Map<string, string | Uint8Array>();
  for (const source of sources) {
    const bytes = readFileSync(join(home, source));
    const carry = (target: string): boolean => {
      const isFile = !target.startsWith("..") &&
        statSync(join(home, target), { throwIfNoEntry: false })?.isFile() === true;
      if (isFile) sources.add(target);
      return isFile;
    };
    files.set(placeOf(source), source.endsWith(".md") ? pageOf(source, `${bytes}`, carry) : bytes);
  }
  return files;
}

/** A host would offer a YAML or C file as a download, but shows a `.txt`. */
function placeOf(source: string): string {
  if (/\.(png|svg|txt)$/.test(source)) return `manual/${source}`;
  return `manual/${source.endsWith(".md") ? source.replace(/md$/, "html") : `${source}.txt`}`;
}

/** A link whose target cannot be carried, such as a folder, is left as its text. */
function pageOf(source: string, markdown: string, carry: (target: string) => boolean): string {
  const wayTo = (place: string): string => posix.relative(posix.dirname(placeOf(source)), place);
  function relink(token: Token): void {
    if (token.type !== "link" && token.type !== "image" || /^(\w+:|#)/.test(token.href)) return;
    const [path, anchor = ""] = token.href.split(/(?=#)/);
    const target = posix.join(posix.dirname(source), decodeURI(path));
    if (carry(target)) token.href = wayTo(placeOf(target)) + anchor;
    else token.type = "text";
  }
  const body = new Marked(gfmHeadingId(), { walkTokens: relink }).parse(markdown, { async: false });
  const title = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1]?.replace(/<.*?>/g, "") ?? source;
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - lcdgen</title>
<link rel="icon" href="${wayTo("icon.svg")}">
<link rel="stylesheet" href="${wayTo("style.css")}">
<link rel="stylesheet" href="${wayTo("manual.css")}">
<nav><a href="${wayTo(placeOf(INDEX))}">Manual</a> <a href="${
    wayTo("index.html")
  }">Playground</a></nav>
<article>
${body}</article>
</html>
`;
}
