/** Roles tell the simulator what a chip's fields mean, whatever the vendor calls them. */
import { z } from "zod";
import { integer } from "../values/scalars.ts";
import { fieldBits } from "./bit_pattern.ts";

/** For each field, the values that it may hold. It is true when every field holds one. */
export type Condition = Record<string, number[]>;

/** Written as `{ D: 1, AP: [1, 2, 3] }`. */
export const condition: z.ZodType<Condition> = z.record(
  z.string(),
  z.union([integer(0, 0xFFFF).transform((value) => [value]), z.array(integer(0, 0xFFFF)).min(1)]),
);

function state(description: string): z.ZodOptional<typeof condition> {
  return condition.optional().describe(description);
}

function quantity(description: string): z.ZodOptional<typeof fieldBits> {
  return fieldBits.optional().describe(description);
}

/** Roles that are true or false. One that a chip lacks is false, unless it says otherwise. */
export const stateRoles = z.strictObject({
  display_on: state("The display is switched on."),
  working: state("All else that a true picture needs, such as a scan mode. Default: true."),
  own_supply: state("The chip makes the panel's voltage, as it must unless the board does."),
  asleep: state("The chip sleeps, and keeps its memory."),
  standby: state("The oscillator has stopped, and the memory is lost."),
  inverted: state("Pixel chips: the output is inverted."),
  mirror_x: state("Pixel chips: columns are mirrored as they are written."),
  mirror_y: state("Colour chips: rows are mirrored as they are written."),
  flip_x: state("Pixel chips: columns are mirrored as they are shown."),
  flip_y: state("Pixel chips: rows are mirrored as they are shown."),
  vertical: state("Pixel chips: the address counter runs down a column first."),
  eight_bit: state("Character chips: the interface is 8 bits wide. Default: true."),
  two_lines: state("Character chips: two lines are driven, or four with `more_lines`."),
  more_lines: state("Character chips: three or four lines of 20 cells, 0x20 apart."),
  tall_font: state("Character chips: the 5x10 font, where one line is driven."),
  increment: state("Character chips: the address counter counts up."),
  autoscroll: state("Character chips: each character shifts the display."),
  cursor: state("Character chips: the underline shows."),
  blink: state("Character chips: the cursor's cell blinks."),
  shift_display: state("Character chips: a shift moves the display, not the cursor."),
  shift_right: state("Character chips: a shift goes to the right."),
  little_endian: state("Colour chips: the low byte of a pixel comes first."),
  counts_upwards: state("Colour chips: the lines of a scroll count from the bottom."),
  two_screens: state("Colour chips: the second screen is driven too."),
  eight_colors: state("Colour chips: only the top bit of red, green and blue shows."),
  rgb565: state("Colour chips: pixels have 16 bits. Default: true."),
  rgb666: state("Colour chips: pixels have 18 bits, in the upper six of three bytes."),
  bgr: state("Colour chips: red and blue are exchanged."),
  swap_axes: state("Colour chips: column addresses select rows, before any mirroring."),
  column_decrement: state("Colour chips: the column counter counts down."),
  row_decrement: state("Colour chips: the row counter counts down."),
  scrolling: state("Colour chips: `scroll` is in force. Default: true."),
  fast_write: state("Colour chips: pixels are stored in groups of `fast_write.group`."),
  windowed: state("E-paper: the window is in force. Default: true."),
  senses_temperature: state("E-paper: the chip's own sensor gives the temperature. Default: true."),
  own_waveform: state("E-paper: the waveform comes from the panel's memory. Default: true."),
  old_bypassed: state("E-paper: a refresh takes every bit of the old picture as 0."),
  old_inverted: state("E-paper: a refresh takes the old picture inverted."),
  stage_power_on: state("E-paper: `activate` first switches the high voltages on."),
  stage_sense: state("E-paper: `activate` then reads the temperature."),
  stage_load: state("E-paper: `activate` then loads the panel's waveform."),
  stage_partial: state("E-paper: that waveform drives only the pixels that differ."),
  stage_refresh: state("E-paper: `activate` then drives the glass."),
  stage_power_off: state("E-paper: `activate` last switches the high voltages off."),
  high_nibble_first: state("Grey chips: the top bits of a column go to its lowest segment."),
  box_filled: state("Grey chips: `draw_box` fills the box, and does not only outline it."),
  horizontal: state("Monochrome chips: the counter runs on from page to page."),
});

/** Roles that are numbers. */
export const numberRoles = z.strictObject({
  contrast: quantity("The contrast level."),
  address: quantity("Character chips: the operand of the instructions that set an address."),
  column: quantity("Pixel chips: the column address."),
  row: quantity("Pixel chips: the row address, or the page on a monochrome chip."),
  column_start: quantity("Pixel chips: the window's first column."),
  column_end: quantity("Pixel chips: the window's last column."),
  row_start: quantity("Pixel chips: the window's first row or page."),
  row_end: quantity("Pixel chips: the window's last row or page."),
  scroll: quantity("Pixel chips: the memory row on the first line that scrolls."),
  scroll_top: quantity("Colour chips: how many lines at the top do not scroll."),
  scroll_height: quantity("Colour chips: how many lines scroll."),
  line_offset: quantity("Monochrome and grey chips: how far the picture moves along the commons."),
  last_line: quantity("Pixel chips: how many lines, or groups of lines, are driven, less one."),
  lines: quantity("E-paper: how many lines are driven. 0 leaves it to `epaper.resolutions`."),
  row_bytes: quantity("E-paper: how many bytes a line has, beside `lines`."),
  box_left: quantity("Grey chips: the first column address of `draw_box`."),
  box_top: quantity("Grey chips: its first row."),
  box_right: quantity("Grey chips: its last column address."),
  box_bottom: quantity("Grey chips: its last row."),
  box_pattern: quantity("Grey chips: the byte that it draws with."),
  screen_start: quantity("Colour chips: the first line that is driven."),
  screen_end: quantity("Colour chips: the last line that is driven."),
  second_screen_start: quantity("Colour chips: the first line of a second screen."),
  second_screen_end: quantity("Colour chips: its last line."),
});

/** The roles that another field can reverse. */
export const REVERSIBLE = {
  inverted: true,
  bgr: true,
  mirror_x: true,
  mirror_y: true,
  flip_x: true,
  flip_y: true,
  swap_axes: true,
  high_nibble_first: true,
} as const;

/** The name of a role that is true or false. */
export type StateRole = keyof typeof stateRoles.shape;

/** The name of a role that is a number. */
export type NumberRole = keyof typeof numberRoles.shape;
