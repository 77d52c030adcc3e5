/** Programs for a generated driver, written once for all three targets. */

/** A rectangle. */
export type Box = [x: number, y: number, width: number, height: number];

/** Those of a triangle. */
export type Corners = [x0: number, y0: number, x1: number, y1: number, x2: number, y2: number];

/** In the order that C numbers them. */
export const ALIGNMENTS = ["left", "center", "right"];

/** A key under `fonts`, or else the module's own font, and a scale from 1 on. */
export interface Typeface {
  font?: string;
  scale?: number;
}

/** How a label looks. It is opaque if it has a background. */
export interface Style extends Typeface {
  color: number;
  background?: number;
  /** One of `ALIGNMENTS`. Any other must be refused. */
  align?: string;
  width?: number;
}

/** Text to show: a string, or bytes that need not be well-formed UTF-8. */
export type Text = string | number[];

/** What a function from a spec takes: a number, a switch, or the name of a choice. */
export type Argument = number | boolean | string;

/** One call of the generated API, under its C and Python name. */
export type Call =
  | ["init" | "refresh" | "clear" | "home" | "read_status" | "show" | "width" | "height"]
  | ["sleep" | "standby" | "wake" | "power_off" | "resume" | "pulse_reset"]
  | ["set_display" | "set_backlight" | "show_cursor" | "set_blink" | "set_invert", boolean]
  | ["set_contrast" | "move_cursor" | "shift_display" | "send_command" | "send_data", number]
  | ["set_rotation" | "fill" | "scroll", number]
  | ["set_backlight_color", red: number, green: number, blue: number]
  | ["set_cursor", column: number, row: number]
  | ["set_entry_mode", rightToLeft: boolean, autoscroll: boolean]
  | ["print", text: Text]
  | ["send_command", command: number, parameters: number[]]
  | ["call", name: string, values: Argument[]]
  | ["write", codes: number[]]
  | ["define_glyph", slot: number, rows: number[]]
  | ["read", column: number, row: number, count: number]
  | ["read_pixel", x: number, y: number]
  | ["draw_pixel", x: number, y: number, color: number]
  | ["draw_line", x0: number, y0: number, x1: number, y1: number, color: number]
  | ["fill_rect" | "draw_rect", ...Box, color: number]
  | ["draw_bitmap", ...Box, bitmap: number[], color: number]
  | ["draw_text", x: number, y: number, text: Text, color: number]
  | ["draw_circle" | "fill_circle", x: number, y: number, radius: number, color: number]
  | ["draw_round_rect" | "fill_round_rect", ...Box, radius: number, color: number]
  | ["draw_triangle" | "fill_triangle", ...Corners, color: number]
  | ["draw_label", x: number, y: number, text: Text, style: Style]
  | ["label_width", text: Text, typeface: Typeface]
  | ["draw_image", x: number, y: number, image: string]
  | ["draw_mask", x: number, y: number, image: string, color: number]
  | ["blit", ...Box, pixels: number[]];

/** The name of a function of the generated API. */
export type CallName = Call[0];

/** The calls whose list of numbers is a `Text`. */
export const TEXT_CALLS: string[] = ["print", "draw_text", "draw_label", "label_width"];

/** A bus transfer that fails. Transfers count from 0; `delivered` is how much of it arrives. */
export interface Fault {
  transfer: number;
  delivered: "none" | "half" | "all";
  /** A later transfer that fails in the same way. */
  again?: number;
}

/** The transfers that fail, in order. */
export function failingTransfers(fault: Fault | undefined): number[] {
  return [fault?.transfer, fault?.again].filter((transfer) => transfer !== undefined);
}

/** A board that helps a driver less than the fastest host does. */
export type Host = "ESP32" | "ESP8266";

/** How one display's wiring differs from the spec. */
export interface Wiring {
  address?: number;
  reset?: "none" | "shared";
}

/** Calls that run in order on one fresh `Display`. */
export interface Script {
  calls: Call[];
  fault?: Fault;
  wiring?: Wiring;
  /** One of the runner's `hosts`. By default, the fastest that the driver's contract allows. */
  host?: Host;
  /** The generated first program is run, and must make the calls. */
  isFirstProgram?: boolean;
}

/** How a call can end, in the order that the C and Python harnesses number them. */
export const STATUSES = ["ok", "range", "bus", "timeout", "state"] as const;

/** How a call ended, and the numbers that it returned. */
export interface CallOutcome {
  status: typeof STATUSES[number];
  values: number[];
}

/** A call as a reader would write it, such as `set_cursor(4, 1)`. */
export function formatCall(call: Call): string {
  const [name, ...values] = call[0] === "call" ? [call[1], ...call[2]] : call;
  const spelled = values.map((value) => Array.isArray(value) ? "[...]" : JSON.stringify(value));
  return `${name}(${spelled.join(", ")})`;
}
