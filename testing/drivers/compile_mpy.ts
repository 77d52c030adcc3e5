import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

/** The part of the Emscripten module's settings that is used here. */
interface MpyCrossSettings {
  arguments: string[];
  inputFileContents: string;
  instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): object;
  callback(status: number, mpy: Uint8Array | undefined, output: string[], errors: string[]): void;
}

// The package's own `compile` can load its WebAssembly only with `fetch`, from a server.
const SCRIPT = new URL(import.meta.resolve("@pybricks/mpy-cross-v6/build/mpy-cross-v6.js"));
const WASM = new WebAssembly.Module(readFileSync(new URL("mpy-cross-v6.wasm", SCRIPT)));
const mpyCross: (settings: MpyCrossSettings) => void = createRequire(SCRIPT)("./mpy-cross-v6.js");

// Each run leaves its listeners on the process.
process.setMaxListeners(0);

/** Compiles Python source with `mpy-cross`. The promise is rejected with the compiler's message. */
export function compileMpy(fileName: string, source: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) =>
    mpyCross({
      arguments: [fileName],
      inputFileContents: source,
      instantiateWasm: (imports, done) => WebAssembly.instantiate(WASM, imports).then(done),
      callback: (_status, mpy, _output, errors) =>
        mpy ? resolve(mpy) : reject(new Error(errors.join("\n"))),
    })
  );
}
