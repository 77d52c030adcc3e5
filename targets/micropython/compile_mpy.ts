/** MicroPython's `mpy-cross`, built for WebAssembly. It writes .mpy version 6, with no native code. */
import script from "@pybricks/mpy-cross-v6/build/mpy-cross-v6.js" with { type: "text" };
import binary from "@pybricks/mpy-cross-v6/build/mpy-cross-v6.wasm" with { type: "bytes" };
import { shortenNames } from "./shorten_names.ts";

/** The part of the Emscripten module's settings that is used here. */
interface Settings {
  arguments: string[];
  inputFileContents: string;
  instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): object;
  callback(status: number, mpy: Uint8Array | undefined, output: string[], errors: string[]): void;
}

// Imported as it is, the script would fetch its binary from a server, and take over the process's
// handlers of errors. With the names of its hosts hidden, it runs alike in all of them.
const HIDDEN = "const process = undefined, window = undefined, importScripts = undefined;";
const MODULE = `${HIDDEN}\n${script}\nexport default MpyCross;`;
// A page's security policy can allow blobs safely, but not data URLs. Node imports no blob.
const url = "process" in globalThis
  ? `data:text/javascript,${encodeURIComponent(MODULE)}`
  : URL.createObjectURL(new Blob([MODULE], { type: "text/javascript" }));
const mpyCross: (settings: Settings) => void = (await import(url)).default;
const wasm = await WebAssembly.compile(new Uint8Array(binary));

/** Compiles Python source to bytecode, with no line numbers or long private names to take memory. Source that does not compile throws. */
export function compileMpy(fileName: string, source: string): Uint8Array {
  let compiled: Uint8Array | undefined;
  let complaint = "it did not finish";
  mpyCross({
    arguments: ["-O3", fileName],
    inputFileContents: shortenNames(source),
    instantiateWasm(imports, done): object {
      const instance = new WebAssembly.Instance(wasm, imports);
      done(instance);
      return instance.exports;
    },
    callback(_status, mpy, _output, errors): void {
      compiled = mpy;
      complaint = errors.join("\n");
    },
  });
  if (!compiled) throw new Error(`mpy-cross could not compile ${fileName}: ${complaint}`);
  return compiled;
}
