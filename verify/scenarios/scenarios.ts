/** The scenarios in which nothing fails on the bus. */
import type { LitPlan } from "../../compiler/plan/plan.ts";
import { warmStates } from "../../simulator/chip/warm_states.ts";
import { flagsOf } from "../../targets/shared/flags.ts";
import { callNames } from "../calls/calls_of.ts";
import { ownFunctions } from "../calls/function_calls.ts";
import type { Call, Host } from "../calls/script.ts";
import type { Panel } from "../model/panel.ts";
import { characterTour } from "./character_tour.ts";
import { drawingTour } from "./drawing_tour.ts";
import { epaperTour } from "./epaper_tour.ts";
import { everyCharacter } from "./every_character.ts";
import { functionTour, rawCommandTour } from "./function_tour.ts";
import { imageTour } from "./image_tour.ts";
import { ink, pixelTour, powerTour, rotationTour } from "./pixel_tours.ts";
import type { Scenario } from "./play.ts";
import type { Subject } from "./subject.ts";

/** Those of the calls that the subject's driver has. */
export function offered({ plan }: Subject, calls: Call[]): Call[] {
  const names = callNames(plan);
  return calls.filter(([name]) => names.includes(name));
}

/** A few calls that show whether text or pixels land where they should. */
export function probe(panel: Panel): Call[] {
  if (panel.kind === "character") {
    return [
      ["set_cursor", 0, 0],
      ["print", "O"],
      ["set_cursor", panel.columns - 1, panel.rows - 1],
      ["print", "K"],
    ];
  }
  return [["fill_rect", 1, 6, 3, 4, ink(panel, 0xfd20)], ["show"]];
}

/** A host that has lost its memory takes over, and wipes a part of what it had drawn. */
function resumeTour(panel: Panel): Call[] {
  const before: Call[] = [["set_rotation", 1], ...probe(panel), ["shift_display", 1]];
  const after: Call[] = panel.kind === "character"
    ? [["print", " "]]
    : [["fill_rect", 0, 0, 2, 9, ink(panel, 0x07e0)], ["show"]];
  return [...before, ["resume"], ...after];
}

/** Everything but the cold start and the bus failures, which need more than a script. */
export function scenariosOf(subject: Subject): Scenario[] {
  const { facts, board, panel, plan, oscillator: { fastest, slowest } } = subject;
  const scenario = (name: string, calls: Call[], setup: Partial<Scenario> = {}): Scenario => {
    return { name, calls: offered(subject, [["init"], ...calls]), oscillator: slowest, ...setup };
  };
  const tour = panel.kind === "character" ? characterTour(panel) : pixelTour(panel);
  const scenarios = fastest === slowest ? [scenario("tour of the API", tour)] : [
    scenario("tour of the API at the slowest oscillator", tour),
    scenario("tour of the API at the fastest oscillator", tour, { oscillator: fastest }),
  ];
  if (panel.kind !== "character") {
    const raw = panel.kind === "epaper" ? [] : rawCommandTour(plan.family as LitPlan, panel.white);
    scenarios.push(scenario("rotations", [...rotationTour(panel), ...raw]));
    scenarios.push(scenario("shapes and labels", drawingTour(panel)));
    if (panel.assets.images.length > 0) scenarios.push(scenario("images", imageTour(panel)));
  }
  if (panel.kind === "color") scenarios.push(scenario("power states", powerTour()));
  if (plan.family.kind === "epaper") {
    scenarios.push(
      scenario("refreshes and deep sleep", epaperTour(plan.family.partial?.most ?? 0)),
      scenario("stuck BUSY pin", [...probe(panel), ["sleep"]], { stuckBusy: true }),
    );
  }
  scenarios.push(scenario("resume", resumeTour(panel)));
  if (ownFunctions(plan).length > 0) {
    scenarios.push(scenario("functions from the spec", functionTour(plan, probe(panel))));
  }
  for (const start of warmStates(facts, board)) {
    scenarios.push(scenario(`warm start (${start})`, probe(panel), { start }));
  }
  if (plan.bus.kind === "parallel" && plan.bus.busyFlag) {
    scenarios.push(scenario("stuck busy flag", [["print", "A"]], { stuckBusy: true }));
  }
  scenarios.push(scenario("every character", everyCharacter(panel)));
  const { SHARED_RESET, NEEDS_RESET } = flagsOf(plan);
  if (SHARED_RESET) {
    const shared = scenario("shared reset line", probe(panel), { wiring: { reset: "shared" } });
    scenarios.push({ ...shared, calls: [["pulse_reset"], ...shared.calls] });
  }
  if (SHARED_RESET && !NEEDS_RESET) {
    scenarios.push(scenario("no reset pin", probe(panel), { wiring: { reset: "none" } }));
  }
  return scenarios.map((each, index) => ({ ...each, seed: index + 2 }));
}

/** The tour on the least helpful of some hosts, a short script on the others, and the first program. */
export function hostScenarios(subject: Subject, hosts: Host[]): Scenario[] {
  const { panel, oscillator: { slowest } } = subject;
  const scenario = (name: string, calls: Call[], host: Host): Scenario => {
    const all = offered(subject, [["init"], ...calls]);
    return { name: `${name} on an ${host}`, calls: all, host, oscillator: slowest };
  };
  const isText = panel.kind === "character";
  const { inset } = subject.plan;
  const greeting: Call[] = isText
    ? [["print", "Hello"]]
    : [["draw_text", inset, inset, "Hello", ink(panel, 0xffff)], ["show"]];
  if (panel.kind === "epaper") greeting.push(["sleep"]);
  const rotation = subject.plan.board?.rotation;
  if (rotation) greeting.unshift(["set_rotation", rotation]);
  return hosts.flatMap((host, index) => {
    if (index > 0) return scenario("a few calls", probe(panel), host);
    return [
      scenario("tour of the API", isText ? characterTour(panel) : pixelTour(panel), host),
      { ...scenario("the first program", greeting, host), isFirstProgram: true },
    ];
  });
}
