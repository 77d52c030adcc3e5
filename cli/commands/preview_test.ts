import assert from "node:assert/strict";
import { bdfOf, block } from "../../testing/assets/font_files.ts";
import { pngOf } from "../../testing/assets/image_files.ts";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";

const SPEC = `format: 1
id: small
controller: ssd1306
geometry: { width: 12, height: 16 }
bus: { kind: i2c }
fonts: { blocks: { file: ./blocks.bdf, characters: A } }
images: { slope: { file: ./slope.png, mask: true } }
`;

async function preview(...words: string[]): ReturnType<typeof lcdgen> {
  using folder = temporaryFolder([
    { path: "small.yaml", content: SPEC },
    { path: "blocks.bdf", content: bdfOf([block(0x41), block(0x20, { width: 0, height: 0 })]) },
    { path: "slope.png", content: pngOf(2, 2, (x, y) => [x <= y ? 255 : 0]) },
  ]);
  return await lcdgen(["preview", "small.yaml", ...words], folder.path);
}

async function topRows(...words: string[]): Promise<string[]> {
  const { status, stdout, stderr } = await preview(...words);
  assert.equal(status, 0, stderr);
  return stdout.split("\n").slice(1, 3).map((line) => line.slice(1, -1).trimEnd());
}

Deno.test("preview draws a spec's fonts and images", async () => {
  assert.deepEqual(await topRows("--font", "blocks", "--text", "AA"), ["██ ██", "▀▀ ▀▀"]);
  assert.deepEqual(await topRows("--font", "blocks"), ["██", "▀▀"]);
  assert.deepEqual(await topRows("--image", "slope"), ["█▄", ""]);
  const { stderr } = await preview("--font", "blocks", "--text", "AB");
  assert.match(stderr, /the font blocks lacks B.*put "B" in `fonts.blocks.add`/);
});

Deno.test("each --draw is a call, in order", async () => {
  const drawings = [
    "fill_rect 0 0 4 4",
    "mask 1 0 slope color=black",
    "label 4 0 'A A' font=blocks align=right width=9",
    "rotation 1",
    "pixel 0 3",
  ];
  const words = drawings.flatMap((drawing) => ["--draw", drawing]);
  assert.deepEqual(await topRows(...words), ["█ ▀███  ▀ ██", "████▀▀    ▀▀"]);
});

Deno.test("a mistake in a drawing is wrong usage, with a remedy", async () => {
  const mistakes = {
    "circel 1 2 3": /did you mean `circle`/,
    "circle 1 2": /lacks RADIUS/,
    "circle 1 2 40000": /from -32768 to 32767/,
    "label 0 0 two words": /quotes/,
    "label 0 0 A scale=65": /from 1 to 64/,
    "label 0 0 A font=block": /did you mean `blocks`/,
    "fill color=#12": /#RRGGBB/,
  };
  for (const [drawing, remedy] of Object.entries(mistakes)) {
    const { status, stderr } = await preview("--draw", drawing);
    assert.equal(status, 2, drawing);
    assert.match(stderr, remedy);
  }
  const { status, stderr } = await lcdgen(["preview", "hd44780-16x2", "--draw", "fill"]);
  assert.deepEqual([status, /needs a pixel display/.test(stderr)], [2, true]);
});
