/** One spec's generated drivers, loaded in every target that can run here. */
import { type Target, TARGETS } from "../../targets/target.ts";
import { findCompiler } from "../../verify/runners/host_compiler.ts";
import { loadRunner } from "../../verify/runners/load_runner.ts";
import type { Runner } from "../../verify/runners/runner.ts";
import { play, type Playback, type Scenario } from "../../verify/scenarios/play.ts";
import { type Subject, subjectOf } from "../../verify/scenarios/subject.ts";
import type { Job } from "../../verify/verify_module.ts";

/** For a test of all three targets: without a C compiler it shows as ignored. */
export const ALL_TARGETS = { ignore: findCompiler() === undefined };

/** The drivers of a job. C runs under the sanitizers. Declare it with `await using`. */
export class Drivers {
  readonly subject: Subject;
  readonly targets: Target[];
  readonly #runners = new Map<Target, Runner>();

  constructor(private readonly job: Job) {
    this.subject = subjectOf(job.module, job.facts, job.plan);
    this.targets = TARGETS.filter((target) => job.files[target]);
  }

  /** Plays a scenario. A driver that crashes is loaded anew for the next one. */
  async play(target: Target, scenario: Scenario, subject = this.subject): Promise<Playback> {
    const runner = await this.#runnerOf(target);
    try {
      return await play(subject, runner, scenario);
    } catch (error) {
      this.#runners.delete(target);
      await runner.close();
      throw error;
    }
  }

  /** Runs a script on any port, with no model to judge it. */
  async run(target: Target, ...parameters: Parameters<Runner["run"]>): Promise<void> {
    await (await this.#runnerOf(target)).run(...parameters);
  }

  async #runnerOf(target: Target): Promise<Runner> {
    const { plan, files } = this.job;
    const runner = this.#runners.get(target) ??
      await loadRunner(plan, target, files[target] ?? [], { sanitize: true });
    this.#runners.set(target, runner);
    return runner;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const runner of this.#runners.values()) await runner.close();
  }
}
