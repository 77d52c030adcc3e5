import type { Facts } from "../../dsl/datasheet/facts.ts";
import { formatTime } from "../../dsl/figures.ts";
import type { Module } from "../../dsl/load_module.ts";
import { busRows } from "../../simulator/bus_rows.ts";
import { strobeMinimums } from "../../simulator/buses/bus.ts";
import type { Minimum } from "../../simulator/monitor/monitor.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";

/** The times of a parallel bus that a driver publishes, in nanoseconds. */
type PinTimes = Record<"setup" | "pulse" | "hold" | "cycle", number>;

/**
 * Finds published times that are too short. The traffic cannot show them, as a driver rounds them up
 * to microseconds, but a port that counts cycles takes them at their word.
 */
export function checkPinTimes(module: Module, facts: Facts, times: PinTimes): Outcome[] {
  const [row] = busRows(facts, "parallel", module.supply);
  const { addressSetup, addressHold, dataSetup, dataHold, cycle } = strobeMinimums(row, "E");
  const pulse: Minimum = { ...cycle, rule: "pulse-width", ns: row.pulse, expected: "of E high" };
  const promises: [Minimum, number][] = [
    [addressSetup, times.setup],
    [pulse, times.pulse],
    [dataSetup, times.pulse],
    [addressHold, times.hold],
    [dataHold, times.hold],
    [cycle, times.cycle],
  ];
  return promises.filter(([{ ns }, promised]) => promised < ns).map(([minimum, promised]) => ({
    rule: minimum.rule,
    status: "fail",
    source: minimum.source,
    expected: `at least ${formatTime(minimum.ns)} ${minimum.expected}`,
    actual: `${formatTime(promised)} in the controller spec`,
    location: module.controller.locate(["buses", "parallel", "limits"]),
  }));
}
