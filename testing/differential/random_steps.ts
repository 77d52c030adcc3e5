/** Random calls for a driver: mostly on the glass, some at the edges of their types. */
import * as fc from "fast-check";
import type { Plan } from "../../compiler/plan/plan.ts";
import { callNames } from "../../verify/calls/calls_of.ts";
import { ownFunctions } from "../../verify/calls/function_calls.ts";
import {
  ALIGNMENTS,
  type Argument,
  type Call,
  type CallName,
  type Fault,
  type Text,
} from "../../verify/calls/script.ts";
import { labelWidth } from "../../verify/model/labels.ts";
import type { CharacterPanel, Panel, PixelPanel } from "../../verify/model/panel.ts";
import { rawCommandTour } from "../../verify/scenarios/function_tour.ts";
import type { Subject } from "../../verify/scenarios/subject.ts";
import { LETTERS } from "./random_assets.ts";

/** A call, and perhaps a bus failure in it. `at` counts its transfers, round and round. */
export interface Step {
  call: Call;
  failure?: { at: number; delivered: Fault["delivered"] };
}

/** How often a call is drawn, and its arguments. */
type Recipes = Partial<Record<CallName, [weight: number, ...values: fc.Arbitrary<unknown>[]]>>;

const FLAG = fc.boolean();
const BYTE = fc.integer({ min: 0, max: 0xff });
const EXTREME = fc.constantFrom(-1, -128, 127, 128, 255, 256, -256, 32767, -32767, -32768);

/** Lead bytes of every length, overlong forms, a surrogate, and pieces of "°", "●" and "🔔". */
const UTF8_PIECES = [
  ...[[0x41], [0x0a], [0x80], [0xb0], [0xc2], [0xe2], [0xe2, 0x97], [0xf0, 0x9f, 0x94], [0xff]],
  ...[[0xc1, 0x81], [0xe0, 0x82, 0xb0], [0xf0, 0x82, 0x97, 0x8f], [0xed, 0xa0, 0x80]],
  ...[[0xf4, 0x90, 0x80, 0x80], [0xf8, 0x9f, 0x94, 0x94], [0xc2, 0xb0], [0xf0, 0x9f, 0x94, 0x94]],
];

/** U+10041 and U+100B0 would pass for "A" and "°" in 16 bits. */
const ODD_CHARACTERS = [..."\n\n\n\r\t\x7f\\~¥°é●→█🔔😀\u{10041}\u{100b0}\ufeff"];

function often<T>(usual: fc.Arbitrary<T>, ...rare: fc.Arbitrary<T>[]): fc.Arbitrary<T> {
  return fc.oneof({ weight: 6, arbitrary: usual }, ...rare);
}

/** Mostly one of the `count` integers from 0. */
function index(count: number): fc.Arbitrary<number> {
  return often(fc.nat(Math.max(0, count - 1)), fc.constantFrom(count - 1, count), EXTREME);
}

function text(characters: string[], longest: number, hasBytes: boolean): fc.Arbitrary<Text> {
  // Few letters, so that text often meets cells that already hold it.
  const unit = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(..."AB 0") },
    fc.constantFrom(...characters),
    fc.constantFrom(...ODD_CHARACTERS),
  );
  const long = fc.tuple(
    fc.string({ unit: fc.constantFrom(..."abc°"), minLength: 1 }),
    fc.nat(longest),
  )
    .map(([pattern, length]) => "".padEnd(length, pattern));
  const bytes = fc.array(fc.constantFrom(...UTF8_PIECES)).map((pieces) => pieces.flat());
  return often<Text>(fc.string({ unit }), long, ...hasBytes ? [bytes] : []);
}

