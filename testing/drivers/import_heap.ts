import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";

const MEASURE = `
import gc
gc.disable()
before = gc.mem_alloc()
import driver
print(gc.mem_alloc() - before)`;

/**
 * All the bytes that importing a compiled driver allocates on a 32-bit build, garbage included. It
 * takes a new interpreter, which knows none of the driver's names, and spoils any earlier one.
 */
export async function importHeap(mpy: string | Uint8Array): Promise<number> {
  let printed = "";
  const python = await loadMicroPython({ stdout: (line: string) => printed = line });
  python.FS.writeFile("/machine.py", "I2C = SPI = Pin = None");
  python.FS.writeFile("/driver.mpy", mpy);
  python.runPython("import machine");
  python.runPython(MEASURE);
  return Number.parseInt(printed);
}
