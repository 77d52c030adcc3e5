/** Scripts for colour and monochrome drivers. A call that a driver lacks is left out later. */
import type { Call } from "../calls/script.ts";
import type { PixelPanel } from "../model/panel.ts";
import type { Size } from "../model/raster.ts";
import { ODD_TEXTS } from "./odd_texts.ts";

const [RED, GREEN, BLUE, WHITE] = [0xf800, 0x07e0, 0x001f, 0xffff];

/** Ten dots by three, like no mirror image of itself. */
const BITMAP = [0b1110_0101, 0b0100_0000, 0b1000_0000, 0b1100_0000, 0b0101_1001, 0b1000_0000];

/** `count` colours, all different, in which both bytes matter. */
export function gradient(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (0x1234 + index * 0x0b47) & 0xffff);
}

/** The colour as this glass can show it. */
export function ink({ kind, white }: PixelPanel, color: number): number {
  // Greys take turns by the colour's bits, and only black is 0.
  if (kind === "grey" && color > 0) return color % white || white;
  return Math.min(color, white);
}

/** The size of the picture in a rotation. */
export function sizeIn({ width, height }: PixelPanel, rotation: number): Size {
  return rotation % 2 === 0 ? { width, height } : { width: height, height: width };
}

/** Shows each call, or a byte could change and change back, which only some targets resend. */
export function eachShown(calls: Call[]): Call[] {
  return calls.flatMap((call): Call[] => [call, ["show"]]);
}

/** The plain drawing functions and every setting, with clipping at each edge. */
export function pixelTour(panel: PixelPanel): Call[] {
  const { width, height, scrollLines, contrastMax } = panel;
  const drawings: Call[] = [
    ["fill", ink(panel, 0x18c5)],
    ["fill_rect", -5, -5, 10, 10, 0],
    ["fill_rect", width - 5, height - 5, 10, 10, 0],
    ["fill_rect", width, 0, 10, 10, 0],
    ["fill_rect", 3, 3, 0, 10, 0],
    ["fill_rect", 8, 6, 40, 29, 0],
    ["draw_pixel", 9, 7, ink(panel, RED)],
    ["draw_pixel", -1, height, 0],
    ["draw_line", 10, 30, 22, 24, ink(panel, GREEN)],
    ["draw_line", 3, 14, -2, 5, 0],
    ["draw_rect", 24, 9, 7, 12, ink(panel, BLUE)],
    ["draw_rect", width - 3, -2, 6, 6, 0],
    ["draw_bitmap", 11, 9, 10, 3, BITMAP, ink(panel, WHITE)],
    ["draw_bitmap", -3, height - 2, 10, 3, BITMAP, 0],
    ["draw_bitmap", 41, 30, 5, 3, BITMAP.slice(0, 3), ink(panel, WHITE)],
    ["draw_text", 32, 8, "1°\r\n😀", ink(panel, WHITE)],
    ["draw_bitmap", 3, 3, 8, 0, [], 0],
    ...ODD_TEXTS.map((
      text,
      index,
    ): Call => ["draw_text", 9, 7 + 6 * index, text, ink(panel, WHITE)]),
    ["blit", 12, 14, 5, 3, gradient(15)],
    ["blit", 16, 20, 8, 2, gradient(16)],
    ["blit", -2, -1, 5, 3, gradient(15)],
    ["blit", width - 3, height - 2, 5, 3, gradient(15)],
  ];
  return [
    ...eachShown(drawings),
    ["set_contrast", contrastMax],
    ["set_contrast", contrastMax >> 1],
    ["set_invert", true],
    ["scroll", 7],
    ["set_backlight", false],
    ["set_display", false],
    ["draw_pixel", 10, 8, ink(panel, GREEN)],
    ["scroll", 3],
    ["refresh"],
    ["set_display", true],
    ["set_backlight", true],
    ["set_invert", false],
    ["scroll", 0],
    ["scroll", scrollLines],
    ["set_rotation", 4],
    ["set_contrast", contrastMax + 1],
  ];
}

/** In each rotation: the four corners in four colours, and shapes whose direction shows. */
export function rotationTour(panel: PixelPanel): Call[] {
  return [1, 2, 3, 0].flatMap((rotation): Call[] => {
    const { width, height } = sizeIn(panel, rotation);
    const corners = [[0, 0], [width - 1, 0], [0, height - 1], [width - 1, height - 1]] as const;
    const colors = [RED, GREEN, BLUE, WHITE];
    return [
      ["set_rotation", rotation],
      ["width"],
      ["height"],
      ...corners.flatMap(([x, y], index): Call[] => [
        ["fill_rect", x - 1, y - 2, 3, 5, 0],
        // Without this, a byte could change and change back, which only some targets resend.
        ["show"],
        ["draw_pixel", x, y, ink(panel, colors[index] ?? 0)],
        ["show"],
      ]),
      ["blit", 4, 3, 4, 3, gradient(12)],
      ["read_pixel", 5, 3],
      ["read_pixel", 7, 5],
      ["read_status"],
      ["read_pixel", width - 1, height - 1],
      ["read_pixel", width, 0],
      ["read_pixel", 0, -1],
      ["draw_bitmap", 9, 3, 10, 3, BITMAP, ink(panel, WHITE)],
      ["show"],
    ];
  });
}

/** Into each power state and out again, with the settings that must survive it. */
export function powerTour(): Call[] {
  const mark: Call = ["fill_rect", 2, 9, 3, 2, RED];
  const states = [["sleep"], ["standby"]] as const;
  return [
    ["set_rotation", 1],
    mark,
    ["set_invert", true],
    ["scroll", 1],
    ...states.flatMap((
      [state],
    ): Call[] => [[state], ["draw_pixel", 0, 0, BLUE], ["read_pixel", 0, 0], ["read_status"], [
      "wake",
    ], mark]),
    ["set_display", false],
    ...states.flatMap(([state]): Call[] => [[state], ["wake"]]),
    ["set_display", true],
    mark,
    ["power_off"],
    ["wake"],
    ["init"],
    ["sleep"],
    ["power_off"],
    ["wake"],
    ["init"],
    mark,
  ];
}
