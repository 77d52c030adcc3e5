import { resetValues } from "../../dsl/controller/reset_values.ts";
import type { GlassFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { formatSupply, isRatedFor } from "../../dsl/values/supply_schema.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Board } from "../../simulator/setup.ts";
import { MOUNTING_KEYS, mountingOf } from "../../simulator/state/mounting.ts";
import { checkResetValues } from "./check_reset_values.ts";
import { skipped } from "./skipped.ts";

/** Too much voltage is harm. With too little, a part may still work. */
function checkSupply(volts: number, { supply, moduleSupply }: Facts): Outcome[] {
  const ranges = [supply, moduleSupply].filter((range) => range !== undefined);
  if (ranges.length === 0) return [skipped("supply-range", "the datasheet gives no range")];
  const broken = ranges.filter((range) => !isRatedFor(range, volts));
  return (broken.length > 0 ? broken : ranges.slice(-1)).map((range) => ({
    rule: "supply-range",
    status: broken.length > 0 ? "fail" : "pass",
    harm: volts > range.max,
    source: range.source,
    expected: formatSupply(range),
    actual: `${volts} V`,
    key: ["supply"],
  }));
}

/** A smaller margin is the user's to choose, so it only warns. */
function checkMargin(margin: number, facts: Facts): Outcome {
  if (facts.oscillator === undefined || facts.execution === undefined) {
    return skipped("oscillator-margin", "no execution time depends on a stated oscillator range");
  }
  // Rounding only removes the error of the arithmetic, by which 1.1 - 1 is more than 0.1.
  const needed = Number((oscillatorRange(facts).slowest - 1).toFixed(9));
  const percent = Math.ceil(Number((needed * 100).toFixed(7)));
  if (
    facts.execution.source.standing === "module" && facts.oscillator.source.standing !== "module"
  ) {
    const reason =
      `the module's datasheet gives no range; its chip's spread would take ${percent}%`;
    return skipped("oscillator-margin", reason);
  }
  return {
    rule: "oscillator-margin",
    status: margin >= needed ? "pass" : "warning",
    source: facts.oscillator.source,
    expected: `a margin of ${percent}% for the slowest oscillator`,
    actual: `${Number((margin * 100).toFixed(1))}%`,
    key: ["timing", "margin"],
  };
}

/** Only what a datasheet prints binds a spec. Beside a generic panel, another is just another. */
function checkMounting({ geometry, datasheet }: Module, facts: Facts, board: Board): Outcome[] {
  const rule = "glass-mounting";
  if (geometry.family === "character") return checkLargestGlass(facts, board);
  const mounting = mountingOf(facts, board);
  const { stated, differs, source } = mounting;
  if (stated === undefined) {
    if (geometry.family === "epaper" && datasheet && facts.glass) {
      return [wrongPanel(facts.glass, geometry)];
    }
    return [skipped(rule, "no module datasheet describes glass of this size")];
  }
  if (differs.length === 0) {
    const expected = ["the size", ...MOUNTING_KEYS.filter((key) => key in stated)].join(", ");
    return [{ rule, status: "pass", source, expected, actual: "as stated" }];
  }
  if (source.standing === "reconstructed") {
    return [skipped(rule, `the panel differs from the usual one in ${differs.join(", ")}`)];
  }
  const spell = (value: unknown): string => JSON.stringify(value).replaceAll('"', "");
  return differs.map((key) => ({
    rule,
    status: "fail",
    source,
    expected: `${key}: ${spell(stated[key] ?? null)}`,
    actual: spell(mounting[key]),
    key: ["geometry", key],
  }));
}

/** Lines of e-paper that no refresh drives keep their ink for good, so its size must be meant. */
function wrongPanel({ width, height, source }: GlassFacts, geometry: PixelGeometry): Outcome {
  return {
    rule: "glass-mounting",
    status: "fail",
    harm: true,
    source,
    expected: `the ${width}x${height} pixels of the panel that \`datasheet\` names`,
    actual: `${geometry.width}x${geometry.height}`,
    remedy: "correct `geometry`. If your panel has this size, write `datasheet: none`",
    key: ["geometry"],
  };
}

/** With the wrong level, a driver would send exactly while the chip is busy. */
function checkBusyLevel({ controller }: Module, { epaper }: Facts): Outcome[] {
  if (controller.value.family !== "epaper" || !epaper) return [];
  const { level, source } = epaper.busy;
  if (controller.value.busy.level === level) return [];
  return [{
    rule: "busy",
    status: "fail",
    source,
    expected: `BUSY ${level} while the chip is busy`,
    actual: controller.value.busy.level,
    remedy: `write \`level: ${level}\``,
    location: controller.locate(["busy", "level"]),
  }];
}

function checkLargestGlass(
  { largest_glass: largest, name }: Facts,
  { geometry }: Board,
): Outcome[] {
  if (!largest || geometry.width <= largest.width && geometry.height <= largest.height) return [];
  return [{
    rule: "glass-mounting",
    status: "fail",
    // A larger chip with the same instructions, such as the ST7036, may stand behind the name.
    source: largest.source,
    expected: `at most the ${largest.width}x${largest.height} cells that the ${name} drives`,
    actual: `${geometry.width}x${geometry.height}`,
    key: ["geometry"],
  }];
}

/** Checks what needs no driver: supply, margin, mounting and the controller spec's reset values. */
export function checkSpec(module: Module, facts: Facts): Outcome[] {
  return [
    ...checkSupply(module.supply, facts),
    checkMargin(module.timing.margin, facts),
    ...checkMounting(module, facts, boardOf(module)),
    ...checkBusyLevel(module, facts),
    ...checkResetValues(facts, resetValues(module.controller)),
  ];
}
