import type { Sample } from "../files/recording.ts";
import {
  bestOf,
  busiest,
  choices,
  type Evidence,
  extended,
  type Search,
  type Wiring,
} from "./wiring.ts";

const MOST_CHANNELS = 10;

/** A start, and the clocks from there to the next start or stop. */
interface Transfer {
  clocks: number;
  /** The first nine bits: the address, the direction and the acknowledge. */
  call: number;
  isOpen: boolean;
}

function transfersOf(head: Sample[], wiring: Wiring): Transfer[] {
  const [scl, sda] = [1 << wiring.get("SCL")!, 1 << wiring.get("SDA")!];
  const transfers: Transfer[] = [];
  let open: Transfer | undefined;
  let before = head[0]!.levels;
  for (const { levels } of head) {
    if (levels & before & scl && (levels ^ before) & sda) {
      if (open) open.isOpen = false;
      open = levels & sda ? undefined : { clocks: 0, call: 0, isOpen: true };
      if (open) transfers.push(open);
    } else if (open && levels & ~before & scl && open.clocks++ < 9) {
      open.call = open.call << 1 | (levels & sda ? 1 : 0);
    }
    before = levels;
  }
  return transfers;
}

/** The stop takes a clock of its own. */
function isWhole({ clocks, isOpen }: Transfer): boolean {
  return clocks > 9 && (isOpen || clocks % 9 === 1);
}

/** The addresses that acknowledge writes, those with the most traffic first. */
export function addressesOf(head: Sample[], wiring: Wiring): number[] {
  const clocksAt = new Map<number, number>();
  for (const { call, clocks } of transfersOf(head, wiring).filter(isWhole)) {
    if (call % 4 === 0) clocksAt.set(call >> 2, (clocksAt.get(call >> 2) ?? 0) + clocks);
  }
  return [...clocksAt].sort(([, a], [, b]) => b - a).map(([address]) => address);
}

/** I2C is the pair on which whole bytes stand between starts and stops. */
export const i2cSearch: Search = {
  margin: 1,
  score({ head, board: { bus } }, wiring): number {
    const transfers = transfersOf(head, wiring);
    const whole = transfers.filter((transfer) => isWhole(transfer));
    const isCalled = whole.some(({ call }) => "address" in bus && call >> 2 === bus.address);
    // It is a share, so that the bus of a busier device does not outweigh that of the module.
    const share = whole.length / Math.max(1, transfers.length);
    return share < 0.5 ? 0 : 2 * share + (isCalled ? 2 : 0) + Math.min(whole.length, 50) / 100;
  },
  best(evidence, fixed, free) {
    const active = busiest(evidence.head, free).slice(0, MOST_CHANNELS);
    const wirings = choices(fixed, "SCL", active).flatMap((scl) =>
      choices(fixed, "SDA", active).flatMap((sda) => {
        return extended(fixed, [["SCL", scl], ["SDA", sda]]) ?? [];
      })
    );
    return bestOf(wirings.map((wiring) => ({ wiring, score: this.score(evidence, wiring) })), 0);
  },
};

/** Whether two of the channels plainly are an I2C bus, and so were sampled fast enough. */
export function carriesI2c(evidence: Evidence, count: number): boolean {
  const { wiring } = i2cSearch.best(evidence, new Map(), [...Array(count).keys()]) ?? {};
  const transfers = wiring ? transfersOf(evidence.head, wiring) : [];
  return transfers.length > 2 && transfers.every(isWhole);
}
