import { type Signal, signalOf } from "../../../dsl/buses/signals.ts";
import { quote, suggest } from "../../../dsl/diagnostics/wording.ts";
import type { Board } from "../../../simulator/setup.ts";
import { signalsOf } from "../../waveform/lines.ts";
import { CaptureError } from "../capture_error.ts";
import type { Channel } from "../files/recording.ts";

/** The channels that are known by name. */
export interface Names {
  all: Map<Signal, Channel>;
  /** Those of their signals that the user has mapped. */
  stated: Set<Signal>;
}

/** sigrok names its inputs as datasheets name data lines. */
export function isInputName(name: string): boolean {
  return /^D\d+$/.test(name);
}

/** The channel of each signal: as `NAME=SIGNAL` in `mappings` says, or else by its name. */
export function mapChannels(
  channels: Channel[],
  board: Board,
  mappings: string[],
): Names {
  const { needed, optional } = signalsOf(board);
  const known: Signal[] = [
    ...needed,
    ...optional,
    "RESET",
    "BACKLIGHT",
    "VDD",
    ...board.hasBusyPin ? ["BUSY" as const] : [],
  ];
  const mapped = new Map<Signal, Channel>();
  for (const mapping of mappings) {
    const [signal, channel] = readMapping(mapping, channels, known);
    if (mapped.has(signal) || [...mapped.values()].includes(channel)) {
      const help = "give each channel one signal, and each signal one channel";
      throw new CaptureError(`${quote(mapping)} repeats a channel or a signal`, help);
    }
    mapped.set(signal, channel);
  }
  const stated = new Set(mapped.keys());
  const taken = [...mapped.values()];
  const hasInputNames = taken.some(({ name }) => isInputName(name));
  const free = channels.filter((channel) =>
    !taken.includes(channel) && !(hasInputNames && isInputName(channel.name))
  );
  for (const signal of known.filter((signal) => !mapped.has(signal))) {
    const [first, ...others] = free.filter(({ name }) =>
      signalOf(name.replace(/^(lcd|oled|tft|i2c|spi)[ _.-]/i, "")) === signal
    );
    if (first && others.every(({ code }) => code === first.code)) mapped.set(signal, first);
  }
  return { all: mapped, stated };
}

/** The error of a capture in which neither names nor waveforms tell the channels. */
export function missingChannels(channels: Channel[], board: Board, { all }: Names): CaptureError {
  const missing = signalsOf(board).needed.filter((signal) => !all.has(signal));
  const names = channels.slice(0, 40).map(({ name }) => quote(name)).join(", ") || "none";
  return new CaptureError(
    `no channel is clearly ${missing.join(", ")}, by name or by waveform; the capture has ${names}`,
    `check that the spec's bus, ${board.bus.kind}, is the captured one, or add \`--channel ${
      missing.map((signal) => `NAME=${signal}`).join(",")
    }\``,
  );
}

function readMapping(mapping: string, channels: Channel[], known: Signal[]): [Signal, Channel] {
  const [, name, printed = ""] = /^(.+)=(.+)$/.exec(mapping) ?? [];
  if (name === undefined) {
    throw new CaptureError(`${quote(mapping)} is not NAME=SIGNAL`, "write `--channel D0=SCL`");
  }
  const channel = channels.find((each) => each.name === name);
  if (channel === undefined) {
    const names = channels.map((each) => each.name);
    throw new CaptureError(`the capture has no channel ${quote(name)}`, suggest(name, names));
  }
  const signal = signalOf(printed);
  if (signal !== undefined && known.includes(signal)) return [signal, channel];
  throw new CaptureError(
    `${quote(printed)} is no signal of this bus`,
    `use one of: ${known.join(", ")}`,
  );
}
