/** Real MicroPython, with the harness loaded and no way out but one device file. */
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";
import harness from "./harness.py" with { type: "text" };
import link from "./link.py" with { type: "text" };
import machine from "./machine.py" with { type: "text" };
import time from "./time.py" with { type: "text" };

/** Takes what Python wrote to the device. A result is the byte that Python reads next. */
export type Listener = (bytes: Uint8Array) => number | void;

/** Puts `files` in the interpreter's in-memory file system, and runs `code`. */
export type Interpreter = (
  code: string,
  files: Record<string, string | Uint8Array>,
  listen: Listener,
) => void;

const HEAP_BYTES = 8 << 20;
/** Emscripten's number for EIO. */
const INPUT_OUTPUT_ERROR = 29;

let shared: Promise<Interpreter> | undefined;

/** The package keeps its state in globals, so there is one interpreter to a thread. */
export function sharedInterpreter(): Promise<Interpreter> {
  return shared ??= startInterpreter(loadMicroPython);
}

/** Starts the release that `load` loads. An interpreter that was started before is then spoilt. */
export async function startInterpreter(load: typeof loadMicroPython): Promise<Interpreter> {
  const silent = { stdin: () => null, stdout: () => {}, stderr: () => {} };
  const python = await load({ heapsize: HEAP_BYTES, ...silent });
  const { FS } = python;
  let listener: Listener = () => {};
  let answer = 0;
  let failure: unknown;

  const device = FS.makedev(64, 0);
  FS.registerDevice(device, {
    write(_stream: unknown, memory: Int8Array, offset: number, length: number): number {
      try {
        const bytes = new Uint8Array(memory.buffer, offset, length);
        if (failure === undefined) answer = listener(bytes) ?? answer;
      } catch (error) {
        failure = error;
      }
      // Any other exception would unwind the interpreter's own stack and leave it corrupt.
      if (failure !== undefined) throw new FS.ErrnoError(INPUT_OUTPUT_ERROR);
      return length;
    },
    read(_stream: unknown, memory: Int8Array, offset: number): number {
      memory[offset] = answer;
      return 1;
    },
  });
  FS.mkdev("/dev/host", device);

  const interpret: Interpreter = (code, files, listen) => {
    for (const [name, text] of Object.entries(files)) FS.writeFile(`/${name}`, text);
    listener = listen;
    failure = undefined;
    try {
      withoutJavaScript(() => python.runPython(code));
    } catch (error) {
      failure ??= error;
    }
    if (failure !== undefined) throw failure;
  };
  const modules = { "harness.py": harness, "link.py": link, "machine.py": machine };
  interpret("import harness", { ...modules, "time.py": time }, () => {});
  return interpret;
}

/**
 * Python knows a JavaScript object only by its index in one global table. While that is empty and
 * frozen, the `js` and `jsffi` modules lead nowhere, even for code that gets past the import guard.
 */
function withoutJavaScript(run: () => void): void {
  const table: unknown = Reflect.get(globalThis, "proxy_js_ref");
  Reflect.set(globalThis, "proxy_js_ref", Object.freeze([]));
  try {
    run();
  } finally {
    Reflect.set(globalThis, "proxy_js_ref", table);
  }
}
