/** Puts one target's driver through every scenario. */
import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import { checkRegisters } from "../rules/check_registers.ts";
import { checkTraffic } from "../rules/check_traffic.ts";
import { checkOf, type Finding } from "../rules/finding.ts";
import type { Runner } from "../runners/runner.ts";
import { busFailures, failureScript } from "../scenarios/bus_failures.ts";
import {
  checkFlows,
  COLD_START,
  flowScenario,
  type RegisterRow,
  registerTable,
} from "../scenarios/cold_start.ts";
import { placeFinding, play, type Playback, type Scenario } from "../scenarios/play.ts";
import { hostScenarios, scenariosOf } from "../scenarios/scenarios.ts";
import type { Subject } from "../scenarios/subject.ts";
import { waiverFor } from "../scenarios/waiver_for.ts";

/** What one target did in all scenarios. It is plain data. */
export interface Trial {
  findings: Finding[];
  /** The events of each scenario without a bus failure, by its name. */
  traces: Record<string, ChipEvent[]>;
  /** After a cold start. */
  registers: RegisterRow[];
  /** Absent when no failure was injected. `covered` of the script's `transfers` were failed. */
  busFailures?: { transfers: number; covered: number; runs: number };
}

/** The trial of a driver that could not be loaded, or never came back. */
export function crashedTrial(error: unknown): Trial {
  return { findings: [crash(error)], traces: {}, registers: [] };
}

/** Runs the scenarios. A crash is a finding like any other, and ends the trial. */
export async function runTrial(
  subject: Subject,
  runner: Runner,
  stopAtFailure = false,
): Promise<Trial> {
  const trial: Trial = { findings: [], traces: {}, registers: [] };
  const seen = new Set<string>();
  let hasFailed = false;
  let during = "";

  const run = async (
    scenario: Scenario,
    check?: (playback: Playback) => Finding[],
  ): Promise<Playback | undefined> => {
    // The checks of flows and registers always run: they name the cause of a wrong picture.
    if (hasFailed && stopAtFailure && !check) return undefined;
    during = scenario.name;
    const playback = await play(subject, runner, scenario);
    const { simulator, breach } = playback;
    for (
      const finding of [
        ...checkTraffic(simulator),
        ...check?.(playback) ?? [],
        ...breach ? [breach] : [],
      ]
    ) {
      const place = (): Finding => placeFinding(finding, subject, scenario, playback);
      const apart = subject.apart.includes(finding.rule)
        ? { ...place(), isApart: true }
        : undefined;
      const key = checkOf(apart ?? finding);
      if (seen.has(key)) continue;
      const placed = apart ?? place();
      if (scenario.wiring && placed.status === "fail" && placed.rule in RULES) {
        // The spec does not ask for this wiring, and the other breaches may follow from this one.
        trial.findings.push({ ...placed, status: "warning" });
        break;
      }
      seen.add(key);
      trial.findings.push(placed);
      hasFailed ||= placed.status === "fail" && !waiverFor(placed, subject.plan.waivers);
    }
    if (!scenario.fault) trial.traces[scenario.name] = [...simulator.events];
    return playback;
  };

  try {
    const flows = flowScenario(subject);
    await run(flows, (playback) => checkFlows(flows, playback));
    const cold = await run(COLD_START, ({ simulator }) => checkRegisters(simulator));
    if (cold) trial.registers = registerTable(subject, cold);
    for (const scenario of scenariosOf(subject)) {
      // With no reset pin, other steps set the registers.
      await run(scenario, scenario.wiring?.reset === "none" ? checkValues : undefined);
    }
    for (const scenario of hostScenarios(subject, runner.hosts ?? [])) await run(scenario);
    const script = failureScript(subject);
    const playback = script && await run(script);
    // A driver that is wrong on a sound bus would only repeat its fault a hundred times.
    if (!playback || hasFailed) return trial;
    const { scenarios, covered } = busFailures(subject, script, playback);
    for (const scenario of scenarios) if (!hasFailed) await run(scenario);
    if (!hasFailed) {
      trial.busFailures = { transfers: playback.transfers.length, covered, runs: scenarios.length };
    }
  } catch (error) {
    trial.findings.push({ ...crash(error), during });
  }
  return trial;
}

function checkValues({ simulator }: Playback): Finding[] {
  return checkRegisters(simulator).filter(({ rule }) => rule === "register-values");
}

function crash(error: unknown): Finding {
  const message = error instanceof Error ? error.message : String(error);
  const actual = message.trim().replace(/\s*\n\s*/g, " / ").slice(0, 600);
  return { rule: "runs", status: "fail", expected: "a clean run", actual };
}
