/** Real MicroPython, with the harness loaded and no way out but its device files. */
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";
import flash from "./flash.py" with { type: "text" };
import harness from "./harness.py" with { type: "text" };
import link from "./link.py" with { type: "text" };
import machine from "./machine.py" with { type: "text" };
import { type PortRecord, RecordReader } from "./records.ts";
import time from "./time.py" with { type: "text" };

/** Takes what Python has sent. A result is the byte that Python reads next, or says that an SPI write failed. */
export type Listener = (record: PortRecord) => number | void;

/** Puts `files` in the interpreter's in-memory file system, and runs `code`. */
export type Interpreter = (
  code: string,
  files: Record<string, string | Uint8Array>,
  listen: Listener,
) => void;

const HEAP_BYTES = 8 << 20;
/** Emscripten's number for EIO. */
const INPUT_OUTPUT_ERROR = 29;
/** MicroPython's, which a board raises for a failed transfer. */
const EIO = 5;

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

  /** `take` gives an error number, or 0. */
  function addDevice(name: string, minor: number, take: (bytes: Uint8Array) => number): void {
    const device = FS.makedev(64, minor);
    FS.registerDevice(device, {
      write(_stream: unknown, memory: Int8Array, offset: number, length: number): number {
        let errorNumber = 0;
        try {
          if (failure === undefined) {
            errorNumber = take(new Uint8Array(memory.buffer, offset, length));
          }
        } catch (error) {
          failure = error;
        }
        // Any other exception would unwind the interpreter's own stack and leave it corrupt.
        if (failure !== undefined) throw new FS.ErrnoError(INPUT_OUTPUT_ERROR);
        if (errorNumber !== 0) throw new FS.ErrnoError(errorNumber);
        return length;
      },
      read(_stream: unknown, memory: Int8Array, offset: number): number {
        memory[offset] = answer;
        return 1;
      },
    });
    FS.mkdev(`/dev/${name}`, device);
  }

  addDevice("host", 0, (bytes) => {
    for (const record of new RecordReader().read(bytes)) answer = listener(record) ?? answer;
    return 0;
  });
  addDevice("pins", 1, (payload) => listener({ kind: "pins", value: 0, payload }) ?? 0);
  addDevice("spi", 2, (payload) => listener({ kind: "spi_write", value: 0, payload }) ? EIO : 0);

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
  const modules = {
    "flash.py": flash,
    "harness.py": harness,
    "link.py": link,
    "machine.py": machine,
    "time.py": time,
  };
  const start = "import flash, harness\nflash.install(harness)";
  cacheFunctionTable(() => interpret(start, modules, () => {}));
  return interpret;
}

/**
 * The package is built with assertions, so nearly every call inside the interpreter asks its table
 * of functions again. That is slow, and the table never changes. It shows only while `run` uses it.
 */
function cacheFunctionTable(run: () => void): void {
  const { prototype } = WebAssembly.Table;
  const { get } = prototype;
  prototype.get = function (this: WebAssembly.Table, first: number): ReturnType<typeof get> {
    const entries = Array.from({ length: this.length }, (_, index) => get.call(this, index));
    this.get = (index) => entries[index]!;
    return this.get(first);
  };
  try {
    run();
  } finally {
    prototype.get = get;
  }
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
