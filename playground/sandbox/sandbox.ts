/** The entry of the sandbox's worker, which runs the visitor's code once on a simulated module. */
/// <reference lib="dom" />
import { pictureOf } from "../../simulator/picture/picture_of.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { type Drawing, type Order, STARTED } from "./messages.ts";

interface Display {
  init(): Promise<void>;
  setBacklight?(on: boolean): Promise<void>;
}
type Exports = { Display: new (port: unknown) => Display } & Record<string, unknown>;

const MOST_LINES = 100;
const LONGEST_LINE = 500;
/** The name of the visitor's code in stack traces. */
const FILE = "drawing.js";

addEventListener("message", ({ data }: MessageEvent<Order>) => run(data), { once: true });

async function run({ code, kit: { driver, setup, font } }: Order): Promise<void> {
  const simulator = new Simulator(setup);
  const log = catchLog();
  let startNs = 0;
  const finish = (error?: string): void => {
    const glass = simulator.glass();
    const broken = simulator.violations.map(({ rule, expected, actual }) => {
      return `${rule}: expected ${expected}, found ${actual}`;
    });
    const faults = [...glass.problems, ...broken];
    const elapsedNs = simulator.nowNs - startNs;
    postMessage({ picture: pictureOf(glass, font), log, faults, elapsedNs, error } as Drawing);
  };
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    finish(describe(event.reason));
  });
  // Only as an uncaught error does a mistake of syntax tell its line.
  addEventListener("error", (event) => {
    event.preventDefault();
    finish(`Line ${Math.min(event.lineno, code.split("\n").length)}: ${event.error}`);
  });

  const exports = {} as Exports;
  new Function("exports", driver)(exports);
  const display = new exports.Display(simulator.port);
  try {
    await display.init();
    await display.setBacklight?.(true);
  } finally {
    postMessage(STARTED);
  }
  startNs = simulator.nowNs;

  const calls = new Set<Promise<unknown>>();
  Object.assign(globalThis, exports, { display: watched(display, calls, finish) });
  setTimeout(() => {
    const program = (0, eval)(`(async () => {${code}\n})\n//# sourceURL=${FILE}`);
    program().then(async () => {
      for (const call of calls) await call;
      finish();
    });
  });
}

/** A display that keeps its calls under way in `calls`, as the code need not await them. */
function watched(
  display: Display,
  calls: Set<Promise<unknown>>,
  onError: (error: string) => void,
): Display {
  return new Proxy(display, {
    get(target, name): unknown {
      const member = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...values: unknown[]): unknown => {
        const result = member.apply(target, values);
        if (!(result instanceof Promise)) return result;
        const caller = new Error();
        const call = result.catch((error) => onError(describe(error, caller)));
        calls.add(call);
        return call.finally(() => calls.delete(call));
      };
    },
  });
}

function describe(error: unknown, place: unknown = error): string {
  const stack = place instanceof Error ? place.stack ?? "" : "";
  const line = parseInt(stack.split(`${FILE}:`)[1] ?? "");
  return line ? `Line ${line}: ${error}` : String(error);
}

function catchLog(): string[] {
  const lines: string[] = [];
  console.log = (...values: unknown[]): void => {
    if (lines.length === MOST_LINES) return;
    const words = values.map((each) => typeof each === "object" ? JSON.stringify(each) : each);
    lines.push(words.map(String).join(" ").slice(0, LONGEST_LINE));
  };
  return lines;
}
