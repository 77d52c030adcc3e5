/** The state that a capture leaves the glass in, and whether that is a fault. */
import { formatTime } from "../../dsl/figures.ts";
import type { Glass } from "../../simulator/glass.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { chipWidth } from "../../simulator/setup.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { checkLit } from "../rules/check_lit.ts";
import { prescribedFlows } from "../rules/prescriptions.ts";
import { skipped } from "../rules/skipped.ts";
import type { Replay } from "./replay.ts";

/** "switched off" is on purpose: the display has worked, and the driver has turned it off. */
export type Ending = "during init" | "switched off" | "as it will stay";

const SHORTEST_PAUSE_NS = 10e6;
const LONGEST_INIT_NS = 2e9;
const SPACE = 0x20;

/** Whether a glass would show nothing but its background. */
export function isEmpty(glass: Glass): boolean {
  if (glass.kind === "character") return glass.cells.flat().every((code) => code === SPACE);
  return glass.pixels.every((pixel) => pixel === 0);
}

/** How a replay ends, at `endNs`. */
export function endingOf(replay: Replay, endNs: number): Ending {
  const { simulator, course: { life: { off, drawn, drewWhileLit } } } = replay;
  const glass = simulator.glass();
  if (!glass.on && off && (drewWhileLit || drawn === off.drawn)) return "switched off";
  const isUnready = glass.problems.length > 0 && !hasDrawn(replay, glass);
  return isUnready && mayGoOn(replay, endNs) ? "during init" : "as it will stay";
}

/** Whether more was drawn than an init draws, which may clear the memory before display on. */
function hasDrawn({ simulator, course: { life: { drawn } } }: Replay, glass: Glass): boolean {
  if (glass.kind === "character") return !isEmpty(glass);
  const { facts: { memory }, board } = simulator.setup;
  const bits = glass.kind === "grey" ? 4 : 1;
  const unitsOf = ({ width, height }: { width: number; height: number }): number =>
    width * height * (glass.kind === "color" ? 16 / chipWidth(board.bus) : bits / 8);
  return drawn >= unitsOf(memory) || drawn === unitsOf(glass) ||
    (drawn > 0 && simulator.fields.is("display_on"));
}

/** Whether the capture stops so soon that init may still be under way. */
function mayGoOn({ simulator: { setup }, course, assumptions }: Replay, endNs: number): boolean {
  const { sinceNs, firstWriteNs = sinceNs } = course.life;
  if (firstWriteNs === undefined) return false;
  if (assumptions.start === "running" && sinceNs === undefined) return false;
  const steps = prescribedFlows(setup, "power_on").flatMap(({ groups }) => groups.flat());
  const waits = steps.flatMap(({ waitNs, afterNs }) => [waitNs, afterNs]);
  // Drivers wait 500 ms where a datasheet asks for 120 ms, but not once they draw.
  const gaps = setup.facts.gaps.map(({ wait }) => course.life.drawn > 0 ? wait : 2.5 * wait);
  const pauseNs = Math.max(SHORTEST_PAUSE_NS, ...waits, ...gaps);
  return endNs - course.lastNs < 2 * pauseNs && endNs - firstWriteNs < LONGEST_INIT_NS;
}

/** The rule `display-lit`, for the glass and for its backlight. */
export function judgeGlass({ simulator, course, assumptions }: Replay, ending: Ending): Outcome[] {
  const lit = checkLit(simulator);
  if (ending === "during init") return [{ ...lit, status: "warning" }];
  if (ending === "switched off") {
    const actual = `lit until it is switched off at ${formatTime(course.life.off!.timeNs)}`;
    return [{ rule: lit.rule, status: "pass", source: lit.source, expected: lit.expected, actual }];
  }
  const light: Outcome[] = course.wasBacklit || course.counts.drawn === 0
    ? []
    : [{ ...lit, status: "fail", actual: "the backlight is off" }];
  if (lit.status === "pass") {
    const isUnseen = assumptions.start === "running" || simulator.eventCount === 0;
    if (light.length > 0) return light;
    return [isUnseen ? skipped(lit.rule, "the capture does not show init") : lit];
  }
  const { sinceNs } = course.life;
  const since =
    sinceNs !== undefined && (course.firstLitNs ?? course.firstShownNs ?? Infinity) < sinceNs
      ? ` after the restart at ${formatTime(sinceNs)}`
      : "";
  const isNeverOn = !simulator.fields.is("display_on") && !course.life.wasLit;
  const missing = [
    ...isNeverOn ? ["the display is never switched on"] : [],
    ...neverSent(simulator),
  ]
    .map((phrase) => phrase + since);
  return [
    { ...lit, actual: [...missing, withInstructions(lit.actual, simulator)].join("; ") },
    ...light,
  ];
}

/** A field's symbol alone, as in "PUMP is 0, not 1", does not say which instruction to look for. */
function withInstructions(problems: string, simulator: Simulator): string {
  const registers = simulator.registers();
  return problems.replace(/(?<=^|; )(\w+) is /g, (whole, name) => {
    const { instruction } = registers.find(({ symbol }) => symbol === name) ?? {};
    return instruction === undefined ? whole : `${name} of "${instruction}" is `;
  });
}

/** The instructions that would light the glass, and that the capture does not hold. */
function neverSent(simulator: Simulator): string[] {
  const { facts: { roles, instructions }, board } = simulator.setup;
  const { working, own_supply, asleep = {} } = roles;
  const needs = { ...board.panelSupply !== "external" && own_supply, ...working };
  const phrases = simulator.registers().flatMap(({ symbol, value = -1, writer, instruction }) => {
    if (typeof writer === "number") return [];
    if (asleep[symbol]?.includes(value) && simulator.fields.is("asleep")) {
      const [wakes = instruction] = Object.keys(instructions).filter((name) => {
        return !asleep[symbol]!.includes(instructions[name]!.sets[symbol] ?? value);
      });
      return `"${wakes}" is never sent`;
    }
    if (needs[symbol]?.includes(value) !== false) return [];
    return `"${instruction}" is never sent`;
  });
  return [...new Set(phrases)];
}
