import type { Plan } from "../../compiler/plan/plan.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { assetStore } from "../../targets/micropython/asset_store.ts";
import { driverSource } from "../../targets/micropython/driver_source.ts";
import type { Host } from "../../verify/calls/script.ts";
import { traitsOf } from "../../verify/runners/hosts.ts";
import { type Interpreter, sharedInterpreter } from "../../verify/runners/interpreter.ts";
import { MachineBoard } from "../../verify/runners/machine_board.ts";
import { wiresOf } from "../../verify/runners/machine_wiring.ts";
import type { PortRecord } from "../../verify/runners/records.ts";
import { watchedPort } from "../../verify/scenarios/watched_port.ts";
import pythonBoard from "./python_board.py" with { type: "text" };

/** Runs a program, and returns the lines that it prints. Its globals stay for the next one. */
export type Python = (program: string) => string[];

/**
 * Real MicroPython, in which programs can import the plan's driver and call `bytes_in_use()`. With
 * a simulator, the module is wired as the generated `main.py` says. Without one, pins and buses do
 * nothing. Only the one started last can be used.
 */
export async function startPython(
  plan: Plan,
  simulator?: Simulator,
  options: { host?: Host; source?: string; interpreter?: Interpreter } = {},
): Promise<Python> {
  const interpret = options.interpreter ?? await sharedInterpreter();
  const host = traitsOf(options.host);
  const board = simulator && new MachineBoard(plan, host, watchedPort(simulator, undefined, []));
  const execute = (code: string, files = {}): string[] => {
    const lines: string[] = [];
    const onDone = ({ kind, payload }: PortRecord): void => {
      if (kind === "done") lines.push(new TextDecoder().decode(payload));
    };
    interpret(code, files, board?.listener(onDone) ?? onDone);
    return lines;
  };
  const job = JSON.stringify({ name: plan.name, path: "/driver.py", host, wires: wiresOf(plan) });
  const start = `Board(harness.json.loads('${job}'), ${board ? "{}" : "idle_modules()"})`;
  execute(`${pythonBoard}\nboard = ${start}`, {
    "driver.py": options.source ?? driverSource(plan),
    "driver.bin": (plan.family.kind !== "character" && assetStore(plan.family).file) || "",
  });
  return (program) => execute(`board.run(${JSON.stringify(program)})`);
}
