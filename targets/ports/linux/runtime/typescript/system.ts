import { createRequire } from "node:module";

/** A number, or a struct that is passed by its address. */
type Argument = number | Uint8Array;

/** What `node:fs` lacks of the C library. */
interface Libc {
  ioctl(file: number, request: number, argument: Argument): number;
  close(file: number): unknown;
  errno(): number;
  // #if WITH_IDLE_EDGE
  addressOf(bytes: Uint8Array): bigint;
  // #endif
}

interface Koffi {
  load(path: null): { func(type: string): (...values: unknown[]) => number };
  errno(): number;
  address(bytes: Uint8Array): bigint;
}

interface DenoFfi {
  dlopen(path: string, symbols: object): {
    symbols: Record<string, (...values: unknown[]) => unknown>;
  };
  UnsafePointer: { of(bytes: Uint8Array): unknown; value(to: unknown): bigint };
  UnsafePointerView: new (to: unknown) => { getInt32(): number };
}

/** An npm package, if it is installed. */
function installed<T>(name: string): T | undefined {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch {
    return undefined;
  }
  return require(name);
}

/** A package that serves one kind of device where koffi is not installed. */
export function addOn<T>(name: string): T {
  const found = installed<T>(name);
  if (found) return found;
  throw new Error('the Linux port needs a package: run "npm install koffi"');
}

/** A request is a C long, so it is 32 bits wide on a 32-bit system. */
function koffiLibc(koffi: Koffi): Libc {
  const library = koffi.load(null);
  const ioctl = library.func("int ioctl(int, unsigned long, ...)");
  return {
    ioctl(file, request, argument): number {
      const type = typeof argument === "number" ? "unsigned long" : "void *";
      return ioctl(file, request, type, argument);
    },
    close: library.func("int close(int)"),
    errno: () => koffi.errno(),
    // #if WITH_IDLE_EDGE
    addressOf: (bytes) => koffi.address(bytes),
    // #endif
  };
}

/** The empty path is the program itself, which has the C library loaded. */
function denoLibc(deno: DenoFfi): Libc {
  const { symbols } = deno.dlopen("", {
    ioctl: { parameters: ["i32", "usize", "usize"], result: "i32" },
    ioctlOnStruct: {
      name: "ioctl",
      parameters: ["i32", "usize", "buffer"],
      result: "i32",
    },
    close: { parameters: ["i32"], result: "i32" },
    __errno_location: { parameters: [], result: "pointer" },
  });
  const errno = new deno.UnsafePointerView(symbols.__errno_location!());
  return {
    ioctl(file, request, argument): number {
      const isNumber = typeof argument === "number";
      const call = isNumber ? symbols.ioctl! : symbols.ioctlOnStruct!;
      return Number(call(file, request, argument));
    },
    close: symbols.close!,
    errno: () => errno.getInt32(),
    // #if WITH_IDLE_EDGE
    addressOf: (at) => deno.UnsafePointer.value(deno.UnsafePointer.of(at)),
    // #endif
  };
}

let libc: Libc | undefined;

/** Whether `ioctl` can be called: under Deno, or with koffi. */
export function hasIoctl(): boolean {
  const deno: unknown = Reflect.get(globalThis, "Deno");
  if (deno) libc ??= denoLibc(deno as DenoFfi);
  const koffi = libc ? undefined : installed<Koffi>("koffi");
  if (koffi) libc = koffiLibc(koffi);
  return libc !== undefined;
}

/** Throws an error with an `errno` if the kernel refuses. */
export function ioctl(file: number, request: number, value: Argument): void {
  if (libc!.ioctl(file, request, value) >= 0) return;
  const errno = libc!.errno();
  throw Object.assign(new Error("ioctl failed"), { errno });
}

/** Closes a file that an `ioctl` has opened, unknown to the runtime. */
export function closeRaw(file: number): void {
  libc!.close(file);
}

export function addressOf(bytes: Uint8Array): bigint {
  return libc!.addressOf(bytes);
}
