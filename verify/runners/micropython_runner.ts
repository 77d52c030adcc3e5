/** Runs a generated MicroPython driver in real MicroPython. */
import type { BusPlan } from "../../compiler/plan/bus.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { sharedInterpreter } from "./interpreter.ts";
import { MachineBoard, PINS } from "./machine_board.ts";
import { outcomeOf, RecordReader } from "./records.ts";
import type { Runner } from "./runner.ts";

type PinName = keyof typeof PINS;

/** For each bus: the `machine` class of the constructor's first argument, and the pins it takes. */
const WIRINGS: Record<BusPlan["kind"], { machine?: string; pins: PinName[] }> = {
  i2c: { machine: "I2C", pins: [] },
  pcf8574: { machine: "I2C", pins: [] },
  spi: { machine: "SPI", pins: ["rs", "cs"] },
  parallel: { pins: ["rs", "e", "rw", "e2"] },
  i8080: { pins: ["rs", "cs", "wr", "rd"] },
};

let driversLoaded = 0;

/** Loads the text of a generated MicroPython driver. The plan only says how to wire it. */
export async function loadMicroPythonRunner(source: string, plan: Plan): Promise<Runner> {
  const interpret = await sharedInterpreter();
  const driver = `driver_${driversLoaded++}`;
  interpret(`${driver} = harness.load()`, { "driver.txt": source }, () => {});
  const wiring = { bus: WIRINGS[plan.bus.kind].machine, pins: pinsOf(plan) };
  return {
    constants: {},
    // deno-lint-ignore require-await
    async run(script, port, onOutcome): Promise<void> {
      const board = new MachineBoard(plan.bus, port);
      const reader = new RecordReader();
      const files = { "job.json": JSON.stringify({ ...wiring, ...script }) };
      interpret(`harness.run(${driver})`, files, (bytes) => {
        let answer: number | void = undefined;
        for (const record of reader.read(bytes)) {
          if (record.kind === "done") {
            board.endCall();
            onOutcome(outcomeOf(record));
          } else {
            answer = board.accept(record);
          }
        }
        return answer;
      });
    },
    close: () => Promise.resolve(interpret(`del ${driver}`, {}, () => {})),
  };
}

/** The constructor's keyword arguments, as pin numbers. */
function pinsOf({ bus, family, hasReset, hasBacklightPin }: Plan): Record<string, unknown> {
  const optional: Partial<Record<PinName, boolean>> = {
    rw: "reads" in bus && bus.reads,
    e2: family.kind === "character" && family.secondChipRow !== undefined,
    reset: hasReset,
    backlight: hasBacklightPin,
  };
  const names: PinName[] = [...WIRINGS[bus.kind].pins, "reset", "backlight"];
  const pins = names.filter((name) => optional[name] ?? true).map((name) => [name, PINS[name]]);
  const data = "width" in bus ? [...Array(bus.width).keys()] : undefined;
  return { ...Object.fromEntries(pins), data };
}
