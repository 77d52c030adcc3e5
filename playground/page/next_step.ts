import type { Variant } from "../worker/variants_of.ts";

/** What to do with a driver's files once they are downloaded. */
export function nextStep({ target, port, files }: Variant): string {
  if (port === "arduino") {
    return "In the Arduino IDE: Sketch > Include Library > Add .ZIP Library, then File > Examples.";
  }
  if (target !== "micropython") return "README.md in the ZIP tells how to use the driver.";
  const needed = files.map(({ path }) => path).filter((path) => /\.(mpy|bin)$/.test(path));
  return `In Thonny: upload ${needed.join(" and ")} to the board, then run main.py.`;
}
