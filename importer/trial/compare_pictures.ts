/** Holds the picture of an imported driver against that of the source's own bytes. */
import { takesOnly18Bits } from "../../simulator/machines/color_machine.ts";
import { mirrorsScan } from "../../compiler/color/orientation.ts";
import { PAGE_ROWS } from "../../compiler/monochrome/plan_monochrome.ts";
import { sendsParametersAsData } from "../../compiler/steps/encoding.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { boardOf } from "../../simulator/board_of.ts";
import { Chip } from "../../simulator/chip/chip.ts";
import { glassOf } from "../../simulator/chip/glass_of.ts";
import type { Glass } from "../../simulator/glass.ts";
import { Monitor } from "../../simulator/monitor/monitor.ts";
import type { Call } from "../../verify/calls/script.ts";
import { runDriver, type Specimen } from "../../verify/preview/run_driver.ts";
import { lineFactsOf } from "../glass/line_facts.ts";
import type { Pair } from "../glass/windows.ts";
import type { Draft } from "../import_spec.ts";

/** Longer than any chip is busy. The source's waits are not what is compared. */
const PAUSE_NS = 1e9;
const AXES = ["column", "row"] as const;
const TEXT = "Ok";
const COLORS = {
  color: [0x4A49, 0xF800, 0x07E0, 0x001F],
  grey: [2, 15, 10, 6],
  monochrome: [0, 1, 1, 1],
};

type Box = [x: number, y: number, width: number, height: number, color: number];

/**
 * How the two pictures differ, if they do. Both draw the same marks on the same glass: the driver
 * with its functions, and the source at its own addresses, in its own rotation and byte order.
 */
export async function comparePictures(
  specimen: Specimen,
  draft: Draft,
): Promise<string | undefined> {
  const { module, facts } = specimen;
  const board = { ...boardOf(module), chips: 1 as const, isAsDescribed: true };
  const monitor = new Monitor(0);
  const chip = new Chip({ facts, board }, monitor, 0);
  const send = (isData: boolean, value: number): void => {
    monitor.nowNs += PAUSE_NS;
    chip.write({ isData, value });
  };
  chip.setReset(false);
  monitor.nowNs += PAUSE_NS;
  chip.setReset(true);
  const controller = module.controller.value;
  for (const { units, name } of draft.source) {
    const isData = sendsParametersAsData(controller, controller.instructions[name ?? ""]);
    units.forEach((unit, at) => send(at > 0 && isData, unit));
  }
  const calls = module.geometry.family === "character"
    ? print(chip, send)
    : draw(chip, specimen, draft);
  const { simulator } = await runDriver(specimen, [["init"], ...calls]);
  return differenceOf(glassOf([chip], true), simulator.glass());
}

/** Prints at the start of the memory, in the direction that the source has set. */
function print(
  { parts: { fields } }: Chip,
  send: (isData: boolean, value: number) => void,
): Call[] {
  fields.setNumber("address", 0);
  const codes = [...TEXT].map((letter) => letter.charCodeAt(0));
  for (const code of codes) send(true, code);
  return [["write", codes]];
}

function draw(
  chip: Chip,
  specimen: Specimen,
  draft: Draft,
): Call[] {
  const { parts: { fields, facts }, machine } = chip;
  const { geometry, controller } = specimen.module;
  if (geometry.family === "character" || geometry.family === "epaper") return [];
  const [width, height] = draft.turns % 2
    ? [geometry.height, geometry.width]
    : [geometry.width, geometry.height];
  const [base, red, green, blue] = COLORS[geometry.family] as [number, number, number, number];
  const boxes: Box[] = [
    [0, 0, width, height, base],
    [0, 0, 5, 2, red],
    [width - 1, 0, 1, 3, green],
    [0, height - 1, 2, 1, blue],
  ];
  const colorAt = (x: number, y: number): number =>
    boxes.findLast(([left, top, across, down]) =>
      x >= left && x < left + across && y >= top && y < top + down
    )![4];
  const calls: Call[] = [
    ["set_rotation", draft.turns],
    ...boxes.map((box): Call => ["fill_rect", ...box]),
  ];
  const [left, top] = draft.origin ?? originOf(chip, specimen, draft.turns);
  if (geometry.family === "color") {
    // A source that has another pixel format sends its pixels in that.
    const isWide = takesOnly18Bits(chip.parts);
    fields.force(isWide ? facts.roles.rgb666 : facts.roles.rgb565);
    // The origin already allows for a shifted scan.
    if (mirrorsScan(controller.value)) fields.setNumber("scroll", 0);
    const [across, down] = fields.is("vertical") ? ["row", "column"] as const : AXES;
    for (const [axis, start, length] of [[across, left, width], [down, top, height]] as const) {
      fields.setNumber(`${axis}_start`, start);
      fields.setNumber(`${axis}_end`, start + length - 1);
    }
    machine.execute("write_from_start");
    // Each byte is the colour, three bits up and then shifted down by so many.
    const shifts = isWide ? [11, 6, 0] : fields.is("little_endian") ? [3, 11] : [11, 3];
    const bytes = Uint8Array.from({ length: shifts.length * width * height }, (_, at) => {
      const pixel = Math.floor(at / shifts.length);
      return colorAt(pixel % width, Math.floor(pixel / width)) << 3 >> shifts[at % shifts.length]!;
    });
    machine.store(bytes, 0, bytes.length);
    return calls;
  }
  // Without a stated offset, the source sets the number of rows in code that was not read.
  if (draft.origin === undefined) {
    fields.setNumber("last_line", [width, height][lineFactsOf(controller.value).axis]! - 1);
  }
  if (geometry.family === "grey") {
    storeGreys(chip, [left, top, width, height], colorAt);
    return [...calls, ["show"]];
  }
  if (facts.memory.word_rows !== undefined) {
    storeWords(chip, width, height, colorAt);
    return [...calls, ["show"]];
  }
  for (let page = 0; page < height / PAGE_ROWS; page++) {
    const bytes = Array.from({ length: width }, (_, x) => {
      return [0, 1, 2, 3, 4, 5, 6, 7].reduce(
        (byte, bit) => byte | colorAt(x, page * PAGE_ROWS + bit) << bit,
        0,
      );
    });
    // Each byte is addressed, as the source's counter may run across or down.
    for (const [x, byte] of bytes.entries()) {
      fields.setNumber("column", left + x);
      fields.setNumber("row", page + top / PAGE_ROWS);
      machine.store([byte], 0, 1);
    }
  }
  return [...calls, ["show"]];
}

