import { type Facts, symbolsOf } from "../../dsl/datasheet/facts.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/figures.ts";
import type { ChipParts } from "../machines/machine.ts";
import type { Demand } from "../monitor/monitor.ts";
import { type Board, holdsOn } from "../setup.ts";
import { type Fields, formatValues } from "../state/fields.ts";

type Interlock = Facts["interlocks"][number];

interface LimitCheck {
  demand: Demand;
  faultIn(fields: Fields): string | false;
}

/** Holds every instruction against the limits and the order that protect a chip. */
export class Protection {
  readonly #parts: ChipParts;
  readonly #limits: Facts["limits"];
  /** By instruction. */
  readonly #checks = new Map<string, LimitCheck[]>();
  /** For each interlock: whether its state holds, and since when the one that it needs does. */
  readonly #states = new Map<Interlock, { isEntered: boolean; readySinceNs?: number }>();

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#limits = limitsOn(parts.facts, parts.board);
    this.takeAsGiven();
  }

  /** Takes the present state to have held for long, as after a reset or an earlier program. */
  takeAsGiven(): void {
    const { facts, fields } = this.#parts;
    for (const interlock of facts.interlocks) {
      const readySinceNs = fields.holds(interlock.needs) ? -Infinity : undefined;
      this.#states.set(interlock, { isEntered: fields.holds(interlock.enters), readySinceNs });
    }
  }

  /** Checks what a whole instruction has done. Its last unit is the event at `event`. */
  check(name: string, event: number): void {
    const { facts, fields, monitor } = this.#parts;
    for (const { demand, faultIn } of this.#checksOf(name)) {
      monitor.check(demand, faultIn(fields), event);
    }
    for (const interlock of facts.interlocks) this.#follow(interlock, event);
  }

  #checksOf(name: string): LimitCheck[] {
    const { facts } = this.#parts;
    const checks = this.#checks.get(name) ??
      this.#limits.flatMap((limit) => limitChecks(limit, name, facts));
    this.#checks.set(name, checks);
    return checks;
  }

  #follow(interlock: Interlock, event: number): void {
    const { fields, monitor } = this.#parts;
    const { enters, needs, wait: ns, source } = interlock;
    const before = this.#states.get(interlock)!;
    const isEntered = fields.holds(enters);
    const readySinceNs = fields.holds(needs) ? before.readySinceNs ?? monitor.nowNs : undefined;
    this.#states.set(interlock, { isEntered, readySinceNs });
    if (!isEntered || before.isEntered) return;
    const [first, then] = [needs, enters].map(formatCondition);
    const demand: Demand = { rule: "safe-order", expected: `${first} before ${then}`, source };
    if (
      !monitor.check(demand, readySinceNs === undefined && fields.unmet(needs).join("; "), event)
    ) return;
    const minimum = { ...demand, ns, expected: `from ${first} to ${then}` };
    monitor.atLeast(minimum, monitor.nowNs - readySinceNs!, event);
  }
}

/** What one limit demands of one instruction. */
function limitChecks(limit: Facts["limits"][number], name: string, facts: Facts): LimitCheck[] {
  const { at_most, at_least, never, protects, reason, source } = limit;
  const checks: LimitCheck[] = [];
  const add = (expected: string, faultIn: LimitCheck["faultIn"]): void => {
    const demand: Demand = {
      rule: "safe-limits",
      expected: `${expected}, as ${reason}`,
      source,
      harm: protects,
    };
    checks.push({ demand, faultIn });
  };
  if (never.length > 0) add(`no ${never.join(" or ")}`, () => never.includes(name) && name);
  for (const [bounds, side, sign] of [[at_most, "less", 1], [at_least, "more", -1]] as const) {
    for (const [symbol, bound] of Object.entries(bounds)) {
      if (!symbolsOf(facts.instructions[name]!).includes(symbol)) continue;
      add(`${symbol} at ${hex(bound)} or ${side}`, (fields) => {
        const value = fields.get(symbol) ?? 0;
        return sign * (value - bound) > 0 && hex(value);
      });
    }
  }
  return checks;
}

/** The limits that hold at a board's supply. */
export function limitsOn({ limits }: Facts, board: Board): Facts["limits"] {
  return limits.filter((limit) => board.supply > limit.above && holdsOn(board, limit));
}

function formatCondition(condition: Condition): string {
  return Object.entries(condition).map(([symbol, values]) => `${symbol} at ${formatValues(values)}`)
    .join(" and ");
}
