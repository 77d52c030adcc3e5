import { dataLines, type Signal } from "../../../dsl/buses/signals.ts";
import { chipWidth } from "../../../simulator/setup.ts";
import { senseOf } from "./sense_of.ts";
import { bestOf, busiest, choices, extended, type Search, type Wiring } from "./wiring.ts";

const MOST_WIRINGS = 200;

/** An 8080-style bus has a busy strobe. Its data lines must be on channels in order, up or down. */
export const i8080Search: Search = {
  margin: 8,
  score: senseOf,
  best(evidence, fixed, free) {
    const { head, board } = evidence;
    const lines = dataLines(0, chipWidth(board.bus)).filter((signal) => !fixed.has(signal));
    const active = busiest(head, free);
    const wirings = choices(fixed, "WR", active.slice(0, 1)).flatMap((wr) => {
      const latched = head.filter(({ levels }, at) => {
        return (~levels & (head[at + 1]?.levels ?? 0)) >> wr & 1;
      });
      const [some, all] = latched.reduce(
        ([some, all], { levels }) => [some | levels, all & levels],
        [0, -1],
      );
      const [cs] = choices(fixed, "CS", active.filter((bit) => bit !== wr && !(some >> bit & 1)));
      const rest = free.filter((bit) => bit !== wr && bit !== cs && !(all >> bit & 1));
      return choices(fixed, "RS", rest).flatMap((rs) =>
        runsOf(rest.filter((bit) => bit !== rs), lines.length).flatMap((run): Wiring[] => {
          const data = lines.map((signal, at): [Signal, number] => [signal, run[at]!]);
          const wiring = extended(fixed, [["WR", wr], ["RS", rs], ["CS", cs], ...data]);
          return wiring ? [wiring] : [];
        })
      );
    }).slice(0, MOST_WIRINGS);
    return bestOf(wirings.map((wiring) => ({ wiring, score: senseOf(evidence, wiring) })), 8);
  },
};

/** Each run of `length` neighbours, upwards and downwards. */
function runsOf(bits: number[], length: number): number[][] {
  if (length === 0) return [[]];
  return bits.slice(length - 1).flatMap((_, at) => {
    const run = bits.slice(at, at + length);
    return [run, run.toReversed()];
  });
}
