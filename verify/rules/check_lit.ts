/** The rule `display-lit`: the glass is on, and gets the voltage that it needs. */
import { rowsAt } from "../../dsl/datasheet/facts.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/figures.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { holdsOn, type Setup } from "../../simulator/setup.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { mountingOf } from "../../simulator/state/mounting.ts";

const rule = "display-lit";

const EXTERNAL =
  "If your board supplies the panel's voltage itself, write `panel_supply: external`";

/** Checks that the glass shows its picture now. Problems in `apart` are for another check. */
export function checkLit(simulator: Simulator, apart: string[] = []): Outcome {
  const { facts, board } = simulator.setup;
  const problems = simulator.glass().problems.filter((problem) => !apart.includes(problem));
  const { needs, source: ofGlass } = mountingOf(facts, board);
  const source = problems.length === 0 || simulator.unmet(needs).length > 0
    ? ofGlass
    : facts.source;
  const outcome = { rule, source, expected: "a lit display" } as const;
  if (problems.length === 0) return { ...outcome, status: "pass", actual: "lit" };
  const { display_on, working, asleep } = facts.roles;
  const blamed = writerOf(simulator, { ...display_on, ...working, ...needs }, asleep);
  return { ...outcome, status: "fail", actual: problems.join("; "), key: ["init"], ...blamed };
}

/** Checks that the chip makes the panel's voltage, unless the board does. */
export function checkOwnSupply(simulator: Simulator): Outcome[] {
  const { facts, board } = simulator.setup;
  const unmet = board.panelSupply === "external" ? [] : simulator.unmet(facts.roles.own_supply);
  if (unmet.length === 0) return [];
  return [{
    rule,
    status: "fail",
    harm: false,
    source: facts.source,
    expected: "the chip to make the panel's voltage",
    actual: unmet.join("; "),
    remedy: `switch that on in \`init\`. ${EXTERNAL}`,
    key: ["init"],
    ...writerOf(simulator, facts.roles.own_supply),
  }];
}

/** The last event that left a field without a `wanted` value, or with an `unwanted` one. */
function writerOf(
  simulator: Simulator,
  wanted: Condition = {},
  unwanted: Condition = {},
): Pick<Outcome, "event"> {
  const events = simulator.registers().flatMap(({ symbol, value = 0, writer }) => {
    const isWrong = wanted[symbol]?.includes(value) === false || unwanted[symbol]?.includes(value);
    return isWrong && typeof writer === "number" ? writer : [];
  });
  return events.length > 0 ? { event: Math.max(...events) } : {};
}

/** The simulated glass has no voltages, so the fields that make them are checked by themselves. */
export function checkDrive({ facts, board }: Setup, registers: Register[]): Outcome[] {
  const rows = [facts.drive, facts.moduleDrive].flatMap((table = []) => {
    return rowsAt(table.filter((row) => holdsOn(board, row)), board.supply);
  });
  return rows.flatMap(({ needs = {}, forbids = {}, panel_supply, protects, source }) =>
    registers.flatMap(({ symbol, instruction, value = 0, writer }): Outcome[] => {
      const values = needs[symbol] ?? forbids[symbol];
      if (values === undefined) return [];
      const isNeeded = symbol in needs;
      const breach = protects || source.standing !== "reconstructed" ? "fail" : "warning";
      const wanted = `${isNeeded ? "at" : "not at"} ${values.map(hex).join(" or ")}`;
      return [{
        rule,
        status: values.includes(value) === isNeeded ? "pass" : breach,
        harm: protects,
        source,
        expected: `${symbol} of ${instruction} ${wanted} for a supply of ${board.supply} V`,
        actual: hex(value),
        remedy: `give it the expected value in \`init\`, or correct \`supply\`${
          panel_supply === "internal" ? `. ${EXTERNAL}` : ""
        }`,
        ...(typeof writer === "number" && { event: writer }),
        key: ["init"],
      }];
    })
  );
}
