import type { Call } from "../calls/script.ts";
import type { CharacterPanel } from "../model/panel.ts";
import { ODD_TEXTS } from "./odd_texts.ts";

/** Rows that differ from each other, and as a whole from their mirror image. */
const GLYPH = [0x01, 0x03, 0x06, 0x0c, 0x18, 0x15, 0x0b, 0x1d, 0x12, 0x07, 0x1a];

/** Every function of a character driver, with the edges of each. */
export function characterTour(panel: CharacterPanel): Call[] {
  const glyph = glyphOf(panel);
  return [
    ...wrapping(panel),
    ...characters(panel, glyph),
    ...cursor(panel, glyph),
    ...directions(panel, glyph),
    ...autoscroll(panel),
    ...letters(panel, glyph),
    ...settings(panel, glyph),
    ...refusals(panel, glyph),
  ];
}

/** A glyph of the panel's height. */
export function glyphOf({ glyphRows }: CharacterPanel): number[] {
  return GLYPH.slice(0, glyphRows);
}

/** Text in which no cell equals a neighbour, or the cell above it. */
function filler(length: number, start = 0): string {
  const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz012345678";
  return Array.from({ length }, (_, index) => letters[(start + index) % letters.length]).join("");
}

function wrapping({ columns, rowCells, rows, wraps }: CharacterPanel): Call[] {
  const screen = filler(columns * rows);
  const beyondGlass: Call[] = [
    ["print", filler(rowCells + 1, 3)],
    ["shift_display", columns - rowCells],
    ["set_cursor", rowCells - 1, rows - 1],
    ["print", "yz"],
    ["refresh"],
    ["clear"],
  ];
  return [
    ...wraps ? [] : beyondGlass,
    ["print", `${screen}dropped`],
    ["read", 0, rows - 1, columns],
    ["set_cursor", 0, 0],
    ["print", screen],
    ["set_cursor", 0, 0],
    ["print", screen.replace(/[BDK]/g, "-")],
    ["set_cursor", columns - 1, rows - 1],
    ["print", "#"],
    ["clear"],
    ["print", filler(columns, 7)],
    ["print", "\r\nB\n\nC"],
    ["home"],
    ["print", "x"],
    ["read", columns - 1, 0, 1],
    ["read_status"],
    ["print", "y"],
  ];
}

/** Characters of each length in UTF-8, every declared glyph, and raw codes. */
function characters(
  { charset, glyphs, glyphSlots, glyphCodeStep }: CharacterPanel,
  glyph: number[],
): Call[] {
  const known = [...charset?.codes.keys() ?? []];
  const declared = known.filter((each) =>
    (charset?.codes.get(each) ?? 0) < glyphs.length * glyphCodeStep
  ).join("");
  const texts = ["21°C😀\\~¥", "\x01\x07\b\t\r.", declared, ...charset ? ODD_TEXTS : []];
  return [
    ...texts.flatMap((text): Call[] => [["set_cursor", 0, 0], ["print", text]]),
    ["set_cursor", 0, 0],
    ["print", "g"],
    // The counter stood at the cursor, and now points into glyph memory.
    ["define_glyph", glyphSlots - 1, glyph],
    ["write", [0x41, 0x00, 0x0a, (glyphSlots - 1) * glyphCodeStep, 0xff]],
  ];
}

function cursor({ columns, rows }: CharacterPanel, glyph: number[]): Call[] {
  return [
    ["show_cursor", true],
    ["set_cursor", columns - 1, rows - 1],
    ["move_cursor", 1 - columns],
    ["set_blink", true],
    ["define_glyph", 0, glyph.toReversed()],
    ["set_cursor", columns - 1, 0],
    ["print", "<"],
    ["show_cursor", false],
    ["set_cursor", columns - 1, rows - 1],
    ["print", ">"],
    ["set_blink", false],
  ];
}

function directions({ columns, glyphSlots, shiftPeriod }: CharacterPanel, glyph: number[]): Call[] {
  return [
    ["shift_display", 2],
    ["set_cursor", 0, 0],
    ["print", "s"],
    ["shift_display", -3],
    // The largest sum that a driver must keep, and then restore.
    ["shift_display", shiftPeriod - 1],
    ["refresh"],
    ["home"],
    ["set_entry_mode", true, false],
    ["set_cursor", Math.min(2, columns - 1), 0],
    ["print", "ri"],
    ["refresh"],
    ["print", "ght"],
    ["define_glyph", glyphSlots - 1, glyph.toReversed()],
    ["clear"],
    ["set_cursor", columns - 1, 0],
    ["print", "ab"],
    ["set_entry_mode", false, true],
    ["print", "cd"],
    ["set_entry_mode", false, false],
  ];
}

