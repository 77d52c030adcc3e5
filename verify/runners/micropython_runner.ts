/** Runs a generated MicroPython driver in real MicroPython. */
import type { BusPlan } from "../../compiler/plan/bus.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { sharedInterpreter } from "./interpreter.ts";
import { MachineBoard, PINS } from "./machine_board.ts";
import { outcomeOf, RecordReader } from "./records.ts";
import type { Runner } from "./runner.ts";

type PinName = keyof typeof PINS;

/** The `machine` class whose instance is the constructor's first argument. */
function busClassOf(bus: BusPlan): string | undefined {
  if ("address" in bus) return "I2C";
  return "mode" in bus ? "SPI" : undefined;
}

let driversLoaded = 0;

/** Loads the text of a generated MicroPython driver. The plan only says how to wire it. */
export async function loadMicroPythonRunner(source: string, plan: Plan): Promise<Runner> {
  const interpret = await sharedInterpreter();
  const driver = `driver_${driversLoaded++}`;
  interpret(`${driver} = harness.load()`, { "driver.txt": source }, () => {});
  const wiring = { bus: busClassOf(plan.bus), pins: pinsOf(plan) };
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
  const isParallel = bus.kind === "parallel";
  const wired: Record<PinName, boolean> = {
    rs: isParallel || bus.kind === "spi" || bus.kind === "i8080",
    e: isParallel,
    rw: isParallel && bus.reads,
    e2: isParallel && family.kind === "character" && family.secondChipRow !== undefined,
    cs: bus.kind === "spi" || bus.kind === "i8080",
    wr: bus.kind === "i8080",
    rd: bus.kind === "i8080",
    reset: hasReset,
    backlight: hasBacklightPin,
  };
  const pins = Object.entries(PINS).filter(([name]) => wired[name as PinName]);
  const data = "width" in bus ? [...Array(bus.width).keys()] : undefined;
  return { ...Object.fromEntries(pins), data };
}
