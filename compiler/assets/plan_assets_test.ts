import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import * as fc from "fast-check";
import { encode } from "jpeg-js";
import { diagnosticsOf } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { resolvedYaml } from "../../dsl/resolved_yaml.ts";
import { withFile } from "../../dsl/spec_files.ts";
import guide from "../../docs/fonts-and-images.md" with { type: "text" };
import { bdfOf, block, dejaVu, otfOf } from "../../testing/assets/font_files.ts";
import { exifOf, jpegOf, pngOf } from "../../testing/assets/image_files.ts";
import { catalogFiles } from "../../testing/specs/catalog.ts";
import { compileText, problemsOf } from "../../testing/specs/plans.ts";
import { sourceOf, valueOf } from "../../testing/specs/specs.ts";
import { compileModule } from "../compile_module.ts";
import { planAssets } from "./plan_assets.ts";

const TFT = "st7735-128x160";
const BLOCKS = [..."?AB"].map((each, at) => block(each.charCodeAt(0), { left: -at, width: 9 }));
const DOT = pngOf(1, 1, () => [255]);

Deno.test("a path starts at the spec that names it, and `show` keeps it true", () => {
  const files = catalogFiles({
    "app/panel.yaml": "format: 1\nid: panel\nextends: ../lib/base.yaml\n" +
      "fonts: { big: { size: 20 px }, gone: null }\nimages: { own: { file: dot.png } }",
    "lib/base.yaml": `format: 1\nid: base\nextends: ${TFT}\ncontroller: chip.yaml\n` +
      "font: { file: a.bdf }\nimages: { logo: { file: art\\dot.png, background: '#123456' } }\n" +
      "fonts: { big: { file: ../app/a.otf, size: 10 px }, gone: { file: lost.ttf } }",
    "lib/chip.yaml": "format: 1\nid: chip\nextends: st7735",
    "lib/a.bdf": bdfOf(BLOCKS),
    "lib/art/dot.png": pngOf(2, 1, () => [255]),
    "app/a.otf": otfOf(BLOCKS),
    "app/dot.png": DOT,
  });
  const assetsOf = (from) => valueOf(compileModule("app/panel.yaml", from)).plan.family.assets;
  const { fonts, images } = assetsOf(files);
  assert.deepEqual(fonts.map(({ name, height }) => [name, height]), [[undefined, 4], ["big", 20]]);
  assert.deepEqual(images.map(({ name, width }) => [name, width]), [["logo", 2], ["own", 1]]);
  const shown = valueOf(resolvedYaml("app/panel.yaml", files));
  assert.deepEqual(assetsOf(withFile(files, "app/panel.yaml", shown)), { fonts, images });
});

Deno.test("a decoder is loaded only for a spec that needs it", () => {
  const loadedFor = (yaml, it) => {
    const { reference, files } = sourceOf(`extends: ${TFT}\n${yaml}`, { it });
    const names = [];
    const loadPackage = (name) => (names.push(name.split("/")[0]), files.loadPackage(name));
    valueOf(compileModule(reference, { ...files, loadPackage }));
    return names;
  };
  assert.deepEqual(loadedFor("font: { file: it }", bdfOf(BLOCKS)), []);
  assert.deepEqual(loadedFor("font: { file: it, size: 9 }", otfOf(BLOCKS)), ["lv_font_conv"]);
  assert.deepEqual(loadedFor("images: { a: { file: it } }", jpegOf([[[99]]])), ["jpeg-js"]);
});

Deno.test("names are safe and distinct in every target", () => {
  const problems = (key, ...names) => {
    const entries = names.map((name) => `\n  ${name}: { ${key === "images" ? "file: it" : ""} }`);
    return problemsOf(TFT, `${key}:${entries.join("")}`, { it: DOT });
  };
  for (const key of ["fonts", "images"]) {
    for (const name of ["t", "glyph_t", "Big", "a-b", "a__b", "a_", "2x", "é", "x".repeat(33)]) {
      assert.deepEqual(problems(key, name), ["invalid-value test.yaml:5"], name);
    }
    assert.deepEqual(problems(key, "sans12", "sans_12"), ["invalid-value test.yaml:6"]);
    assert.deepEqual(problems(key, "a", "a_height"), ["invalid-value test.yaml:6"]);
    assert.deepEqual(problems(key, "class", "int", "to_string", "a_b", "ab"), []);
  }
  for (const name of ["width", "height"]) {
    assert.deepEqual(problems("fonts", name), ["invalid-value test.yaml:5"]);
  }
  const many = Array.from({ length: 65 }, (_, at) => `f${at}`);
  assert.deepEqual(problems("fonts", ...many), ["over-limit test.yaml:4"]);
});

Deno.test("a character display refuses fonts and images, and names what it has instead", () => {
  const yaml = "extends: hd44780-16x2\nfonts: { a: {} }\nimages: { a: { file: it } }";
  const found = diagnosticsOf(compileText(yaml, { it: DOT }))
    .map(({ code, location, help }) => [code, location.line, help]);
  assert.deepEqual(found, [["wrong-family", 4, "use `font.add`"], [
    "wrong-family",
    5,
    "use `glyphs`",
  ]]);
});

Deno.test("one run reports every file that is missing, and every file that is bad", () => {
  const yaml = "fonts:\n  a: { file: it }\nimages:\n  a: { file: it }\n  b: { file: it }";
  const lines = [5, 7, 8].map((line) => `test.yaml:${line}`);
  assert.deepEqual(problemsOf(TFT, yaml), lines.map((line) => `file-not-found ${line}`));
  const codes = ["bad-font", "bad-image", "bad-image"];
  assert.deepEqual(
    problemsOf(TFT, yaml, { it: "GIF89a" }),
    lines.map((line, at) => `${codes[at]} ${line}`),
  );
});

