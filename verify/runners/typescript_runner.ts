/** Runs a generated TypeScript driver in this very engine. Pure, so that a browser can use it. */
import type { SimulatedPort } from "../../simulator/port.ts";
import { type Call, type CallOutcome, TEXT_CALLS, type Typeface } from "../calls/script.ts";
import { decodeUtf8 } from "../model/decode_utf8.ts";
import { BusFailure, type Runner } from "./runner.ts";

type Display = Record<string, unknown>;
type Exports =
  & { Display: new (port: Partial<SimulatedPort>, options: object) => Display }
  & Record<string, unknown>;

/** Imports the text of a generated TypeScript driver. */
export async function loadTypeScriptRunner(source: string): Promise<Runner> {
  const exports = await importSource(source);
  const constants: Record<string, number> = {};
  for (const [name, value] of Object.entries(exports)) {
    if (typeof value === "number") constants[name] = value;
  }
  return {
    constants,
    async run(script, port, onOutcome): Promise<void> {
      const { address, reset } = script.wiring ?? {};
      const wired = reset === "none" ? { ...port, setReset: undefined } : port;
      const create = (): Display =>
        new exports.Display(wired, { address, sharesReset: reset === "shared" });
      let display = create();
      for (const call of script.calls) {
        // A host that wakes from deep sleep has lost its memory.
        if (call[0] === "resume") display = create();
        onOutcome(await perform(display, call, exports));
      }
    },
    close: () => Promise.resolve(),
  };
}

async function importSource(source: string): Promise<Exports> {
  if ("Deno" in globalThis) {
    return await import(`data:application/typescript,${encodeURIComponent(source)}`);
  }
  // ts-morph is CommonJS, so in a bundle a dynamic import of it would have no named exports.
  const code = (await import("./strip_types.ts")).stripTypes(source);
  if (!("WorkerGlobalScope" in globalThis)) {
    return await import(`data:text/javascript,${encodeURIComponent(code)}`);
  }
  // A page's security policy can allow blobs safely, but not data URLs. Node imports no blob.
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  return await import(url).finally(() => URL.revokeObjectURL(url));
}

async function perform(display: Display, call: Call, exports: Exports): Promise<CallOutcome> {
  const [name, ...values] = spelled(call, exports);
  const member = display[camelCase(name)];
  if (typeof member === "number") return { status: "ok", values: [member] };
  if (typeof member !== "function") throw new Error(`the driver has no method for ${name}`);
  const parameters = values.map((value) => Array.isArray(value) ? listFor(name, value) : value);
  try {
    const result: number | Uint8Array | undefined = await member.apply(display, parameters);
    return { status: "ok", values: typeof result === "number" ? [result] : [...result ?? []] };
  } catch (error) {
    return { status: statusOf(error), values: [] };
  }
}

/** The call with the driver's own constants in place of the names of fonts and images. */
function spelled(call: Call, exports: Exports): [name: string, ...values: unknown[]] {
  const constant = (name: string): unknown => {
    const value = exports[camelCase(name)];
    if (value === undefined) throw new Error(`the driver has no constant for ${name}`);
    return value;
  };
  const withFont = (style: Typeface): object => {
    return { ...style, font: style.font && constant(`font_${style.font}`) };
  };
  switch (call[0]) {
    case "call":
      return [call[1], ...call[2]];
    case "draw_label":
      return [call[0], call[1], call[2], call[3], withFont(call[4])];
    case "label_width":
      return [call[0], call[1], withFont(call[2])];
    case "draw_image":
    case "draw_mask":
      return [call[0], call[1], call[2], constant(`image_${call[3]}`), ...call.slice(4)];
    default:
      return call;
  }
}

function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function listFor(name: string, values: number[]): string | Uint8Array | Uint16Array {
  if (TEXT_CALLS.includes(name)) return decodeUtf8(values);
  return name === "blit" || name === "send_command"
    ? new Uint16Array(values)
    : new Uint8Array(values);
}

function statusOf(error: unknown): CallOutcome["status"] {
  if (error instanceof BusFailure) return "bus";
  if (error instanceof RangeError) return "range";
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "timeout" || code === "state") return code;
  throw error;
}
