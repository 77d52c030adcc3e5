import type { Verdict } from "../../verify/verdict/verdict.ts";
import type { Compilation, Input, Job, Outputs, Simulation } from "../worker/jobs.ts";
import { JobRunner } from "./job_runner.ts";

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

/** A worker that starts from a blob is bound by the page's security policy, on any host. */
const WORKER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL("worker.js", import.meta.url))};`], {
    type: "text/javascript",
  }),
);

function runnerOf<Name extends Job>(job: Name, jobMs: number, staleMs: number): JobRunner<Name> {
  return new JobRunner(job, { jobMs, staleMs }, () => new Worker(WORKER, { type: "module" }));
}

/** Takes a spec through compiling, simulating and verifying, and tells of each result. */
export class Pipeline {
  readonly #runners: { [Name in Job]: JobRunner<Name> } = {
    compile: runnerOf("compile", 30_000, 10_000),
    simulate: runnerOf("simulate", 120_000, 30_000),
    verify: runnerOf("verify", 120_000, 1500),
  };
  #input: Input = { yaml: "", text: "" };
  #results: Results = {};
  #debounce: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: (results: Results) => void) {}

  /** Starts again with another spec. */
  setSpec(yaml: string): void {
    this.#input = { ...this.#input, yaml };
    for (const runner of Object.values(this.#runners)) runner.cancel();
    this.#results = {};
    this.onChange(this.#results);
    clearTimeout(this.#debounce);
    this.#debounce = setTimeout(() => this.#compile(), DEBOUNCE_MS);
  }

  /** Shows another text on the glass. */
  setText(text: string): void {
    this.#input = { ...this.#input, text };
    if (this.#results.compilation?.driver) this.#simulate();
  }

  #compile(): void {
    this.#run("compile", (compilation) => {
      this.#add({ compilation });
      if (compilation.driver) this.#simulate();
    });
  }

  #simulate(): void {
    this.#run("simulate", (simulation) => {
      const isFirst = this.#results.simulation === undefined;
      this.#add(isFirst ? { simulation, breakdown: undefined } : { simulation });
      if (isFirst) this.#run("verify", (verdict) => this.#add({ verdict }));
    });
  }

  #run<Name extends Job>(job: Name, onOutput: (output: Outputs[Name]) => void): void {
    this.#runners[job].run(this.#input, (reply) => {
      if ("error" in reply) this.#add({ breakdown: { job, error: reply.error } });
      else onOutput(reply.output);
    });
  }

  #add(more: Results): void {
    this.#results = { ...this.#results, ...more };
    this.onChange(this.#results);
  }
}