function characterRecipes(panel: CharacterPanel): Recipes {
  const { columns, rows, charset, glyphSlots, glyphRows } = panel;
  const signed = (limit: number): fc.Arbitrary<number> => {
    return often(fc.integer({ min: -limit, max: limit }), EXTREME);
  };
  // Without a charset, TypeScript has no way to print bytes that are not UTF-8.
  const known = text([...charset?.codes.keys() ?? "xyz"], 300, charset !== undefined);
  const letter = fc.constantFrom(...charset?.letters?.keys() ?? "", ..."A\r\n\b\x07");
  const texts = charset?.letters ? fc.oneof(known, fc.string({ unit: letter })) : known;
  return {
    print: [10, texts],
    write: [2, fc.array(BYTE)],
    set_cursor: [6, index(panel.rowCells), index(rows)],
    move_cursor: [2, fc.oneof(signed(2), signed(columns))],
    shift_display: [2, fc.oneof(signed(3), signed(170))],
    define_glyph: [
      2,
      index(glyphSlots),
      fc.array(fc.nat(31), { minLength: glyphRows, maxLength: glyphRows }),
    ],
    set_entry_mode: [2, FLAG, FLAG],
    show_cursor: [1, FLAG],
    set_blink: [1, FLAG],
    clear: [1],
    home: [1],
    refresh: [2],
    read: [2, index(columns), index(rows), fc.oneof(fc.nat(3), fc.nat(columns + 1))],
    read_status: [1],
    // Clear, home and the first address: raw instructions after which `clear` must mend all.
    send_command: [1, fc.constantFrom(0x01, 0x02, 0x80)],
    send_data: [1, BYTE],
  };
}

function pixelRecipes({ kind, width, height, scrollLines, assets }: PixelPanel): Recipes {
  const near = fc.oneof(...[width, height].map((max) => fc.integer({ min: -4, max: max + 2 })));
  const number = often(near, near, EXTREME);
  const side = fc.integer({ min: -1, max: 18 });
  const color = kind === "color"
    ? fc.nat(0xffff)
    : kind === "grey"
    ? fc.oneof(fc.nat(16), fc.nat(0xffff))
    : fc.constantFrom(1, 0, 1, 2, 0x100, 0xffff);
  const radius = often(side, near, EXTREME);
  const corners = Array.from({ length: 6 }, () => number);
  const words = fc.oneof(
    text([..."0123456789CaZ~"], 60, true),
    fc.string({ unit: fc.constantFrom(...LETTERS, "\n"), minLength: 1 }),
  );
  // These reach the far end of a tall font, a long text or a large scale.
  const offset = often(
    number,
    fc.integer({ min: -300, max: 0 }),
    fc.integer({ min: -9e3, max: 0 }),
  );
  const font = fc.constantFrom(...assets.fonts.map(({ name }) => name));
  const scale = fc.oneof(fc.constant(undefined), fc.integer({ min: 1, max: 4 }));
  const style = fc.record({
    font,
    scale: often(scale, fc.constantFrom(9, 64, 65, 255)),
    color,
    background: fc.oneof(fc.constant(undefined), color, color),
    align: often(fc.constantFrom(undefined, ...ALIGNMENTS), fc.constantFrom(...ALIGNMENTS, "top")),
    width: fc.oneof(fc.constant(undefined), number),
  });
  // A driver with no images has no calls that take one.
  const image = fc.nat().map((index) => assets.images[index % assets.images.length]?.name);
  const corner = often(number, fc.integer({ min: -50, max: 0 }));
  return {
    fill: [1, color],
    fill_rect: [4, number, number, number, number, color],
    draw_rect: [2, number, number, number, number, color],
    draw_pixel: [2, number, number, color],
    draw_line: [2, number, number, number, number, color],
    draw_text: [2, number, number, words, color],
    draw_circle: [1, number, number, radius, color],
    fill_circle: [1, number, number, radius, color],
    draw_round_rect: [1, number, number, number, number, radius, color],
    fill_round_rect: [1, number, number, number, number, radius, color],
    draw_triangle: [1, ...corners, color],
    fill_triangle: [2, ...corners, color],
    draw_label: [12, offset, offset, words, style],
    label_width: [1, words, fc.record({ font, scale })],
    draw_image: [3, corner, corner, image],
    draw_mask: [2, corner, corner, image, color],
    draw_bitmap: [2, number, number, side, side, fc.array(BYTE, { minLength: 1 }), color],
    blit: [4, number, number, often(side, fc.nat(300)), side, fc.array(color, { minLength: 1 })],
    set_rotation: [4, index(4)],
    width: [1],
    height: [1],
    set_invert: [1, FLAG],
    show: [8],
    refresh: [1],
    scroll: [1, index(scrollLines)],
    sleep: [1],
    standby: [1],
    wake: [4],
    read_pixel: [2, number, number],
    read_status: [1],
  };
}

