import assert from "node:assert/strict";
import { posix } from "node:path";
import { ROOT } from "../../testing/host/root.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";
import { manualOf } from "./manual_of.ts";

const OF_THE_PAGE = ["index.html", "icon.svg", "style.css", "manual.css"];

Deno.test("the manual carries every file that it links to", () => {
  const files = manualOf(ROOT);
  const targets = [...files].filter(([path]) => path.endsWith(".html")).flatMap(([path, html]) => {
    const links = [...String(html).matchAll(/<\w+ [^>]*(?:href|src)="(?!\w+:)([^"#]+)/g)];
    return links.map(([, link]) => posix.join(posix.dirname(path), link!));
  });
  assert.ok(targets.includes("manual/docs/images/playground.png"));
  assert.deepEqual(targets.filter((path) => !files.has(path) && !OF_THE_PAGE.includes(path)), []);
});

Deno.test("a link keeps its anchor, and one to a folder or to nothing becomes its text", () => {
  using folder = temporaryFolder([
    { path: "README.md", content: "# Top\n[a](docs/a.md#the-bus) [`docs`](docs/) [gone](b.md)" },
    { path: "docs/a.md", content: "## The `bus`\n[top](../README.md) [spec](../x.yaml)" },
    { path: "x.yaml", content: "id: x" },
  ]);
  const files = manualOf(folder.path);
  const body = '<p><a href="docs/a.html#the-bus">a</a> <code>docs</code> gone</p>';
  assert.ok(String(files.get("manual/README.html")).includes(body));
  assert.match(String(files.get("manual/docs/a.html")), /id="the-bus"[^]*href="..\/x.yaml.txt"/);
  assert.equal(String(files.get("manual/x.yaml.txt")), "id: x");
});
