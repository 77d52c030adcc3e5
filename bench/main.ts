/** `deno task bench [NAME...]`: the named benchmarks, or all of them. */
import { formatTable } from "../verify/report/format_table.ts";
import { arduinoTable } from "./arduino.ts";
import { CHARACTER_HEADING, characterRow } from "./character.ts";
import { compilerTable } from "./compiler.ts";
import { drawingTable } from "./drawing.ts";
import { COLOR_DRAWING, MONOCHROME_DRAWING, UNBUFFERED_DRAWING } from "./drawings.ts";
import { measureMicroPython } from "./micropython.ts";
import { picoTable } from "./pico.ts";
import { PIXEL_HEADING, pixelRows } from "./pixel.ts";
import { type PortKind, runWorkload } from "./run_workload.ts";
import { CHARACTER_WIRINGS, PARALLEL_WIRINGS, PIXEL_WIRINGS, type Wiring } from "./wirings.ts";

type Table = string[][];

const BENCHMARKS: Record<string, () => Table | Promise<Table>> = {
  character(): Table {
    const { timed, busyFlag, bare, letters } = PARALLEL_WIRINGS;
    const rows = (port: PortKind, wirings: Wiring[]): Table =>
      wirings.map(([name, spec]) => characterRow(name, port, runWorkload(spec, port)));
    return [
      CHARACTER_HEADING,
      ...rows("plain", [...CHARACTER_WIRINGS, busyFlag, bare]),
      ...rows("avr", [timed, busyFlag, bare, letters]),
    ];
  },
  arduino: arduinoTable,
  color: () => drawingTable(COLOR_DRAWING),
  monochrome: () => drawingTable(MONOCHROME_DRAWING),
  unbuffered: () => drawingTable(UNBUFFERED_DRAWING),
  pixel(): Table {
    const rows = PIXEL_WIRINGS.flatMap(([name, spec]) => pixelRows(name, runWorkload(spec, "avr")));
    return [PIXEL_HEADING, ...rows];
  },
  async micropython(): Promise<Table> {
    const rows = (await measureMicroPython()).map((row) => [
      row.wiring,
      row.workload,
      ...[row.wireUs, row.interpreterUs, row.allocatedBytes].map((n) => n.toFixed(0)),
      ...[row.mpyBytes, row.importBytes, row.keptBytes].map(String),
    ]);
    return [
      [
        "wiring",
        "work",
        "wire µs",
        "interpreter µs",
        "allocated B",
        ".mpy B",
        "import B",
        "kept B",
      ],
      ...rows,
    ];
  },
  pico: picoTable,
  compiler: compilerTable,
};

const names = Deno.args.length > 0 ? Deno.args : Object.keys(BENCHMARKS);
for (const name of names) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) {
    console.error(`There is no benchmark "${name}". Choose from: ${Object.keys(BENCHMARKS)}`);
    Deno.exit(2);
  }
  console.log(`${name}\n${formatTable(await benchmark(), "  ")}\n`);
}
