import assert from "node:assert/strict";
import { diagnosticsOf } from "../../../dsl/diagnostic.ts";
import { exifOf, jpegOf, pngAround, pngOf } from "../../../testing/assets/image_files.ts";
import { compileText, familyOf } from "../../../testing/specs/plans.ts";

const MODULES = { color: "st7735-128x160", monochrome: "ssd1306-128x64-i2c" };

const rgb565 = (red, green = red, blue = red) => red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
const rowOf = (...pixels) => pngOf(pixels.length, 1, (x) => pixels[x]);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const each = (width, height, valueAt) =>
  Array.from({ length: width * height }, (_, at) => valueAt(at % width, Math.floor(at / width)));

function imageOf(file, keys = "", kind = "color") {
  const yaml = `images: { it: { file: it, ${keys} } }`;
  const [image] = familyOf(kind, MODULES[kind], yaml, { it: file }).assets.images;
  const { width, height, colors, drawn } = image;
  return { size: [width, height], colors: colors && [...colors], drawn: drawn && [...drawn] };
}

function findings(file, keys = "", kind = "color") {
  const yaml = `extends: ${MODULES[kind]}\nimages: { it: { file: it, ${keys} } }`;
  return diagnosticsOf(compileText(yaml, { it: file }))
    .map(({ code, location, message, help }) => `${code}:${location.line}: ${message}; ${help}`)
    .join("\n");
}

Deno.test("every RGB565 level comes back from 8 bits, however it was widened", () => {
  const widenings = [
    (level, bits) => level << (8 - bits),
    (level, bits) => Math.round(level * 255 / (2 ** bits - 1)),
  ];
  for (const widen of widenings) {
    const file = pngOf(64, 1, (x) => [widen(x % 32, 5), widen(x, 6), widen(x >> 1, 5)]);
    const colors = each(64, 1, (x) => x % 32 << 11 | x << 5 | x >> 1);
    assert.deepEqual(imageOf(file), { size: [64, 1], colors, drawn: undefined });
  }
});

Deno.test("PNG: every colour type and depth, plain and interlaced", () => {
  const types = [[0, 1, [1, 2, 4, 8, 16]], [4, 2, [8, 16]], [2, 3, [8, 16]], [6, 4, [8, 16]]];
  for (const [colorType, channels, depths] of types) {
    for (const depth of depths) {
      const most = 2 ** depth - 1;
      const samplesAt = (x, y) =>
        each(channels, 1, (part) => (x * x * 7919 + y * 5003 + part * 21011) & most);
      const bytesAt = (x, y) => samplesAt(x, y).map((sample) => Math.round(sample * 255 / most));
      for (const [width, height, isInterlaced] of [[13, 11, false], [13, 11, true], [2, 3, true]]) {
        const image = imageOf(pngOf(width, height, samplesAt, { colorType, depth, isInterlaced }));
        const drawn = each(width, height, (x, y) => +(channels % 2 || bytesAt(x, y).at(-1) >= 128));
        const colors = each(
          width,
          height,
          (x, y) => rgb565(...bytesAt(x, y).slice(0, channels < 3 ? 1 : 3)),
        );
        assert.deepEqual(image, {
          size: [width, height],
          colors: colors.map((color, at) => drawn[at] * color),
          drawn: drawn.includes(0) ? drawn : undefined,
        }, `type ${colorType}, ${depth} bits`);
      }
    }
  }
});

Deno.test("PNG: palettes, and tRNS in each of its forms", () => {
  const chunks = { PLTE: [255, 0, 0, 0, 0, 255], tRNS: [0] };
  for (const depth of [1, 2, 4, 8]) {
    const file = pngOf(9, 2, (x, y) => [(x + y) % 2], {
      colorType: 3,
      depth,
      chunks,
      isInterlaced: true,
    });
    const drawn = each(9, 2, (x, y) => (x + y) % 2);
    assert.deepEqual(imageOf(file), { size: [9, 2], colors: drawn.map((on) => on * 0x1F), drawn });
  }
  assert.deepEqual(imageOf(pngOf(3, 1, (x) => [x], { depth: 4, chunks: { tRNS: [0, 1] } })).drawn, [
    1,
    0,
    1,
  ]);
  const deep = pngOf(2, 1, (x) => [0xFF00, 2, 3 + x], {
    depth: 16,
    chunks: { tRNS: [255, 0, 0, 2, 0, 3] },
  });
  assert.deepEqual(imageOf(deep).drawn, [0, 1]);
});

Deno.test("JPEG: grey and colour, baseline and progressive", () => {
  for (const frame of [0xC0, 0xC2]) {
    const grey = imageOf(jpegOf([[[42], [202]]], { frame }));
    assert.deepEqual(grey.colors, each(16, 8, (x) => rgb565(x < 8 ? 42 : 202)));
    const color = imageOf(jpegOf([[[76, 85, 255]], [[29, 255, 107]]], { frame }));
    assert.deepEqual(color.colors, each(8, 16, (_, y) => y < 8 ? 0xF800 : 0x001F));
  }
});

