import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";

const MEASURE = `
import gc
gc.disable()
before = gc.mem_alloc()
import driver
print(gc.mem_alloc() - before)
gc.enable()
gc.collect()`;

/**
 * The bytes that importing a compiled driver allocates on a 32-bit build, and those that a
 * collection then leaves. It takes a new interpreter, which knows none of the driver's names, and
 * spoils any earlier one.
 */
export async function importHeap(
  mpy: string | Uint8Array,
): Promise<{ allocated: number; kept: number }> {
  const printed: number[] = [];
  const python = await loadMicroPython({ stdout: (line: string) => printed.push(Number(line)) });
  python.FS.writeFile("/machine.py", "I2C = SPI = Pin = None");
  python.FS.writeFile("/driver.mpy", mpy);
  // This build collects only between programs.
  python.runPython("import gc, machine\ngc.collect()");
  python.runPython(MEASURE);
  python.runPython("print(gc.mem_alloc() - before)");
  return { allocated: printed[0]!, kept: printed[1]! };
}
