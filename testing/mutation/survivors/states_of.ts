import { createHash } from "node:crypto";
import type { Register } from "../../../simulator/chip/registers.ts";
import type { Glass } from "../../../simulator/glass.ts";
import { Simulator } from "../../../simulator/simulator.ts";
import type { Call } from "../../../verify/calls/script.ts";
import { loadRunner } from "../../../verify/runners/load_runner.ts";
import { portTimingOf } from "../../../verify/runners/port_timing.ts";
import { flowScenario } from "../../../verify/scenarios/cold_start.ts";
import { scenariosOf } from "../../../verify/scenarios/scenarios.ts";
import type { Examined } from "../examine.ts";

/** What a call leaves behind. */
export interface State {
  call: Call;
  registers: Register[];
  /** A checksum of what the eye sees. */
  picture: string;
}

/** The states after each call of the original's scenarios without a bus failure. */
export async function statesOf({ job, subject }: Examined, sound: Examined): Promise<State[]> {
  const { facts, board } = subject;
  const runner = await loadRunner(job.plan, "typescript", job.files.typescript ?? []);
  const portTiming = portTimingOf(runner.constants);
  const states: State[] = [];
  const offered = scenariosOf(subject).map(({ name }) => name);
  for (const original of [flowScenario(sound.subject), ...scenariosOf(sound.subject)]) {
    // A mutant may ask for the reset pin, which the original can do without.
    const scenario = offered.includes(original.name) ? original : { ...original, wiring: {} };
    const simulator = new Simulator({ facts, board, portTiming, ...scenario });
    const calls = [...scenario.calls];
    await runner.run(scenario, simulator.port, () => {
      const picture = checksumOf(simulator.glass());
      states.push({ call: calls.shift()!, registers: simulator.registers(), picture });
    });
  }
  return states;
}

/**
 * Dark glass shows nothing, whatever its memory holds. Contrast is among the registers. Glyphs are
 * noise until they are defined, and verification checks those that are.
 */
function checksumOf(glass: Glass): string {
  if (!glass.on) return "dark";
  const shown = "pixels" in glass
    ? glass.pixels
    : JSON.stringify({ ...glass, contrast: 0, glyphs: [] });
  return createHash("md5").update(shown).digest("hex");
}