Deno.test("Exif's orientation sets an image upright, before `width` applies", () => {
  const greys = [[10, 42, 74], [106, 138, 170]];
  // By orientation, where the stored blocks abc and def end up.
  const layouts = [
    "abc def",
    "cba fed",
    "fed cba",
    "def abc",
    "ad be cf",
    "da eb fc",
    "fc eb da",
    "cf be ad",
  ];
  for (const [index, layout] of layouts.entries()) {
    const rows = layout.split(" ");
    const exif = exifOf(index + 1, index % 2 === 0);
    const [width, height] = [rows[0].length, rows.length];
    const colorAt = (x, y) => rgb565(greys.flat()["abcdef".indexOf(rows[y][x])]);
    const jpeg = jpegOf(greys.map((row) => row.map((grey) => [grey])), { exif });
    assert.deepEqual(
      imageOf(jpeg).colors,
      each(8 * width, 8 * height, (x, y) => colorAt(x >> 3, y >> 3)),
    );
    assert.deepEqual(imageOf(jpeg, "width: 6").size, [6, 6 * height / width]);
    const png = pngOf(3, 2, (x, y) => [greys[y][x]], { chunks: { eXIf: exif } });
    assert.deepEqual(imageOf(png).colors, each(width, height, colorAt));
  }
});

Deno.test("resizing keeps the aspect", () => {
  const file = pngOf(40, 20, () => [255]);
  const sizes = ["width: 10 px", "height: 30", "width: 30, height: 10", "width: 1"]
    .map((keys) => imageOf(file, keys).size);
  assert.deepEqual(sizes, [[10, 5], [60, 30], [20, 10], [1, 1]]);
});

Deno.test("scaling down averages every pixel, and hidden colours tint nothing", () => {
  const stripes = imageOf(pngOf(90, 9, (x) => [x % 3 === 0 ? 246 : 0]), "width: 10");
  assert.deepEqual(new Set(stripes.colors.slice(1, -1)), new Set([rgb565(82)]));
  const edge = imageOf(pngOf(20, 4, (x) => x < 11 ? [255, 0, 0, 255] : [0, 255, 0, 0]), "width: 5");
  assert.deepEqual([edge.colors, edge.drawn], [[0xF800, 0xF800, 0xF800, 0, 0], [1, 1, 1, 0, 0]]);
});

Deno.test("a whole multiple repeats pixels", () => {
  assert.deepEqual(
    imageOf(rowOf([0], [255]), "width: 6").colors,
    each(6, 3, (x) => x < 3 ? 0 : 0xFFFF),
  );
});

Deno.test("on monochrome a photograph is dithered, unless the spec says otherwise", () => {
  const file = pngOf(32, 64, (_, y) => [y < 32 ? 64 : 192]);
  const halves = (keys) => {
    const { colors } = imageOf(file, keys, "monochrome");
    return [colors.slice(0, 1024), colors.slice(1024)].map((half) =>
      Math.round(mean(half) * 20) / 20
    );
  };
  assert.deepEqual(halves(""), [0.25, 0.75]);
  assert.deepEqual(halves("invert: true"), [0.75, 0.25]);
  assert.deepEqual(halves("dither: false"), [0, 1]);
  assert.deepEqual(halves("threshold: 20%"), [1, 1]);
  assert.deepEqual(halves("dither: true, threshold: 25%"), [0.5, 0.85]);
});

Deno.test("black and white art stays exact, and its soft edges are not dithered", () => {
  const inkAt = (x, y) => (x * y + x) % 3 === 0 ? 1 : 0;
  for (const keys of ["", "dither: true", "threshold: 0%", "threshold: 100%"]) {
    const { colors } = imageOf(pngOf(9, 9, (x, y) => [255 * inkAt(x, y)]), keys, "monochrome");
    assert.deepEqual(colors, each(9, 9, inkAt));
  }
  const soft = imageOf(pngOf(4, 8, (x) => [[0, 100, 255, 150][x % 3]]), "", "monochrome");
  assert.deepEqual(soft.colors, each(4, 8, (x) => +(x === 2)));
});

Deno.test("colour is dithered only when asked, and then keeps its mean", () => {
  const file = pngOf(32, 32, () => [0, 0, 102]);
  assert.deepEqual(new Set(imageOf(file).colors), new Set([12]));
  assert.equal(Math.round(mean(imageOf(file, "dither: true").colors) * 255 / 31), 102);
});

Deno.test("transparent pixels are left out, or blended on a background", () => {
  const file = rowOf([255, 0, 0, 255], [255, 0, 0, 128], [255, 0, 0, 127], [255, 0, 0, 0]);
  assert.deepEqual(imageOf(file).drawn, [1, 1, 0, 0]);
  const blended = [0xF800, rgb565(128, 0, 127), rgb565(127, 0, 128), 0x001F];
  assert.deepEqual(imageOf(file, 'background: "#00f"'), {
    size: [4, 1],
    colors: blended,
    drawn: undefined,
  });
  assert.deepEqual(imageOf(file, "background: white", "monochrome").colors.at(-1), 1);
  assert.deepEqual(imageOf(file, "background: black, invert: true").colors.at(0), 0x07FF);
  const bare = imageOf(pngOf(8, 8, () => [0, 0]), 'background: "#656565", dither: true');
  assert.deepEqual(new Set(bare.colors), new Set([rgb565(0x65)]));
});

