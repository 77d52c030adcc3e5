import type { Verdict } from "../../verify/verdict/verdict.ts";
import type { Compilation, Inputs, Outputs, Simulation, Spec, View } from "../worker/jobs.ts";
import type { JobRunner } from "./job_runner.ts";
import { runnerOf } from "./runner_of.ts";

/** The jobs that every spec goes through. */
type Job = "compile" | "simulate" | "verify";

/** All that is known of the spec as it stands. An edit empties it, and the jobs fill it in turn. */
export interface Results {
  compilation?: Compilation;
  simulation?: Simulation;
  verdict?: Verdict;
  /** A job that ended with no result, and why. */
  breakdown?: { job: Job; error: string };
}

/** The pause in typing after which a spec is compiled. */
const DEBOUNCE_MS = 250;

/** Takes a spec through compiling, simulating and verifying, and tells of each result. */
export class Pipeline {
  readonly #runners: { [Name in Job]: JobRunner<Name> } = {
    compile: runnerOf("compile", 60_000, 10_000),
    simulate: runnerOf("simulate", 120_000, 30_000),
    verify: runnerOf("verify", 120_000, 1500),
  };
  #spec: Spec = { yaml: "", files: [] };
  #revision = 0;
  #view: View = { text: "" };
  #results: Results = {};
  #debounce: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: (results: Results) => void) {}

  /** Starts again with another spec. */
  setSpec(spec: Spec): void {
    this.#spec = spec;
    this.#revision++;
    for (const runner of Object.values(this.#runners)) runner.cancel();
    this.#results = {};
    this.onChange(this.#results);
    clearTimeout(this.#debounce);
    this.#debounce = setTimeout(() => this.#compile(), DEBOUNCE_MS);
  }

  /** Shows something else on the glass. */
  setView(view: View): void {
    this.#view = view;
    if (this.#results.compilation?.driver) this.#simulate();
  }

  #compile(): void {
    this.#run("compile", this.#spec, (compilation) => {
      this.#add({ compilation });
      if (compilation.driver) this.#simulate();
    });
  }

  #simulate(): void {
    const input = { spec: this.#spec, revision: this.#revision, view: this.#view };
    this.#run("simulate", input, (simulation) => {
      const isFirst = this.#results.simulation === undefined;
      this.#add(isFirst ? { simulation, breakdown: undefined } : { simulation });
      if (isFirst) this.#run("verify", this.#spec, (verdict) => this.#add({ verdict }));
    });
  }

  #run<Name extends Job>(
    job: Name,
    input: Inputs[Name],
    onOutput: (output: Outputs[Name]) => void,
  ): void {
    this.#runners[job].run(input, (reply) => {
      if ("error" in reply) this.#add({ breakdown: { job, error: reply.error } });
      else onOutput(reply.output);
    });
  }

  #add(more: Results): void {
    this.#results = { ...this.#results, ...more };
    this.onChange(this.#results);
  }
}
