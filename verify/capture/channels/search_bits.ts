import { senseOf } from "./sense_of.ts";
import { bestOf, busiest, choices, extended, type Search } from "./wiring.ts";

const MOST_CLOCKS = 2;
const MOST_CHANNELS = 5;

/** A clock, data and a select with no RS: only their sense tells the last two apart. */
export const bitSearch: Search = {
  margin: 4,
  score: senseOf,
  best(evidence, fixed, free) {
    const active = busiest(evidence.head, free).slice(0, MOST_CHANNELS);
    const wirings = choices(fixed, "SCL", active.slice(0, MOST_CLOCKS)).flatMap((scl) =>
      choices(fixed, "SDA", active).flatMap((sda) =>
        choices(fixed, "CS", active).flatMap((cs) => {
          return extended(fixed, [["SCL", scl], ["SDA", sda], ["CS", cs]]) ?? [];
        })
      )
    );
    return bestOf(wirings.map((wiring) => ({ wiring, score: senseOf(evidence, wiring) })), 0);
  },
};
