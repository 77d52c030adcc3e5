/** What a capture's driver sent, for `import`. */
import { type Bus, busSchema } from "../../dsl/buses/bus_schema.ts";
import { type Facts, symbolsOf } from "../../dsl/datasheet/facts.ts";
import { frontEndOf } from "../../simulator/buses/front_end_of.ts";
import { EXPANDER_RATING } from "../../simulator/buses/pcf8574.ts";
import type { Board, BoardBus } from "../../simulator/setup.ts";
import { assume } from "./assume.ts";
import { CaptureError } from "./capture_error.ts";
import { findWiring } from "./channels/find_wiring.ts";
import { mapChannels, type Names } from "./channels/map_channels.ts";
import { addressesOf } from "./channels/search_i2c.ts";
import { senseOf } from "./channels/sense_of.ts";
import { type Survey, surveyOf } from "./channels/survey.ts";
import type { Wiring } from "./channels/wiring.ts";
import { betterPins } from "./channels/wiring_faults.ts";
import { type Decoded, decodeEvents } from "./decode_events.ts";
import type { Scene } from "./decoders/decoder.ts";
import { openRecording } from "./files/open_recording.ts";
import type { CaptureFile } from "./files/recording.ts";
import { isBlurred, isUndersampled, tooSlow } from "./legibility.ts";
import { play } from "./play.ts";
import { Replay } from "./replay.ts";
import { capturedBoard, trafficOf } from "./traffic_of.ts";

/** An instruction that a controller was sent. */
export interface CapturedCommand {
  /** The code, and then the parameters. */
  units: number[];
  /** The code is a lone nibble, which stands in its upper four bits. */
  loneNibble: boolean;
  /** Its name in the datasheet, unless it is unknown. */
  name?: string;
  timeNs: number;
  /** How many characters, or bytes of pixels, follow it. */
  dataCount: number;
  /** How long the bus then stays quiet. It is 0 after the last. */
  waitNs: number;
}

/** What drove a board. */
export interface CapturedTraffic {
  /** As the wires show it, with the address, the pins of a backpack, the clock and the mode. */
  bus: BoardBus;
  /** Each signal's channel. */
  channels: Record<string, string>;
  /** From the last pulse of RESET before the first drawing, or else from the start. */
  commands: CapturedCommand[];
  /** How many of them are init: those up to the first drawing on a display that is on. */
  initLength: number;
  /** That pulse, and the wait from its end to the first command. */
  reset?: { lowNs: number; waitNs: number };
}

interface Reading {
  board: Board;
  wiring: Wiring;
  sense: number;
}

const I2C = { address: 0, clockHz: 0, maxTransfer: Infinity };
/** Each on the pins that a spec has by default. */
const OTHER_BACKPACKS = ["mcp23008", "mcp23017", "74hc595"].map((kind) => {
  const bus = busSchema.parse({ kind }) as Bus;
  return { ...frontEndOf(bus).boardBus(bus), ..."address" in bus && { maxTransfer: Infinity } };
});

const USUAL_PINS = { rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] };
const PLACING = /address|window|write/;
const NO_PLACE = { line: 1, column: 1, length: 1, offset: 0 };

/**
 * Reads the commands that a controller was sent. The bus and its channels are found from the
 * waveform, unless `kind` or `mappings` (each `NAME=SIGNAL`) say. It may throw a `CaptureError`.
 */
export function readCommands(
  file: CaptureFile,
  facts: Facts,
  { kind, mappings = [] }: { kind?: BoardBus["kind"]; mappings?: string[] } = {},
): CapturedTraffic {
  const recording = openRecording(file);
  const boards = boardsOf(facts).filter(({ bus }) => (kind ?? bus.kind) === bus.kind);
  const named = namesOn(boards, (board) => mapChannels(recording.channels, board, mappings));
  const survey = surveyOf(recording, new Map(named.flatMap(([, { all }]) => [...all])));
  const [reading] = named.flatMap(([board, names]) => readingOf(survey, facts, board, names) ?? [])
    .sort((a, b) => b.sense - a.sense);
  const unreadable = new CaptureError(
    "the analyser was too slow",
    tooSlow(survey.periodNs),
    NO_PLACE,
  );
  if (reading === undefined) {
    if (isBlurred(survey)) throw unreadable;
    const help = "check the controller, or name the channels with `--channel NAME=SIGNAL`";
    throw new CaptureError(`no channels carry traffic for the ${facts.name}`, help, NO_PLACE);
  }
  const { board, wiring } = reading;
  const { scene, samples } = trafficOf(survey, wiring, facts, board);
  const { bus } = scene.board;
  const replay = new Replay(scene, { start: "init", oscillator: 0 });
  const speed = { clockHz: 0, mode: 0 };
  replay.simulator.setup.onWire = (event) => {
    if ("clockHz" in event) speed.clockHz = Math.max(speed.clockHz, Math.round(event.clockHz));
    if (event.kind === "spi") speed.mode = event.mode;
  };
  if (isUndersampled(replay, play(replay, samples).meter, {})) throw unreadable;
  if (assume(scene).start === "running") {
    const help = "start the recording before the board is powered or reset";
    throw new CaptureError("the capture starts after init", help, NO_PLACE);
  }
  const lines = decodeEvents(replay.simulator.events, facts)
    .filter(({ kind, chip }) => kind !== "backlight" && chip === undefined);
  return {
    bus: { ...bus, ...bus.kind === "spi" ? speed : "clockHz" in bus && { clockHz: speed.clockHz } },
    channels: Object.fromEntries([...wiring].map(([to, bit]) => [to, survey.channels[bit]!.name])),
    ...commandsOf(lines, facts, replay.course.firstShownNs),
  };
}

