/** Wires that look crossed: between the probes and the names, or behind a backpack. */
import { type Signal, signalOf } from "../../../dsl/buses/signals.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import type { BoardBus } from "../../../simulator/setup.ts";
import type { Scene } from "../decoders/decoder.ts";
import { decoderOf } from "../decoders/decoder_of.ts";
import type { Channel, Sample } from "../files/recording.ts";
import { isInputName } from "./map_channels.ts";
import { parallelSearch } from "./search_parallel.ts";
import type { Wiring } from "./wiring.ts";

type Pins = Extract<BoardBus, { kind: "pcf8574" }>["pins"];

/** What swapped channels are reported as. */
export const SWAPPED = "traffic that makes sense as the channels are named";

/** What another kind of backpack is reported as. */
export const OTHER_PINS = "traffic that makes sense with the spec's `bus.pins`";

const NIBBLE: Signal[] = ["DB4", "DB5", "DB6", "DB7"];
const EXPANDER_PINS = [0, 1, 2, 3, 4, 5, 6, 7];

/** The value of `--channel` that gives some signals of a wiring. */
export function spellWiring(wiring: Wiring, channels: Channel[], signals: Signal[]): string {
  return signals.map((signal) => `${channels[wiring.get(signal)!]!.name}=${signal}`).join(",");
}

/** The fault of a wiring beside which another makes far more sense. */
export function swapFault(given: Wiring, better: Wiring, channels: Channel[]): Outcome {
  const moved = [...better.keys()].filter((signal) => better.get(signal) !== given.get(signal));
  // Once one channel is mapped, names such as D4 no longer count.
  const signals = [...better.keys()].filter((signal) => {
    const { name } = channels[better.get(signal)!]!;
    return isInputName(name) || signalOf(name) !== signal;
  });
  return {
    rule: "bus-framing",
    status: "fail",
    expected: SWAPPED,
    actual: `more sense with ${moved.join(", ")} on other channels`,
    remedy: `if the probes are swapped, write \`--channel ${
      spellWiring(better, channels, signals)
    }\`; if they are not, the wires to the display are`,
  };
}

/** The pins of a backpack, if they make far more sense than those of the scene's board. */
export function betterPins(scene: Scene): Pins | undefined {
  const { bus } = scene.board;
  if (bus.kind !== "pcf8574") return undefined;
  const head: Sample[] = [];
  const decoder = decoderOf(scene, {
    feed(event): void {
      if (event.kind === "i2c_byte") head.push({ timeNs: event.timeNs, levels: event.value });
    },
    report(): void {},
  });
  scene.head.forEach((sample, at) => decoder.take(sample, (scene.head[at - 1] ?? sample).levels));
  const { rs, rw, e, e2, data } = bus.pins;
  const pairs = [
    ["RS", rs],
    ["RW", rw],
    ["E", e],
    ["E2", e2],
    ...NIBBLE.map((name, at) => [name, data[at]]),
  ];
  const given = new Map(pairs.filter(([, pin]) => pin !== undefined) as [Signal, number][]);
  const evidence = { ...scene, head };
  const best = head.length > 0
    ? parallelSearch.best(evidence, new Map(), EXPANDER_PINS)
    : undefined;
  if (!best || best.score < parallelSearch.score(evidence, given) + parallelSearch.margin) {
    return undefined;
  }
  const { wiring } = best;
  const pinOf = (signal: Signal): number => wiring.get(signal)!;
  const pins = { rs: pinOf("RS"), e: pinOf("E"), data: NIBBLE.map(pinOf) };
  return { ...pins, rw: wiring.get("RW"), e2: wiring.get("E2") };
}

/** The fault of a driver for a backpack with other `pins`. */
export function pinsFault({ rs, rw, e, e2, data }: Pins): Outcome {
  const lines = Object.fromEntries(data.map((pin, at) => [`db${4 + at}`, pin]));
  const keys = Object.entries({ rs, rw, e, e2, ...lines }).filter(([, pin]) => pin !== undefined);
  return {
    rule: "bus-framing",
    status: "fail",
    expected: OTHER_PINS,
    actual: `more sense with \`${keys.map(([key, pin]) => `${key}: ${pin}`).join(", ")}\``,
    remedy:
      "if your backpack is wired so, write that in the spec; if not, correct the driver's pins",
  };
}
