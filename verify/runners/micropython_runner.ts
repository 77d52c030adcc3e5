/** Runs a generated MicroPython driver in real MicroPython. */
import type { Plan } from "../../compiler/plan/plan.ts";
import { type PortBus, portBusOf } from "../../targets/shared/port_bus.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import type { Host } from "../calls/script.ts";
import { driverText } from "./driver_text.ts";
import { traitsOf } from "./hosts.ts";
import { type Interpreter, sharedInterpreter } from "./interpreter.ts";
import { MachineBoard } from "./machine_board.ts";
import { pinsOf, wiresOf } from "./machine_wiring.ts";
import { outcomeOf } from "./records.ts";
import type { Runner } from "./runner.ts";

/** For each bus: the `machine` class of the constructor's first argument, and where else to try it. */
const BUSES: Record<PortBus, { machine?: string; hosts: Host[] }> = {
  i2c: { machine: "I2C", hosts: ["ESP32", "ESP8266"] },
  spi: { machine: "SPI", hosts: ["ESP32", "ESP8266"] },
  parallel: { hosts: ["ESP32"] },
  i8080: { hosts: ["ESP32"] },
};

let driversLoaded = 0;

/**
 * Loads a generated MicroPython folder. The fastest host runs the `.py`, and the others the `.mpy`.
 * The plan only says how to wire it.
 */
export async function loadMicroPythonRunner(
  files: GeneratedFile[],
  plan: Plan,
  interpreter?: Interpreter,
): Promise<Runner> {
  const interpret = interpreter ?? await sharedInterpreter();
  const { machine, hosts } = BUSES[portBusOf(plan.bus)];
  const modules = new Map<Host | undefined, string>();

  /** A driver looks at its platform as it is imported, so each host has a module of its own. */
  function moduleOn(host: Host | undefined): string {
    const module = modules.get(host) ?? `driver_${driversLoaded++}`;
    if (modules.has(host)) return module;
    const path = host ? "driver.mpy" : "driver.py";
    const content = host ? compiledDriver(files, plan) : driverText(files, plan.name, "py");
    const code = `${module} = harness.load("/${path}", "${traitsOf(host).platform}")`;
    interpret(code, { [path]: content }, () => {});
    modules.set(host, module);
    return module;
  }

  moduleOn(undefined);
  const assets = installedAssets(files, plan);
  const wiring = {
    name: plan.name,
    bus: machine,
    clockHz: "clockHz" in plan.bus ? plan.bus.clockHz : undefined,
    pins: pinsOf(plan),
    wires: wiresOf(plan),
  };
  return {
    constants: {},
    hosts,
    // deno-lint-ignore require-await
    async run(script, port, onOutcome): Promise<void> {
      const host = traitsOf(script.host);
      const board = new MachineBoard(plan, host, port);
      const program = script.isFirstProgram ? driverText(files, "main", "py") : undefined;
      const job = JSON.stringify({ ...wiring, ...script, host, program });
      const listener = board.listener((record) => {
        board.endCall();
        onOutcome(outcomeOf(record));
      });
      interpret(`harness.run(${moduleOn(script.host)})`, { "job.json": job, ...assets }, listener);
    },
    close: () => Promise.resolve(interpret(`del ${[...modules.values()].join()}`, {}, () => {})),
  };
}

/** The file of fonts and images under the name that the driver has here, if mip would install it. */
function installedAssets(
  files: GeneratedFile[],
  { name }: Plan,
): Record<string, string | Uint8Array> {
  const { urls } = JSON.parse(driverText(files, "package", "json")) as { urls: string[][] };
  const source = urls.find(([onBoard]) => onBoard === `${name}.bin`)?.[1];
  return { "driver.bin": files.find(({ path }) => path === source)?.content ?? "" };
}

function compiledDriver(files: GeneratedFile[], { name }: Plan): string | Uint8Array {
  const file = files.find(({ path }) => path === `${name}.mpy`);
  if (!file) throw new Error(`${name}.mpy is missing`);
  return file.content;
}