/** A board for each bus that a chip has, with glass as large as its memory. */
function boardsOf({ buses, family, memory, supply }: Facts): Board[] {
  const all: Record<keyof Facts["buses"], BoardBus[]> = {
    i2c: [{ kind: "i2c", ...I2C }],
    spi: [{ kind: "spi", clockHz: 0, mode: 0 }],
    spi3: [{ kind: "spi3", clockHz: 0, mode: 0 }],
    parallel: [
      { kind: "parallel", width: 8 },
      { kind: "parallel", width: 4 },
      { kind: "pcf8574", ...I2C, pins: USUAL_PINS, backlightActiveLow: false },
      ...OTHER_BACKPACKS,
    ],
    i8080: [{ kind: "i8080", width: 16 }, { kind: "i8080", width: 8 }],
  };
  const { width, height } = family === "character" ? { width: 16, height: 2 } : memory;
  const rest = {
    supply: supply?.max ?? 0,
    chips: 1,
    hasReset: true,
    hasBacklightPin: false,
  } as const;
  return (Object.keys(buses) as (keyof typeof all)[]).flatMap((kind) => all[kind])
    .map((bus) => capturedBoard({ ...rest, geometry: { width, height }, bus }, new Map()));
}

/** The names of the channels on each board that the user's mappings fit. */
function namesOn(boards: Board[], map: (board: Board) => Names): [Board, Names][] {
  const errors: unknown[] = [];
  const named = boards.flatMap((board): [Board, Names][] => {
    try {
      return [[board, map(board)]];
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (named.length === 0 && errors.length > 0) throw errors[0];
  return named;
}

function readingOf(survey: Survey, facts: Facts, board: Board, names: Names): Reading | undefined {
  const found = findWiring({ ...survey, facts, board }, survey.channels, names);
  if (found === undefined) return undefined;
  const wiring = found.better ?? found.wiring;
  let { bus } = board;
  if ("address" in bus) {
    const { addresses } = bus.kind === "i2c" ? facts.buses.i2c![0]! : EXPANDER_RATING;
    const address = addressesOf(survey.head, wiring).find((each) => addresses.includes(each));
    if (address === undefined) return undefined;
    bus = { ...bus, address };
  }
  const sceneOf = (): Scene =>
    trafficOf({ ...survey, samples: survey.head }, wiring, facts, { ...board, bus }).scene;
  if (bus.kind === "pcf8574") bus = { ...bus, pins: betterPins(sceneOf()) ?? bus.pins };
  // A PCF8574 makes some sense of any bytes, but only its own driver sets an expander's registers up.
  const isSetUp = (bus.kind === "mcp23008" || bus.kind === "mcp23017") &&
    Replay.ofHead(sceneOf(), { start: "init", oscillator: 0 }).simulator.isLit;
  // An address that answers is no accident, and more lines that make sense are less likely one.
  const bonus = isSetUp ? 200 : "address" in bus ? 100 : wiring.size;
  const sense = senseOf({ ...survey, facts, board: { ...board, bus } }, wiring) + bonus;
  return { board: { ...board, bus }, wiring, sense };
}

function commandsOf(
  lines: Decoded[],
  facts: Facts,
  firstShownNs = Infinity,
): Pick<CapturedTraffic, "commands" | "initLength" | "reset"> {
  const drawn = lines.findIndex(({ kind, timeNs }) => kind === "data" && timeNs >= firstShownNs);
  const opening = drawn < 0 ? lines : lines.slice(0, drawn);
  const lastCommand = opening.findLastIndex(({ kind }) => kind === "instruction");
  const end = opening.slice(0, lastCommand).findLastIndex(({ kind }) => kind === "reset");
  const commands: CapturedCommand[] = [];
  // Pins that are being set up may strobe before the first function set.
  const width = Object.keys(facts.roles.eight_bit ?? {});
  const first = Math.max(end + 1, opening.findIndex(({ name }) => sets(name, width, facts)));
  const rest = lines.slice(first).filter(({ kind }) => kind !== "read");
  rest.forEach(({ kind, bytes: units, loneNibble = false, name, timeNs, endNs, count }, at) => {
    if (kind === "instruction") {
      commands.push({ units, loneNibble, name, timeNs, dataCount: 0, waitNs: 0 });
    }
    const command = commands.at(-1);
    if (command === undefined || (kind !== "instruction" && kind !== "data")) return;
    if (kind === "data") command.dataCount += count;
    const quietNs = Math.round((rest[at + 1]?.timeNs ?? endNs) - endNs);
    command.waitNs = kind === "data" ? Math.max(command.waitNs, quietNs) : quietNs;
  });
  const init = commands.filter(({ timeNs }) => timeNs < firstShownNs);
  const window = [facts.roles.column_start?.symbol, facts.roles.row_start?.symbol];
  // The addresses just before a drawing belong to it.
  const places = ({ name = "" }: CapturedCommand): boolean =>
    PLACING.test(facts.instructions[name]?.does ?? "") || sets(name, window, facts);
  while (drawn >= 0 && init.length > 0 && places(init.at(-1)!)) init.pop();
  const [fall, rise] = [
    lines.slice(0, Math.max(0, end)).findLast(({ kind }) => kind === "reset"),
    lines[end],
  ];
  const reset = rise && fall && commands[0] &&
    {
      lowNs: Math.round(rise.timeNs - fall.timeNs),
      waitNs: Math.round(commands[0].timeNs - rise.timeNs),
    };
  return { commands, initLength: init.length, reset };
}

/** Whether the instruction of that name writes any of some fields. */
function sets(name = "", symbols: (string | undefined)[], { instructions }: Facts): boolean {
  const row = instructions[name];
  return row !== undefined && symbolsOf(row).some((symbol) => symbols.includes(symbol));
}