/** Repeats a short list to the very size of its box, so that a read past its end is caught. */
function fitted(call: Call): Call {
  const fit = (list: number[], columns: number, rows: number): number[] => {
    const length = Math.max(0, columns) * Math.max(0, rows);
    return Array.from({ length }, (_, at) => list[at % list.length] ?? 0);
  };
  if (call[0] === "blit") return call.with(5, fit(call[5], call[3], call[4])) as Call;
  if (call[0] !== "draw_bitmap") return call;
  return call.with(5, fit(call[5], Math.ceil(call[3] / 8), call[4])) as Call;
}

/** A line that is measured or aligned must have a width of 16 bits. */
function isPromised(call: Call, panel: Panel): boolean {
  if (panel.kind === "character") return true;
  if (call[0] === "label_width") return labelWidth(panel.assets, call[1], call[2]) <= 0x7FFF;
  if (call[0] !== "draw_label" || (call[4].align ?? "left") === "left") return true;
  return labelWidth(panel.assets, call[3], call[4]) <= 0x7FFF;
}

function functionCalls(plan: Plan): fc.Arbitrary<Call> {
  return fc.oneof(
    ...ownFunctions(plan).map(({ name, parameters }) => {
      const values = parameters.map((each): fc.Arbitrary<Argument> => {
        if (each.type === "boolean") return FLAG;
        return each.type === "number"
          ? index(each.max + 1)
          : fc.constantFrom(...each.choices.map(({ name }) => name));
      });
      return fc.tuple(...values).map((drawn): Call => ["call", name, drawn]);
    }),
  );
}

const FAILURE = fc.record({
  at: fc.oneof(fc.nat(5), fc.nat(999)),
  delivered: fc.constantFrom<Fault["delivered"]>("none", "half", "all"),
});

/** After these, a display may not be running and lit as `resume` expects. */
const UNSETTLING = ["set_display", "sleep", "standby", "power_off", "send_command", "send_data"];

/** Adds the `init` that must follow a reset, or come between a doubtful state and `resume`. */
function inOrder(steps: Step[]): Step[] {
  const init: Step = { call: ["init"] };
  let isRunning = false;
  return steps.flatMap((step) => {
    const [name] = step.call;
    const before = name === "resume" && !isRunning ? [init] : [];
    isRunning ||= ["init", "resume", "pulse_reset"].includes(name);
    isRunning &&= !step.failure && !UNSETTLING.includes(name);
    return [...before, step, ...name === "pulse_reset" ? [init] : []];
  });
}

/** Steps that start with `init`, and use only what the subject's driver has. */
export function randomSteps({ panel, plan }: Subject): fc.Arbitrary<Step[]> {
  const recipes: Recipes = {
    init: [1],
    resume: [1],
    pulse_reset: [1],
    set_display: [2, often(fc.constant(true), FLAG, FLAG, fc.constant(false))],
    set_backlight: [1, FLAG],
    set_backlight_color: [2, index(256), index(2), index(256)],
    set_contrast: [1, index(panel.contrastMax + 1)],
    power_off: [1],
    ...panel.kind === "character" ? characterRecipes(panel) : pixelRecipes(panel),
  };
  const calls = callNames(plan).map((name) => {
    if (name === "call") return { weight: 3, arbitrary: functionCalls(plan) };
    if (
      name === "send_command" && plan.family.kind !== "character" && plan.family.kind !== "epaper"
    ) {
      const raw = rawCommandTour(plan.family, 0).filter(([each]) => each === name);
      return { weight: 1, arbitrary: fc.constantFrom(...raw) };
    }
    const [weight, ...values] = recipes[name] ?? [];
    if (weight === undefined) throw new Error(`there is no recipe for ${name}`);
    const arbitrary = fc.tuple(...values).map((drawn) => fitted([name, ...drawn] as Call))
      .filter((call) => isPromised(call, panel));
    return { weight, arbitrary };
  });
  const failure = often(fc.constant(undefined), fc.constant(undefined), FAILURE);
  const first = fc.record({ call: fc.constant<Call>(["init"]), failure });
  const step = fc.record({ call: fc.oneof(...calls), failure });
  return fc.tuple(first, fc.array(step, { maxLength: 30, size: "max" }))
    .map(([init, steps]) => inOrder([init, ...steps]));
}