Deno.test("the guide's example compiles, and its limits are those that hold", () => {
  const result = compileText(/```yaml\n(.*?)```/s.exec(guide)[1], {
    "DejaVuSans.ttf": dejaVu(),
    "DejaVuSans-Bold.ttf": dejaVu("DejaVuSans-Bold"),
    "logo.png": DOT,
    "bell.png": DOT,
  });
  assert.deepEqual(diagnosticsOf(result), []);
  const stated = [...guide.slice(guide.indexOf("## Limits")).matchAll(/\| (\d+) /g)];
  assert.deepEqual(stated.map(([, figure]) => Number(figure)), [
    LIMITS.glyphPixels,
    LIMITS.fontCharacters,
    LIMITS.fonts,
    LIMITS.images,
    LIMITS.assetBytes / 2 ** 20,
    LIMITS.sourcePixels,
    LIMITS.sourceSide,
    LIMITS.imageSide,
    LIMITS.assetPixels,
  ]);
});

/** Gives damaged chunks right checksums, so that the damage reaches the decoder. */
function withChecksums(png) {
  const bytes = Buffer.from(png);
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 <= bytes.length) bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return bytes;
}

/** The places of a TTF file that every glyph depends on: its directory, and each table's start. */
function tableStarts(font) {
  const bytes = Buffer.from(font);
  const offsetOf = (_, table) => bytes.readUInt32BE(20 + 16 * table);
  return [0, 128, ...Array.from({ length: bytes.readUInt16BE(4) }, offsetOf)];
}

function assertSound({ fonts, images }) {
  for (const { height, levels, glyphs, fallback } of fonts) {
    assert.ok(height >= 1 && height <= 255 && glyphs[fallback]);
    for (const { dots, left, advance, top, width, ...box } of glyphs) {
      assert.ok([advance, top, width, left + 128].every((value) => value === (value & 0xFF)));
      assert.ok(top + box.height <= height && dots.length === width * box.height);
      assert.ok(dots.every((dot) => dot < levels));
    }
  }
  for (const { width, height, colors } of images) assert.equal(colors.length, width * height);
}

const FONT = "fonts: { a: { file: it, characters: AB, ";
const IMAGE = "images: { a: { file: it, width: 7 } }";
const noise = (x, y) => (x * x * 31 + y * 57) % 256;
const PHOTO = {
  width: 24,
  height: 16,
  data: new Uint8Array(24 * 16 * 4).map((_, at) => noise(at, at >> 6)),
};
const SAMPLES = {
  BDF: [`${FONT} } }`, new TextEncoder().encode(bdfOf(BLOCKS, 'CHARSET_REGISTRY "KOI8-R"'))],
  TTF: [`${FONT} size: 12 } }`, dejaVu("DejaVuSansMono-Oblique")],
  OTF: [`${FONT} size: 12, antialias: true } }`, otfOf(BLOCKS)],
  PNG: [IMAGE, pngOf(9, 9, (x, y) => [noise(x, y), x, y, 200], { chunks: { eXIf: exifOf(6) } })],
  "indexed PNG": [
    IMAGE,
    pngOf(9, 9, (x) => [x % 2], {
      colorType: 3,
      depth: 2,
      isInterlaced: true,
      chunks: { PLTE: [1, 2, 3, 99, 99, 99], tRNS: [0] },
    }),
  ],
  JPEG: [IMAGE, encode(PHOTO).data],
  "progressive JPEG": [
    IMAGE,
    jpegOf([[[9, 99, 199], [99, 9, 0]]], { frame: 0xC2, exif: exifOf(3) }),
  ],
};

for (const [kind, [yaml, whole]] of Object.entries(SAMPLES)) {
  Deno.test(`a cut or damaged ${kind} file gives a located error or a sound result`, () => {
    const { reference, files } = sourceOf(`extends: ${TFT}\n${yaml}`, { it: whole });
    const module = valueOf(loadModule(reference, files));
    const { file } = module.fonts.a ?? module.images.a;
    const anywhere = fc.noBias(fc.nat(whole.length - 1));
    const place = kind !== "TTF" ? anywhere : fc
      .tuple(fc.constantFrom(...tableStarts(whole)), fc.nat(127)).map(([start, at]) => start + at);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xFF, ...Buffer.from("\n -19")));
    const changes = fc.array(fc.tuple(place, byte), { maxLength: 4 });
    const length = fc.oneof({ arbitrary: fc.constant(whole.length), weight: 4 }, anywhere);
    const outcomes = new Set();
    const property = fc.property(changes, length, (changed, kept) => {
      const bytes = Uint8Array.from(whole);
      for (const [at, value] of changed) bytes[at] = value;
      file.bytes = (kind.endsWith("PNG") ? withChecksums(bytes) : bytes).subarray(0, kept);
      const diagnostics = [];
      const assets = planAssets({ module, controller: module.controller.value, diagnostics });
      const isRefused = diagnostics.some(({ severity }) => severity === "error");
      assert.ok(diagnostics.every(({ location }) => location.line >= 1));
      if (!isRefused) assertSound(assets);
      outcomes.add(isRefused);
    });
    fc.assert(property, { seed: 14, numRuns: Deno.env.has("LCDGEN_DEEP") ? 3000 : 100 });
    assert.equal(outcomes.size, 2);
  });
}
