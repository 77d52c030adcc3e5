import { formatValues } from "../../state/fields.ts";
import { type ChipParts, type Distortion, fillNoise } from "../machine.ts";
import { type Planes, UNWRITTEN } from "./planes.ts";

/** What one refresh met, in pixels. */
export interface Drive {
  /** Their memory had never been written. */
  unwritten: number;
  /** The old picture in memory is not what the glass showed. */
  stale: number;
}

/** The glass of an e-paper panel. Only a refresh changes it, and it needs no power. */
export class Ink {
  /** Row by row. 1 is black. */
  readonly pixels: Uint16Array;
  /** What was wrong with the way that the last refresh drove it. */
  problems: string[] = [];
  readonly #parts: ChipParts;
  /** Nobody has seen what a capture's glass showed before its first refresh. */
  #isKnown: boolean;

  constructor(parts: ChipParts) {
    const { board, mounting: { width, height } } = parts;
    this.#parts = parts;
    this.pixels = new Uint16Array(width * height);
    this.#isKnown = !board.isAsDescribed;
    if (this.#isKnown) this.spoil();
  }

  /** Leaves any picture, as an earlier program or half a waveform does. */
  spoil(): void {
    fillNoise(this.pixels, this.#parts.monitor.eventCount, 1);
  }

  /** Drives the new picture. A partial waveform moves only the pixels in which the planes differ. */
  drive(planes: Planes, isPartial: boolean): Drive {
    const { facts, fields, mounting: { width, height, needs } } = this.#parts;
    const { bytes, lines } = planes.resolution;
    const { columns, rows } = planes.window;
    // Where the window can be switched off, it limits a refresh as well as a write.
    const isCut = "windowed" in facts.roles && fields.is("windowed");
    const [flipsX, flipsY] = [fields.is("flip_x"), fields.is("flip_y")];
    const white = fields.is("inverted") ? 0 : 1;
    const oldBits = fields.is("old_bypassed") ? 0 : 0xFF;
    const oldFlips = fields.is("old_inverted") ? 0xFF : 0;
    const { pixels } = this;
    const drive = { unwritten: 0, stale: 0 };
    for (let y = 0; y < Math.min(height, lines); y++) {
      const row = flipsY ? lines - 1 - y : y;
      if (isCut && (row < rows[0] || row > rows[1])) continue;
      for (let x = 0; x < width && x < 8 * bytes; x++) {
        const dot = flipsX ? 8 * bytes - 1 - x : x;
        if (isCut && (dot >> 3 < columns[0] || dot >> 3 > columns[1])) continue;
        const at = row * planes.stride + (dot >> 3);
        const next = planes.new[at]! >> (~dot & 7) & 1 ^ white;
        if (planes.new[at]! & UNWRITTEN) drive.unwritten++;
        if (isPartial && this.#isKnown) {
          const old = (planes.old[at]! & oldBits ^ oldFlips) >> (~dot & 7) & 1 ^ white;
          const isUnseen = this.#parts.board.isAsDescribed && planes.old[at]! & UNWRITTEN;
          if (!isUnseen && old !== pixels[y * width + x]) drive.stale++;
          if (!isUnseen && old === next) continue;
        }
        pixels[y * width + x] = next;
      }
    }
    this.#isKnown = true;
    // Other voltages and times may harm the glass, but they do show the picture.
    const wanted = { ...facts.roles.working, ...needs };
    for (const symbol of facts.epaper!.waveform.settings) delete wanted[symbol];
    this.problems = [
      ...fields.unmet(wanted),
      ...this.#undriven(planes).map(({ effect }) => effect),
    ];
    return drive;
  }

  /** How a refresh would now differ from the picture that is meant. */
  distortions(planes: Planes): Distortion[] {
    const { fields } = this.#parts;
    const effects = [
      ["inverted", "black and white are exchanged"],
      ["flip_x", "the picture is mirrored from left to right"],
      ["flip_y", "the picture is mirrored from top to bottom"],
    ] as const;
    return [
      ...effects.filter(([role]) => fields.is(role))
        .map(([role, effect]) => ({ symbols: fields.symbolsOf(role), effect })),
      ...this.#undriven(planes),
      ...this.#miswired(),
    ];
  }

  /** A capture has this among its `problems`. */
  #miswired(): Distortion[] {
    const { facts, board, fields, mounting: { usual } } = this.#parts;
    const symbols = facts.wiring.filter((symbol) =>
      usual[symbol]?.includes(fields.get(symbol)!) === false
    );
    if (symbols.length === 0 || board.isAsDescribed) return [];
    const needed = symbols.map((symbol) => `${symbol} to ${formatValues(usual[symbol]!)}`);
    const remedy = `set ${needed.join(" and ")} in \`init\`. ` +
      "If your panel is another, write `datasheet: none`";
    return [{ symbols, effect: "the picture goes to outputs that the glass is not on", remedy }];
  }

  #undriven({ resolution: { bytes, lines } }: Planes): Distortion[] {
    const { fields, mounting: { width, height } } = this.#parts;
    if (lines >= height && 8 * bytes >= width) return [];
    const effect = `only ${8 * bytes}x${lines} pixels of the ${width}x${height} are driven`;
    return [{ symbols: fields.symbolsOf("last_line", "lines", "row_bytes"), effect }];
  }
}