/** Both ways round the ring, from the row's end and so beyond the glass. */
function autoscroll({ columns, rows, shiftPeriod, hasTwoChips }: CharacterPanel): Call[] {
  if (hasTwoChips) return [];
  return [
    ["clear"],
    ["set_cursor", columns - 1, rows - 1],
    ["set_entry_mode", false, true],
    ["show_cursor", true],
    ["print", "01\n2"],
    ["print", filler(shiftPeriod - columns + 2)],
    ["refresh"],
    ["set_cursor", 0, 0],
    ["set_entry_mode", true, true],
    ["print", "345"],
    ["show_cursor", false],
    ["set_entry_mode", false, false],
  ];
}

/** The characters that take a free slot. There are none unless the spec adds some. */
export function someLetters({ charset }: CharacterPanel, start: number, count: number): string {
  const all = [...charset?.letters?.keys() ?? []];
  return Array.from({ length: count }, (_, index) => all[(start + index) % all.length]).join("");
}

/** More letters than slots, others over them, and a program that takes their slots. */
function letters(panel: CharacterPanel, glyph: number[]): Call[] {
  const { columns, rows, glyphSlots, glyphCodeStep } = panel;
  if (someLetters(panel, 0, 1) === "") return [];
  return [
    ["init"],
    ["print", someLetters(panel, 0, glyphSlots + 1)],
    ["set_cursor", 0, 0],
    ["print", someLetters(panel, glyphSlots, glyphSlots + 1)],
    ["refresh"],
    ["set_cursor", 1, 0],
    ["print", "ab"],
    ["define_glyph", glyphSlots - 1, glyph],
    ["write", [(glyphSlots - 2) * glyphCodeStep]],
    ["clear"],
    ["set_cursor", columns - 1, rows - 1],
    ["set_entry_mode", true, false],
    ["print", someLetters(panel, 2, 2)],
    ["set_cursor", columns - 1, rows - 1],
    ["set_entry_mode", false, true],
    ["print", someLetters(panel, 4, 3)],
    ["define_glyph", glyphSlots - 3, glyph],
    ["refresh"],
    ["set_entry_mode", false, false],
  ];
}

function settings({ contrastMax }: CharacterPanel, glyph: number[]): Call[] {
  return [
    ["set_contrast", contrastMax],
    ["set_contrast", contrastMax >> 1],
    ["define_glyph", 1, glyph],
    ["set_backlight_color", 256, 0, 0],
    ["set_backlight_color", 0, -1, 0],
    ["set_backlight_color", 0, 0, 256],
    ["set_backlight_color", 0, 0, 0],
    ["set_backlight_color", 255, 0, 0],
    ["set_backlight_color", 0, 1, 128],
    ["set_backlight", false],
    ["set_backlight_color", 200, 90, 0],
    ["set_display", false],
    ["set_cursor", 0, 0],
    ["print", "dark"],
    ["refresh"],
    ["set_display", true],
    ["set_backlight", true],
    // Return home, and a letter: the two bytes that mean the same to every character controller.
    // Of the two codes for home, this is the last that needs the long wait.
    ["send_command", 0x03],
    ["send_data", 0x52],
    // The driver has lost track, so it must address the cell, and send what the shadow holds.
    ["print", "r"],
    ["set_cursor", 0, 0],
    ["print", "d"],
    ["refresh"],
    // The shadow is trusted again, so this sends nothing.
    ["set_cursor", 0, 0],
    ["print", "d"],
    ["init"],
    ["print", "OK"],
  ];
}

function refusals(
  { columns, rowCells, rows, glyphSlots, contrastMax }: CharacterPanel,
  glyph: number[],
): Call[] {
  return [
    ["set_cursor", 0, 0],
    ["set_cursor", rowCells, 0],
    ["set_cursor", 0, rows],
    ["set_cursor", -1, 0],
    ["move_cursor", -1],
    ["move_cursor", rowCells],
    ["move_cursor", 256],
    ["set_cursor", 256, 0],
    ["define_glyph", glyphSlots, glyph],
    ["read", 1, 0, columns],
    ["set_contrast", contrastMax + 1],
    ["print", "!"],
  ];
}