/** The address of the top left pixel in a rotation, as the geometry has it. */
function originOf({ parts: { fields } }: Chip, { module, plan }: Specimen, turns: number): Pair {
  const geometry = module.geometry as PixelGeometry;
  const { column_offset: left, row_offset: top } = geometry;
  const controller = module.controller.value;
  if (plan.family.kind !== "color" || controller.family !== "color") return [left, top];
  const { columnOrigin, rowOrigin } = plan.family.rotations[turns]!;
  if (!mirrorsScan(controller)) return [columnOrigin, rowOrigin];
  const { width, height } = controller.memory;
  const column = fields.is("flip_x") === geometry.mirror_x ? left : width - geometry.width - left;
  const row = fields.is("flip_y") === geometry.mirror_y ? top : height - geometry.height - top;
  return turns % 2 ? [row, column] : [column, row];
}

/** Rows beyond those that the chip shows lie to the right of the first ones. */
function storeWords(
  { parts: { fields, facts }, machine }: Chip,
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number,
): void {
  const shown = facts.memory.word_rows!;
  for (let y = 0; y < height; y++) {
    const bytes = new Uint8Array(width / 8);
    for (let x = 0; x < width; x++) bytes[x >> 3]! |= colorAt(x, y) << 7 - x % 8;
    fields.setNumber("row", y % shown);
    fields.setNumber("column", Math.floor(y / shown) * width / 16);
    machine.execute("address");
    machine.store(bytes, 0, bytes.length);
  }
}

/** A source packs its pixels in the order that it has set, so each column is packed to suit that. */
function storeGreys(
  { parts: { fields, facts }, machine }: Chip,
  [left, top, width, height]: [left: number, top: number, width: number, height: number],
  colorAt: (x: number, y: number) => number,
): void {
  const pixels = facts.memory.column_pixels;
  const isLeftHigh = fields.is("high_nibble_first") !== fields.is("mirror_x");
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += pixels) {
      const levels = Array.from({ length: pixels }, (_, at) => colorAt(x + at, y));
      if (!isLeftHigh) levels.reverse();
      fields.setNumber("column_start", (left + x) / pixels);
      fields.setNumber("row_start", top + y);
      machine.execute("column_window");
      machine.execute("row_window");
      const bytes = levels.flatMap((level, at) => at % 2 ? [] : [level << 4 | levels[at + 1]!]);
      machine.store(bytes, 0, bytes.length);
    }
  }
}

function differenceOf(source: Glass, driver: Glass): string | undefined {
  const shown = (glass: Glass): ArrayLike<number> =>
    glass.kind === "character" ? glass.cells[0]!.slice(0, TEXT.length) : glass.pixels;
  const [own, other] = [shown(source), shown(driver)];
  let [count, first] = [0, 0];
  for (let at = own.length - 1; at >= 0; at--) {
    if (own[at] !== other[at]) [count, first] = [count + 1, at];
  }
  if (count === 0) return undefined;
  const place = `${first % source.width},${Math.floor(first / source.width)}`;
  return `${count} ${
    source.kind === "character" ? "cells" : "pixels"
  } of a test picture differ, the first at ${place}`;
}
