/** The packages that decode fonts and images. Each is fetched when a spec first needs it. */
import type { SpecFiles } from "../../dsl/spec_files.ts";

type Start = (settings: Record<string, unknown>) => unknown;

const FETCHERS: Record<string, () => Promise<unknown>> = {
  "fflate": () => import("fflate"),
  "jpeg-js": async () => (await import("jpeg-js")).default,
  "iconv-lite": fetchIconv,
  "lv_font_conv/lib/freetype/build/ft_render.js": async () => {
    return withoutEval((await import("lv_font_conv/lib/freetype/build/ft_render.js")).default);
  },
};

const fetched = new Map<string, unknown>();

/** The compiler cannot wait for a package. So `work` runs again once those that it missed are here. */
export async function withDecoders<T>(work: (load: SpecFiles["loadPackage"]) => T): Promise<T> {
  const missed = new Set<string>();
  try {
    const result = work((name) => {
      if (fetched.has(name)) return fetched.get(name);
      if (name in FETCHERS) missed.add(name);
      throw new Error(`the playground lacks the package ${name}`);
    });
    if (missed.size === 0) return result;
  } catch (error) {
    if (missed.size === 0) throw error;
  }
  for (const name of missed) fetched.set(name, await FETCHERS[name]!());
  return await withDecoders(work);
}

/** It requires Node's `buffer`, and `string_decoder` for encodings that no font has. */
async function fetchIconv(): Promise<unknown> {
  const { default: buffer } = await import("browser-buffer");
  Object.assign(globalThis, { require: (name: string) => name === "node:buffer" ? buffer : {} });
  return (await import("iconv-lite")).default;
}

/**
 * Emscripten's script makes code from text, which the security policy forbids. With `new Function`
 * it only gives a function a name, and with `eval` it only sets FreeType's constants.
 */
function withoutEval(start: Start): Start {
  function Unnamed(): (body: unknown) => unknown {
    return (body) => body;
  }
  function startSafely(module: Record<string, unknown>): void {
    withGlobal("Function", Unnamed, () => start(module));
    const initConstants = module._init_constants as () => void;
    const setConstant = (statement: string): void => {
      const [, name, value] = /^Module\.(\w+) = (-?\d+);$/.exec(statement)!;
      module[name!] = Number(value);
    };
    module._init_constants = () => withGlobal("eval", setConstant, initConstants);
  }
  // The compiler finds the WebAssembly binary in the function's text.
  return Object.assign(startSafely, { toString: () => String(start) });
}

function withGlobal(name: "Function" | "eval", standIn: unknown, work: () => unknown): void {
  const own = globalThis[name];
  Object.assign(globalThis, { [name]: standIn });
  try {
    work();
  } finally {
    Object.assign(globalThis, { [name]: own });
  }
}
