/** Specs with every kind of font and image. They name the `ASSET_FILES`. */
function assets(antialias: string): string {
  return `fonts:
  big: { file: ./italic.ttf, size: 18 px, characters: "AB 0jf_"${antialias} }
  sans_12: { file: ./leaning.bdf, characters: "AB 0jf_" }
images:
  logo: { file: ./solid.png }
  cutout: { file: ./cutout.png }
  bell: { file: ./cutout.png, mask: true }`;
}

/** One for each pixel family. The colour one has a bus of 16 bits and fast writes. */
export const ASSET_SPECS: string[] = [
  `id: color-assets\nextends: cog-t180mlh-02\nfeatures: { fast_write: true }\n${
    assets(", antialias: true")
  }`,
  `id: monochrome-assets\nextends: ssd1306-128x32-spi\n${assets("")}`,
];
