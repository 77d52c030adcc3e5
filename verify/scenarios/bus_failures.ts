/** A bus failure at each transfer of a short script in turn, and the ways back from it. */
import type { Family } from "../../dsl/families.ts";
import { ownFunctions } from "../calls/function_calls.ts";
import type { Call, Fault } from "../calls/script.ts";
import type { CharacterPanel, Panel } from "../model/panel.ts";
import { glyphOf, someLetters } from "./character_tour.ts";
import { shortFunctionTour } from "./function_tour.ts";
import { gradient, ink } from "./pixel_tours.ts";
import type { Playback, Scenario } from "./play.ts";
import { offered, probe } from "./scenarios.ts";
import type { Subject } from "./subject.ts";
import type { Transfer } from "./watched_port.ts";
import { shortEpaperTour } from "./epaper_tour.ts";

const DELIVERIES: Fault["delivered"][] = ["half", "none", "all"];

/**
 * Where each byte of a frame is a transfer, those of init's instructions fail, and then one in so
 * many. It is a prime, so that every place in a row gets its turn.
 */
const [FIRST_UNITS, UNIT_STRIDE] = [16, 131];

/**
 * For the families that recover by themselves: calls that take turns at coming first after a
 * failure. Their number is no multiple of three.
 */
const ORDINARY_CALLS: Record<Family, ((panel: Panel) => Call[]) | undefined> = {
  character: (panel) => [
    ["set_cursor", 0, 0],
    ["clear"],
    ["home"],
    ["print", "p"],
    ["write", [0x77]],
    ["define_glyph", 1, glyphOf(panel as CharacterPanel).toReversed()],
    ["show_cursor", true],
    ["shift_display", -1],
    ["set_entry_mode", false, false],
    ["set_contrast", 1],
  ],
  color: undefined,
  epaper: () => [["show"], ["sleep"]],
  grey: bufferedCalls,
  monochrome: bufferedCalls,
};

function bufferedCalls(): Call[] {
  return [["show"], ["set_invert", false], ["set_contrast", 1], ["set_display", true]];
}

/** The script whose transfers are made to fail. Pin writes cannot fail, so some buses have none. */
export function failureScript(subject: Subject): Scenario | undefined {
  const { board: { bus }, panel, oscillator } = subject;
  if (bus.kind === "parallel" || bus.kind === "i8080") return undefined;
  // A failure in this last call must not cost what the functions have set.
  const afterFunctions: Call[] = ownFunctions(subject.plan).length > 0
    ? [["set_display", false]]
    : [];
  const calls = offered(subject, [
    ["init"],
    ...shortTour(panel),
    ...shortFunctionTour(subject.plan),
    ...afterFunctions,
  ]);
  return { name: "script for bus failures", calls, oscillator: oscillator.slowest };
}

/** One scenario for each transfer that `script` made, and how many transfers that covers. */
export function busFailures(
  subject: Subject,
  script: Scenario,
  { transfers, marks }: Playback,
): { scenarios: Scenario[]; covered: number } {
  const { panel } = subject;
  const isUnitByUnit = subject.facts.memory.word_rows !== undefined;
  const chosen = [...transfers.keys()].filter((index) => {
    if (isUnitByUnit) return index < FIRST_UNITS || index % UNIT_STRIDE === 0;
    if (panel.kind === "grey") return !isInsideFrame(transfers, index);
    return panel.kind !== "color" ||
      !isInsideStream(transfers, index, subject.board.bus.kind === "spi3");
  });
  const scenarios = chosen.flatMap((transfer) => {
    const calls = script.calls.slice(0, marks.findIndex((mark) => transfer < mark.transfers) + 1);
    const all = recoveries(panel, calls.at(-1) ?? ["init"], transfer);
    // A pixel display's restart sends a whole frame, so there the recoveries take turns.
    const ways = panel.kind === "character"
      ? all
      : all.filter((_, way) => way === transfer % all.length);
    return ways.map((recovery, way): Scenario => {
      const delivered = DELIVERIES[(transfer + Math.floor(transfer / 3) + way) % 3] ?? "half";
      return {
        ...script,
        name: `bus failure at transfer ${transfer} (${delivered} delivered)`,
        calls: offered(subject, [...calls, ...recovery, ...probe(panel)]),
        fault: { transfer, delivered },
      };
    });
  });
  return { scenarios, covered: chosen.length };
}

function shortTour(panel: Panel): Call[] {
  if (panel.kind === "epaper") return shortEpaperTour();
  const contrast: Call = ["set_contrast", panel.contrastMax >> 1];
  if (panel.kind === "character") {
    return [
      ["print", `ab${someLetters(panel, 0, 1)}\nc`],
      ["define_glyph", 0, glyphOf(panel)],
      ["read", 0, 0, 1],
      ["shift_display", 1],
      contrast,
      ["set_backlight_color", 0, 90, 200],
      ["set_backlight", false],
      ["clear"],
    ];
  }
  return [
    ["set_rotation", 1],
    ["fill_rect", 2, 3, 9, 4, ink(panel, 0x07ff)],
    ["draw_label", panel.height - 2, panel.width - 3, "A", { color: 1, background: 0, width: 2 }],
    ["blit", 5, 5, 3, 2, gradient(6)],
    ["show"],
    contrast,
    ["set_invert", true],
    ["scroll", 1],
    ["set_display", false],
    ["set_display", true],
    ["sleep"],
    ["wake"],
  ];
}

/** What a program may do next. After an ordinary call, the driver must recover by itself. */
function recoveries(panel: Panel, failed: Call, transfer: number): Call[][] {
  const relight: Call[] = failed[0] === "set_display" ? [["set_display", true]] : [];
  const ordinary = ORDINARY_CALLS[panel.kind]?.(panel);
  if (ordinary) {
    const next = ordinary[transfer % ordinary.length]!;
    return [[["refresh"], ...relight], [["init"]], [next, ...relight]];
  }
  const isPowerChange = ["init", "sleep", "wake"].includes(failed[0]);
  return isPowerChange ? [[["init"]]] : [[failed, ...relight], [["init"]]];
}

/** A full frame of colour takes thousands of like transfers, of which the two ends are enough. */
function isInsideStream(transfers: Transfer[], index: number, isPacked: boolean): boolean {
  const run = transfers.slice(Math.max(0, index - 2), index + 3);
  // Packed into words of 9 bits, a buffer of pixels makes transfers of two lengths.
  return run.every(({ isData, length }) => isData && (isPacked || length === run[0]?.length));
}

/** The transfers of a grey frame repeat from row to row, so those of its end rows are enough. */
function isInsideFrame(transfers: Transfer[], index: number): boolean {
  const isLike = (other: number): boolean =>
    transfers[other]?.isData === transfers[index]!.isData &&
    transfers[other].length === transfers[index]!.length;
  const periods = [1, 2, 3, 4, 5, 6, 7, 8];
  // A byte or two may be the steps of a sequence, which are all tried.
  return transfers[index]!.length > 2 &&
    periods.some((period) => [-2, -1, 1, 2].every((rows) => isLike(index + rows * period)));
}
