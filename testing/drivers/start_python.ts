import type { Plan } from "../../compiler/plan/plan.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { driverSource } from "../../targets/micropython/driver_source.ts";
import { parametersOf } from "../../targets/micropython/parameters.ts";
import { sharedInterpreter } from "../../verify/runners/interpreter.ts";
import { MachineBoard, PINS } from "../../verify/runners/machine_board.ts";
import { RecordReader } from "../../verify/runners/records.ts";
import { watchedPort } from "../../verify/scenarios/watched_port.ts";
import pythonBoard from "./python_board.py" with { type: "text" };

/** Runs a program, and returns the lines that it prints. Its globals stay for the next one. */
export type Python = (program: string) => string[];

/**
 * Real MicroPython, in which programs can import the plan's driver and call `bytes_in_use()`. With
 * a simulator, the module is wired as the generated `main.py` says. Without one, pins and buses do
 * nothing. Only the one started last can be used.
 */
export async function startPython(plan: Plan, simulator?: Simulator): Promise<Python> {
  const interpret = await sharedInterpreter();
  const board = simulator && new MachineBoard(plan.bus, watchedPort(simulator, undefined, []));
  const execute = (code: string): string[] => {
    const reader = new RecordReader();
    const lines: string[] = [];
    interpret(code, {}, (bytes) => {
      let answer: number | void = undefined;
      for (const record of reader.read(bytes)) {
        if (record.kind === "done") lines.push(new TextDecoder().decode(record.payload));
        else answer = board?.accept(record);
      }
      return answer;
    });
    return lines;
  };
  const modules = board ? `wired_modules({${pinNumbers(plan).join(", ")}})` : "idle_modules()";
  const driver = JSON.stringify(driverSource(plan));
  execute(`${pythonBoard}\nboard = Board(${modules}, "${plan.name}", ${driver})`);
  return (program) => execute(`board.run(${JSON.stringify(program)})`);
}

/** Entries from the example's GPIO numbers to the simulated board's. */
function pinNumbers(plan: Plan): string[] {
  const numbers = new Map<string, number>(Object.entries(PINS));
  return parametersOf(plan).flatMap(({ name, pins = [] }) =>
    pins.map((gpio, line) => `${gpio}: ${numbers.get(name) ?? line}`)
  );
}
