/** Which names a function or an argument may have in every target at once. */
import type { Family } from "../../dsl/families.ts";
import { RESERVED_NAMES } from "../../dsl/reserved_names.ts";

const COMMON = `init init_with resume resume_with pulse_reset share_reset start_afresh options_t
  begin refresh set_display set_backlight set_backlight_color set_contrast set_invert send_command
  read read_status write print println printf flush set_cursor set_clock last_error driver ready
  report refuse show_text end_character available_for_write get_write_error set_write_error
  clear_write_error constructor then to_string value_of t state status_t linux_t sleep_us`;

const PIXELS = `width height rotation set_rotation fill fill_rect draw_pixel draw_line draw_rect
  draw_bitmap draw_bitmap_p draw_text draw_label label_width draw_image draw_mask style_t blit
  get_cursor_x get_cursor_y set_text_color set_text_colors set_text_wrap paint bus forget_scan
  draw_circle fill_circle draw_round_rect fill_round_rect draw_triangle fill_triangle
  line_height set_text_size set_font end_text`;

/** With those of MicroPython's FrameBuffer. */
const BUFFERED = `${PIXELS} show pixel hline vline line rect ellipse poly text scroll`;

/** What the drivers of a family, and the classes that they derive from, have in some target. */
const MEMBERS: Record<Family, string> = {
  character: `${COMMON} clear home move_cursor write_code write_codes define_glyph show_cursor
    set_blink set_entry_mode shift_display send_data columns rows`,
  color: `${COMMON} ${PIXELS} blit_p color565 scroll sleep standby wake power_off read_pixel`,
  epaper: `${COMMON} ${BUFFERED} sleep`,
  grey: `${COMMON} ${BUFFERED}`,
  monochrome: `${COMMON} ${BUFFERED}`,
};

/** Macros with arguments in Arduino.h, which would replace the name of a method. */
const ARDUINO_MACROS = `min max abs constrain round radians degrees sq word bit bit_read bit_set
  bit_clear bit_toggle bit_write low_byte high_byte interrupts no_interrupts cli sei`;

/** What the body of a generated function refers to, and macros of some platforms. */
const LOCALS = `lcd self controller driver ready report recover finish use_settings lose_track
  note_sender run_steps check_range choose isinstance arguments eval undefined errno unix linux i386`;

const SNAKE_CASE = /^[a-z][a-z0-9]*(_[a-z0-9]+)*$/;
const LONGEST_NAME = 40;

/** Why a function cannot have a name, if it cannot. `others` are the names before it. */
export function whyNoFunctionName(
  name: string,
  family: Family,
  others: string[],
): string | undefined {
  const isMember = wordsOf(MEMBERS[family]).some((member) => isAlike(member, name));
  if (isMember) return "is the name of something that the driver already has";
  if (wordsOf(ARDUINO_MACROS).includes(name)) return "is a macro in Arduino";
  if (/^(port|linux|pico|esp_idf|stm32|lvgl|font|image)_/.test(name)) {
    return "starts as the names of the driver's parts do";
  }
  return whyNoName(name, others);
}

/** Why an argument cannot have a name, if it cannot. `others` are the arguments before it. */
export function whyNoArgumentName(name: string, others: string[]): string | undefined {
  const isTaken = wordsOf(LOCALS).includes(name) || /^send_|_steps(_\d+)?$|_t$/.test(name);
  return isTaken ? "is a name that the generated code uses" : whyNoName(name, others);
}

function whyNoName(name: string, others: string[]): string | undefined {
  if (!SNAKE_CASE.test(name) || name.length > LONGEST_NAME) {
    return `is not a snake_case name of up to ${LONGEST_NAME} letters and digits`;
  }
  const [keyword] = Object.entries(RESERVED_NAMES)
    .find(([what, words]) => what.startsWith("a keyword") && wordsOf(words).includes(name)) ?? [];
  if (keyword !== undefined) return `is ${keyword}`;
  const twin = others.find((other) => isAlike(other, name));
  return twin && `differs from \`${twin}\` only in underscores, which some targets drop`;
}

function isAlike(first: string, second: string): boolean {
  return first.replaceAll("_", "") === second.replaceAll("_", "");
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/);
}