Deno.test("a mask comes from alpha where the image has any, and else from brightness", () => {
  for (const kind of Object.keys(MODULES)) {
    const maskOf = (file, keys = "") => imageOf(file, `mask: true, ${keys}`, kind);
    const cutOut = rowOf([0, 255], [255, 0], [0, 100]);
    assert.deepEqual(maskOf(cutOut), { size: [3, 1], colors: undefined, drawn: [1, 0, 0] });
    assert.deepEqual(maskOf(cutOut, "threshold: 30%").drawn, [1, 0, 1]);
    assert.deepEqual(maskOf(rowOf([0, 255], [255, 255])).drawn, [0, 1]);
    assert.deepEqual(maskOf(rowOf([0], [255]), "invert: true").drawn, [1, 0]);
  }
});

Deno.test("an image that shows nothing, or not all, has a warning whose remedy works", () => {
  const black = rowOf([0, 255], [0, 0]);
  assert.match(findings(black, "", "monochrome"), /^blank-image:4: .*all black.*`mask: true`/);
  assert.equal(findings(black, "mask: true", "monochrome"), "");
  assert.match(findings(rowOf([0]), "mask: true"), /^blank-image:4: .*draws no pixel/);
  const wide = pngOf(161, 1, () => [255]);
  assert.match(findings(wide), /^large-image:4: .*`width: 128, height: 160`.*`width: 161`/);
  for (const keys of ["width: 128, height: 160", "width: 161"]) {
    assert.equal(findings(wide, keys), "");
  }
  assert.equal(findings(pngOf(160, 1, () => [255])), "");
});

Deno.test("keys that would have no effect, and wrong values, are refused", () => {
  const cases = ["threshold: 40%", "mask: true, background: black", "background: blue"];
  for (const keys of cases) assert.match(findings(rowOf([255]), keys), /^invalid-value:4/);
  for (const keys of ["width: 0", "height: 2049", "mask: true, threshold: 101%"]) {
    assert.match(findings(rowOf([255]), keys), /^out-of-range:4/);
  }
});

Deno.test("a damaged, unsupported or oversized file is refused, with its cause", () => {
  const [png, jpeg, grey] = [pngOf(8, 8, (x) => [x]), jpegOf([[[9]]]), [[[9]]]];
  const cases = [
    ["GIF89a", "is a GIF image"],
    ["RIFF....WEBP", "is a WebP image"],
    ["<svg/>", "is an SVG image"],
    ["", "is not a PNG or JPEG file"],
    [png.subarray(0, -13), "is cut short"],
    [png.with(-18, png.at(-18) ^ 1), "IDAT chunk fails its checksum"],
    [pngAround(0, 1, new Uint8Array(1)), "has no pixels"],
    [pngAround(2, 2, new Uint8Array(5)), "is cut short"],
    [pngAround(1, 1, Uint8Array.of(5, 0)), "unknown filter"],
    [pngAround(1, 1, new Uint8Array(2), { depth: 3 }), "header is not valid"],
    [pngAround(1, 1, new Uint8Array(2), { colorType: 3 }), "not in its palette"],
    [pngAround(2 ** 32 - 1, 2 ** 32 - 1, new Uint8Array(2)), "4294967295x4294967295 pixels"],
    [pngAround(6000, 6000, new Uint8Array(2)), "6000x6000 pixels, and the limits"],
    [pngAround(5000, 5000, new Uint8Array(2)), "is cut short"],
    [jpeg.subarray(0, -2), "is cut short"],
    [jpegOf([[[1, 2, 3, 4]]]), "is a CMYK JPEG"],
    [jpegOf(grey, { frame: 0xC9 }), "arithmetic"],
    [jpegOf(grey, { bits: 12 }), "of 12 bits"],
    [jpegOf(grey, { size: [65535, 65535] }), "65535x65535 pixels, and the limits"],
    [jpegOf(grey, { size: [5000, 5000] }), "is cut short"],
    [jpegOf(grey, { size: [16, 16] }), "is damaged"],
  ];
  for (const [file, cause] of cases) {
    assert.match(findings(file, "width: 8"), new RegExp(`^bad-image:4: [^\n]*${cause}[^\n]*$`));
  }
});

Deno.test("a PNG file gives only the pixels of its header, whose size is judged before they are read", () => {
  const stored = new Uint8Array(20_000_000).fill(255, 1, 2);
  const bomb = pngAround(1, 1, stored, { chunks: { iCCP: [65, 0, 0, 1, 2, 3] } });
  assert.deepEqual(imageOf(bomb).colors, [0xFFFF]);
  const unfiltered = pngAround(2049, 1, new Uint8Array(2050).fill(9));
  assert.match(
    findings(unfiltered),
    /^over-limit:4: an image of 2049x1 .*`width: 128, height: 160`/,
  );
  assert.match(findings(pngOf(1, 9, () => [255]), "width: 2000"), /^over-limit:4: .*2000x18000/);
});
